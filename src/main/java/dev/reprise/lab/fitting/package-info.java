/** Fits models to a log of reviews, and scores how well they predict its later part. */
@NullMarked
package dev.reprise.lab.fitting;

import org.jspecify.annotations.NullMarked;

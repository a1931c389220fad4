/** The isolated frame in which cards are shown, and the files that it may load. */
@NullMarked
package dev.reprise.web.frame;

import org.jspecify.annotations.NullMarked;

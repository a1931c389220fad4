/** The study page and the routes behind it. */
@NullMarked
package dev.reprise.web.study;

import org.jspecify.annotations.NullMarked;

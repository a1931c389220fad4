/** Studying: the queue, the review transaction, undo, and the revlog with its daily totals. */
@NullMarked
package dev.reprise.study;

import org.jspecify.annotations.NullMarked;

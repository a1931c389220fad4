/** Recognises the entries of text files from one reading to the next, through edits and moves. Plain Java. */
@NullMarked
package dev.reprise.transfer.matching;

import org.jspecify.annotations.NullMarked;

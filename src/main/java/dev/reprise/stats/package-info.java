/** Figures about the collection and its history. Nothing here changes anything. */
@NullMarked
package dev.reprise.stats;

import org.jspecify.annotations.NullMarked;

/** Keeps other web sites, and the scripts in decks, away from the collection. */
@NullMarked
package dev.reprise.web.access;

import org.jspecify.annotations.NullMarked;

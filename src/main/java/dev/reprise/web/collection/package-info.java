/** The pages and routes that find cards, act on them, and manage decks. */
@NullMarked
package dev.reprise.web.collection;

import org.jspecify.annotations.NullMarked;

/** What there is to study: decks, templatesets, templates, fieldsets, cards and media, and how to find them. */
@NullMarked
package dev.reprise.collection;

import org.jspecify.annotations.NullMarked;

/** Changes that people make to decks, templatesets and fieldsets. None of them loses a card's progress. */
@NullMarked
package dev.reprise.collection.edit;

import org.jspecify.annotations.NullMarked;

/**
 * Faces from templates, in Anki's template language with Mustache's additions. Plain Java. Decks come from strangers,
 * so every scan here takes time in proportion to its text and every recursion has a limit.
 */
@NullMarked
package dev.reprise.render;

import org.jspecify.annotations.NullMarked;

package dev.reprise.render;

import org.jspecify.annotations.Nullable;

/**
 * Both sides of a card.
 *
 * @param typed what to compare a typed answer with, if the front asks for one
 * @param fault what is wrong with the template, if a face shows that in place of its content
 */
public record Faces(
        Face front,
        Face back,
        @Nullable TypedAnswer typed,
        @Nullable String fault) {}

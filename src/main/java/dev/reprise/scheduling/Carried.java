package dev.reprise.scheduling;

import org.jspecify.annotations.Nullable;

/**
 * What another tool knew of a card, which its answers alone would not give.
 *
 * @param srfFactor the card's factor in srf
 */
public record Carried(
        @Nullable MemoryState memory, @Nullable Double srfFactor) {}

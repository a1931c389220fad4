/**
 * Intervals, the order of cards and the regulation of new ones. Plain Java: the time, chance and the cards come in as
 * arguments. Durations are seconds and times are Unix seconds unless a name says otherwise.
 */
@NullMarked
package dev.reprise.scheduling;

import org.jspecify.annotations.NullMarked;

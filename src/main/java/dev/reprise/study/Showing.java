package dev.reprise.study;

import dev.reprise.collection.Card;
import dev.reprise.scheduling.Intervals;

/** A card ready to be shown, with what each grade would give it. */
public record Showing(Card card, long turn, Intervals intervals) {}

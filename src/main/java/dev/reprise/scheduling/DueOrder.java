package dev.reprise.scheduling;

import java.util.List;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;

/** srf's order: shortest interval first, sometimes the oldest due instead, and any one of the first five. */
public record DueOrder(double probabilityOldestDue) {
    private static final int CANDIDATES = 5;

    OptionalLong next(CardQueue queue, long now, RandomGenerator chance) {
        boolean oldestFirst = chance.nextDouble() < probabilityOldestDue;
        return anyOf(oldestFirst ? queue.earliestDue(now, CANDIDATES) : queue.shortestDue(now, CANDIDATES), chance);
    }

    /** For study ahead of the schedule. */
    OptionalLong soonest(CardQueue queue, RandomGenerator chance) {
        return anyOf(queue.earliestDue(Long.MAX_VALUE, CANDIDATES), chance);
    }

    private static OptionalLong anyOf(List<Long> cards, RandomGenerator chance) {
        return cards.isEmpty() ? OptionalLong.empty() : OptionalLong.of(cards.get(chance.nextInt(cards.size())));
    }
}

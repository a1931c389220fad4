package dev.reprise.transfer.merging;

import dev.reprise.scheduling.LogEntry;
import dev.reprise.scheduling.LogKind;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The result of merging a card's local log with its log in a source.
 *
 * @param added the incoming rows that the local log lacks
 * @param incomingLead positive if the source's log ends later, negative if the local log does, and 0 if both end at the
 *     same row
 */
public record HistoryMerge(List<LogEntry> added, int incomingLead) {
    /**
     * Rows this close in time may be the same row, because an export shifts a row by a few milliseconds when another
     * card has one at the same time.
     */
    private static final long SAME_ROW_MILLIS = 1_000;

    /** One action can give a row to every card in the same millisecond, and an export spreads those over as many. */
    private static final long SAME_ACTION_MILLIS = 3_600_000;

    public static HistoryMerge of(List<LogEntry> local, List<LogEntry> incoming) {
        NavigableMap<Long, LogEntry> known = new TreeMap<>();
        local.forEach(entry -> known.put(entry.at().millis(), entry));
        long localEnd = end(local);
        Set<Long> incomingTimes =
                incoming.stream().map(entry -> entry.at().millis()).collect(Collectors.toSet());
        List<LogEntry> added = incoming.stream()
                .filter(entry -> !isKnown(entry, known, incomingTimes))
                // Progress without history is a guess, which must not override answers given since.
                .filter(entry -> entry.kind() != LogKind.PROGRESS || entry.at().millis() > localEnd)
                .toList();

        int lead = end(added) > localEnd ? 1 : end(incoming) >= localEnd ? 0 : -1;
        return new HistoryMerge(added, lead);
    }

    private static boolean isKnown(LogEntry entry, NavigableMap<Long, LogEntry> known, Set<Long> incomingTimes) {
        long at = entry.at().millis();
        return known.containsKey(at)
                || known
                        .subMap(at - (entry.grade() == null ? SAME_ACTION_MILLIS : SAME_ROW_MILLIS), at)
                        .values()
                        .stream()
                        .filter(other -> other.at().millis() >= at - SAME_ROW_MILLIS
                                || !incomingTimes.contains(other.at().millis()))
                        .anyMatch(other -> other.kind() == entry.kind()
                                && other.grade() == entry.grade()
                                && other.interval() == entry.interval()
                                && other.viewMillis() == entry.viewMillis());
    }

    private static long end(List<LogEntry> log) {
        return log.stream()
                .filter(entry -> entry.kind() != LogKind.PRACTICE)
                .mapToLong(entry -> entry.at().millis())
                .max()
                .orElse(Long.MIN_VALUE);
    }
}

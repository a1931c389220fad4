package dev.reprise.scheduling;

import java.util.Collection;
import java.util.List;

/** The work done and the work ahead, over the whole collection, since one budget covers all decks. */
public interface Workload {
    DayTotals totals(long day);

    /** The last {@code count} days with any answer, newest first, up to and including {@code lastDay}. */
    List<DayTotals> recentDays(long lastDay, int count);

    /** Oldest first. */
    Collection<LogEntry> answersSince(long millis);

    DueCounts dueCounts(long now, long endOfDay);

    /** The number of cards due on each of {@code count} study days. */
    long[] dueByDay(long firstDay, int count);

    /** How many new cards the learner has asked for beyond the daily limit. */
    long extraNewCards(long day);
}

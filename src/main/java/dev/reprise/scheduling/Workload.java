package dev.reprise.scheduling;

/** The work done and the work ahead, over the whole collection, since one budget covers all decks. */
public interface Workload {
    DayTotals totals(long day);

    /** The sum over the last {@code days} days with any answer, up to and including {@code lastDay}. */
    DayTotals recentTotals(long lastDay, int days);

    DueCounts dueCounts(long now, long endOfDay);

    /** Cards due from {@code from} until just before {@code until}. Counting stops at {@code enough}. */
    long countDue(long from, long until, long enough);
}

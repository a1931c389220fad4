package dev.reprise.study;

import dev.reprise.scheduling.DayTotals;
import dev.reprise.scheduling.IntervalModel;
import dev.reprise.scheduling.LogEntry;
import dev.reprise.scheduling.Progress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Changes to the daily totals, gathered so that each day is written once. */
public final class Tally {
    private final Map<Long, DayTotals> byDay = new HashMap<>();

    /** Counts a card's whole log in, and returns the progress that it adds up to. */
    public Progress add(List<LogEntry> log, IntervalModel model) {
        return count(log, model, UnaryOperator.identity());
    }

    /** Counts a card's whole log out. */
    public void subtract(List<LogEntry> log, IntervalModel model) {
        count(log, model, DayTotals::negated);
    }

    Map<Long, DayTotals> byDay() {
        return byDay;
    }

    private Progress count(List<LogEntry> log, IntervalModel model, UnaryOperator<DayTotals> sign) {
        Progress progress = Progress.UNSEEN;
        for (LogEntry entry : log) {
            if (entry.grade() != null) {
                byDay.merge(entry.at().day(), sign.apply(DayTotals.of(progress, entry)), DayTotals::plus);
            }
            progress = progress.after(entry, model);
        }
        return progress;
    }
}

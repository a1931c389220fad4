package dev.reprise.scheduling;

import dev.reprise.Words;

/** Admits new cards while they fit in the learner's daily minutes, today and in the coming days. */
public record BudgetRegulator(long targetStudyTime, long minStudyTime, int maxNewCardsPerDay, StudyDays days) {
    private static final int FORECAST_DAYS = 7;

    Admission admit(Workload workload, Moment now) {
        DayTotals today = workload.totals(now.day());
        DueCounts due = workload.dueCounts(now.seconds(), days.start(now.day() + 1));
        if (due.overdue() > 0) {
            return Admission.stop(
                    "New cards wait until you have caught up on " + Words.count(due.overdue(), "overdue card") + ".");
        }
        if (today.newCards() >= maxNewCardsPerDay) {
            return Admission.stop(
                    "You have reached the limit of " + Words.count(maxNewCardsPerDay, "new card") + " a day.");
        }
        Pace pace = Pace.of(workload, now.day());
        double projected = today.studySeconds() + pace.secondsFor(due);
        long room = (long) ((targetStudyTime - projected) / pace.perNewCard());
        if (room < 1) {
            return Admission.stop("Today's study fills your budget of " + Words.duration(targetStudyTime) + ".");
        }
        if (!fits(workload, pace, now.day(), 1) || !fits(workload, pace, now.day(), FORECAST_DAYS)) {
            return Admission.stop("The coming days are already full, and a new card would add to them.");
        }
        if (projected < minStudyTime) {
            return new Admission(Light.GO, "There is room for new cards today.", false);
        }
        long newLeft = Math.min(room, maxNewCardsPerDay - today.newCards());
        // Both kinds advance at the same rate, so that they end together.
        boolean newIsBehind = (today.newCards() + 1) * (today.oldCards() + due.today())
                <= today.oldCards() * (today.newCards() + newLeft);
        return new Admission(Light.SLOW, "Today is filling up, so new cards are spread among reviews.", newIsBehind);
    }

    private boolean fits(Workload workload, Pace pace, long today, int dayCount) {
        long capacity = (long) (dayCount * targetStudyTime / pace.perOldCard());
        return workload.countDue(days.start(today + 1), days.start(today + 1 + dayCount), capacity) < capacity;
    }
}

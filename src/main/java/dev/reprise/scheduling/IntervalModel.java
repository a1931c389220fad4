package dev.reprise.scheduling;

import java.util.OptionalDouble;

/** Says when a card should come back. Implementations are pure: the same arguments give the same result. */
public interface IntervalModel {
    /** Names the model and whatever shapes its state. State stored under another key is rebuilt from the revlog. */
    String key();

    Intervals intervals(Progress card, Moment now, Fuzz fuzz);

    /** The state after a row of kind {@link LogKind#ANSWER} or {@link LogKind#PROGRESS}. */
    ModelState remember(Progress card, LogEntry entry);

    /** The probability that a seen card is remembered, if the model has a forgetting curve. */
    default OptionalDouble recall(Progress card, Moment now) {
        return OptionalDouble.empty();
    }

    /** When an interval given now ends. Whole days end as the study day begins, so one sitting finds them all. */
    default long due(long interval, Moment now, StudyDays days, Fuzz fuzz) {
        return interval < StudyDays.DAY
                ? now.seconds() + interval
                : days.start(now.day() + Math.round((double) interval / StudyDays.DAY));
    }
}

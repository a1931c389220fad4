package dev.reprise.scheduling.exam;

import dev.reprise.scheduling.DayTotals;
import dev.reprise.scheduling.Moment;
import java.util.List;
import java.util.OptionalLong;

/** The cards of an exam that has not passed, as they are stored or as they are simulated. The methods return card ids. */
public interface Exam {
    /** From this many days before it, an exam takes all the minutes that it can use. */
    int CLOSE_DAYS = 30;

    /** In this many days before it, none of an exam's cards waits for another deck or for a sibling. */
    int FINAL_DAYS = 7;

    /** A card is safe if its rest until the exam is under this part of its stability, which leaves over 99% recall. */
    double SAFE = 0.05;

    /** {@link #weakest} returns at most this many cards. */
    int WEAKEST = 100;

    long day();

    /** Returns the number of its cards that are in study. */
    long cards();

    long unseen();

    /** Returns what has been studied of it today. */
    DayTotals today();

    long countDue(long time);

    /** Counts its cards that are in their learning steps and due by a time. */
    long countInSteps(long time);

    OptionalLong firstInSteps(long now);

    OptionalLong firstDue(long now);

    OptionalLong firstUnseen(long now);

    /** Returns the seen cards that are not safe and have not been answered today, those with the lowest recall first. */
    List<Long> weakest(Moment now);

    /** Returns the same exam without the wait between cards of one fieldset. */
    Exam withoutSiblingGap();

    /** Returns whether its unseen cards can no longer wait for their siblings, if all are to be seen before the last days. */
    default boolean isBehind(long today) {
        long taken = today().newCards();
        return isClose(today) && (isInFinalDays(today) || taken * (day() - today - FINAL_DAYS) < unseen() + taken);
    }

    /** Returns the unseen card that goes before those of other decks, if any does. */
    default OptionalLong firstUrgentUnseen(Moment now) {
        if (urgentUnseen(now.day()) == 0) {
            return OptionalLong.empty();
        }
        OptionalLong apart = firstUnseen(now.seconds());
        return apart.isEmpty() && isBehind(now.day()) ? withoutSiblingGap().firstUnseen(now.seconds()) : apart;
    }

    default boolean isInFinalDays(long today) {
        return day() - today <= FINAL_DAYS;
    }

    default boolean isClose(long today) {
        return day() - today <= CLOSE_DAYS;
    }

    /** Returns how many more of its unseen cards go before other decks today. A distant exam spreads them over the days until it is close. */
    default long urgentUnseen(long today) {
        long taken = today().newCards();
        double days = (double) Math.max(1, day() - today - CLOSE_DAYS);
        return Math.max(0, (long) Math.ceil((unseen() + taken) / days) - taken);
    }
}

package dev.reprise.scheduling;

/** The bean that study asks for the next card and for intervals. A plug-in can replace it whole. */
public interface Scheduler {
    IntervalModel model();

    /** @param force whether to give a card, if there is any, when the limits leave none */
    Choice next(CardQueue queue, Workload workload, Moment now, boolean force);
}

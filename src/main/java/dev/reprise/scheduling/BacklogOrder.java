package dev.reprise.scheduling;

import static dev.reprise.scheduling.StudyDays.DAY;

/** Which card goes first when more is due than fits. Cards in their short steps go before all others. */
public enum BacklogOrder {
    /** Least late for its interval, and so the most likely to be remembered still. */
    FRESHEST,
    /** Most late for its interval. */
    FAINTEST,
    SHORTEST,
    OLDEST;

    /** Lowest first. */
    public double rank(long lateness, long interval) {
        if (interval < DAY) {
            return -Double.MAX_VALUE;
        }
        return switch (this) {
            case FRESHEST -> (double) lateness / interval;
            case FAINTEST -> (double) -lateness / interval;
            case SHORTEST -> (double) interval;
            case OLDEST -> (double) -lateness;
        };
    }
}

package dev.reprise.scheduling;

import java.util.List;

/** Where a card stands, whatever the interval model. */
public enum Phase {
    UNSEEN(0),
    /** Seen, and never yet given a day or more. */
    LEARNING(1),
    REVIEW(2),
    /** Back under a day after having been in review. */
    RELEARNING(3);

    private static final List<Phase> BY_CODE = List.of(values());

    private final int code;

    Phase(int code) {
        this.code = code;
    }

    public static Phase ofCode(int code) {
        return BY_CODE.get(code);
    }

    /** As stored. */
    public int code() {
        return code;
    }

    public Phase after(long interval) {
        if (interval >= StudyDays.DAY) {
            return REVIEW;
        }
        return this == UNSEEN || this == LEARNING ? LEARNING : RELEARNING;
    }
}

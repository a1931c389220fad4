package dev.reprise.scheduling;

/**
 * Whether a new card may be shown.
 *
 * @param reason a sentence for the learner
 * @param beforeDue whether it is a new card's turn even though cards are due
 */
public record Admission(Light light, String reason, boolean beforeDue) {
    public static Admission stop(String reason) {
        return new Admission(Light.STOP, reason, false);
    }
}

package dev.reprise.scheduling;

/**
 * A time with the study day it falls on.
 *
 * @param day days since 1970-01-01
 */
public record Moment(long millis, long day) {
    public long seconds() {
        return Math.floorDiv(millis, 1000);
    }
}

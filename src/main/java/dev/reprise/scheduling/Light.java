package dev.reprise.scheduling;

import java.util.Locale;

/** Where new cards stand. */
public enum Light {
    /** The day is light: new cards follow the due ones. */
    GO,
    /** The day is filling: new cards are spread among the due ones. */
    SLOW,
    /** No new card is admitted. */
    STOP;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}

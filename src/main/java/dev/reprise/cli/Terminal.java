package dev.reprise.cli;

import java.util.regex.Pattern;

/** Keeps text from decks from acting on the terminal. */
final class Terminal {
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private Terminal() {}

    static String printable(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }
}

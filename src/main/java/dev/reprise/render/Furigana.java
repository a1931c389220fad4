package dev.reprise.render;

import java.util.function.BinaryOperator;

/** Finds {@code base[reading]}. The base runs back to a space, which is consumed, or to the end of a tag. */
final class Furigana {
    private Furigana() {}

    static String replace(String html, BinaryOperator<String> baseAndReading) {
        String text = html.replace("&nbsp;", " ");
        StringBuilder out = new StringBuilder();
        int copied = 0;
        int baseStart = 0;
        int close = -1;
        int lineEnd = -1;
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at++);
            if (c == ' ' || c == '>') {
                baseStart = at;
            } else if (c == '[' && at - 1 > baseStart) {
                close = close > at ? close : indexOrEnd(text, ']', at + 1);
                lineEnd = lineEnd >= at ? lineEnd : indexOrEnd(text, '\n', at);
                if (close < lineEnd) {
                    if (!text.startsWith("sound:", at)) {
                        boolean spaceBefore = baseStart > copied && text.charAt(baseStart - 1) == ' ';
                        out.append(text, copied, spaceBefore ? baseStart - 1 : baseStart)
                                .append(baseAndReading.apply(
                                        text.substring(baseStart, at - 1), text.substring(at, close)));
                        copied = close + 1;
                    }
                    at = close + 1;
                    baseStart = at;
                }
            }
        }
        return out.append(text, copied, text.length()).toString();
    }

    private static int indexOrEnd(String text, char wanted, int from) {
        int index = text.indexOf(wanted, from);
        return index < 0 ? text.length() : index;
    }
}

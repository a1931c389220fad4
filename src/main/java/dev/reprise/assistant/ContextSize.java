package dev.reprise.assistant;

import java.util.ArrayList;
import java.util.List;

/**
 * Keeps a text within the 4,096 tokens that Ollama gives a model by default, beyond which it cuts a text without notice. A text is
 * measured in Latin letters, of which three make a token, while a Chinese character may take more than one.
 */
final class ContextSize {
    static final int MOST_LETTERS = 8_000;

    private ContextSize() {}

    static boolean fits(String text) {
        return text.length() <= MOST_LETTERS
                && text.codePoints().map(ContextSize::weight).sum() <= MOST_LETTERS;
    }

    /** Splits a text into parts that fit, after a line or a sentence where it can. */
    static List<String> parts(String text) {
        List<String> parts = new ArrayList<>();
        String rest = text;
        while (!fits(rest)) {
            int end = 0;
            int afterSentence = 0;
            for (int size = 0; size + weight(rest.codePointAt(end)) <= MOST_LETTERS; ) {
                int letter = rest.codePointAt(end);
                size += weight(letter);
                end += Character.charCount(letter);
                afterSentence = "\n.?!。？！".indexOf(letter) >= 0 ? end : afterSentence;
            }
            int cut = afterSentence > end / 2 ? afterSentence : end;
            parts.add(rest.substring(0, cut));
            rest = rest.substring(cut);
        }
        parts.add(rest);
        return parts.stream().filter(part -> !part.isBlank()).toList();
    }

    private static int weight(int letter) {
        return letter < 0x250 ? 1 : letter < 0x800 ? 2 : 4;
    }
}

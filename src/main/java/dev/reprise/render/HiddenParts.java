package dev.reprise.render;

import dev.reprise.render.markup.Delimiters;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Marks and hides the parts of an overlapping cloze that some of its cards neither ask nor show. */
public final class HiddenParts {
    private static final int MOST_CARDS = 40;
    private static final String OPEN = "<span data-hidden-on=\"";
    private static final String CLOSE = "</span><!--hidden-->";
    private static final Delimiters PART = Delimiters.of('<', OPEN, CLOSE);

    /** The CSS that hides these parts in Anki, whose page has the card's number as a class. */
    public static final String CSS = IntStream.rangeClosed(1, MOST_CARDS)
            .mapToObj(".card%1$d [data-hidden-on~=\"%1$d\"]"::formatted)
            .collect(Collectors.joining(", ", "\n", " { visibility: hidden; }\n"));

    private HiddenParts() {}

    /**
     * Marks HTML as hidden on some cards.
     *
     * @param numbers the numbers of those cards, from 1, separated by spaces
     */
    public static String mark(String numbers, String html) {
        return OPEN + numbers + "\">" + html + CLOSE;
    }

    public static boolean areIn(String html) {
        return html.contains(OPEN);
    }

    static String hide(String html, int number) {
        return !areIn(html)
                ? html
                : PART.replace(
                        html,
                        part -> List.of(part.inner().split("\"", 2)[0].split(" ", -1))
                                        .contains(Integer.toString(number))
                                ? "…"
                                : part.whole());
    }
}

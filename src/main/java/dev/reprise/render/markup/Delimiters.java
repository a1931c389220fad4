package dev.reprise.render.markup;

import dev.reprise.render.RenderLimits;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds text between an opening and a closing mark in one pass, where a lazy regular expression would be quadratic.
 *
 * @param lead the first character of every opening mark, by which a long text is searched far faster than by a pattern
 */
public record Delimiters(char lead, Pattern open, Pattern close) {
    /**
     * One match.
     *
     * @param whole the inner text with both marks
     */
    public record Span(String inner, String whole) {}

    public static Delimiters of(char lead, String openRegex, String closeRegex) {
        return new Delimiters(
                lead,
                Pattern.compile(openRegex, Pattern.CASE_INSENSITIVE),
                Pattern.compile(closeRegex, Pattern.CASE_INSENSITIVE));
    }

    public String replace(String text, Function<Span, String> replacement) {
        Matcher opening = open.matcher(text).useTransparentBounds(true);
        Matcher closing = close.matcher(text);
        StringBuilder out = new StringBuilder();
        int at = 0;
        while (findOpening(text, opening, at) && closing.find(opening.end())) {
            Span span = new Span(
                    text.substring(opening.end(), closing.start()), text.substring(opening.start(), closing.end()));
            out.append(text, at, opening.start()).append(replacement.apply(span));
            RenderLimits.checkGrowth(text, out);
            at = closing.end();
        }
        return at == 0 ? text : out.append(text, at, text.length()).toString();
    }

    public String remove(String text) {
        return replace(text, span -> "");
    }

    private boolean findOpening(String text, Matcher opening, int from) {
        for (int at = text.indexOf(lead, from); at >= 0; at = text.indexOf(lead, at + 1)) {
            if (opening.region(at, text.length()).lookingAt()) {
                return true;
            }
        }
        return false;
    }
}

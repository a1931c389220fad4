package dev.reprise.render;

import dev.reprise.render.markup.Delimiters;
import dev.reprise.render.markup.Html;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A field parsed into text and cloze deletions, which may nest. */
final class ClozeText {
    private static final Pattern MARK = Pattern.compile("\\{\\{c(\\d[\\d,]{0,2000}+)::|\\}\\}");
    private static final Delimiters FORMULA = Delimiters.of('\\', "\\\\[(\\[]", "\\\\[)\\]]");

    private static final Pattern TEX_START = Pattern.compile("\\\\[(\\[]|\\[(?:\\$\\$?|latex)\\]");

    /**
     * Braces are counted over at most this many characters. No real formula is longer, and counting more would make a
     * long field slow.
     */
    private static final int LONGEST_FORMULA = 5_000;

    private sealed interface Part {}

    private record Plain(String html) implements Part {}

    private static final class Deletion implements Part {
        final SortedSet<Integer> numbers;
        final List<Part> parts = new ArrayList<>();
        String hint = "...";

        Deletion(SortedSet<Integer> numbers) {
            this.numbers = numbers;
        }

        void addText(String text) {
            int hintAt = text.startsWith(Occlusion.PREFIX) ? -1 : text.indexOf("::");
            parts.add(new Plain(hintAt < 0 ? text : text.substring(0, hintAt)));
            if (hintAt >= 0) {
                hint = text.substring(hintAt + 2);
            }
        }

        String ordinals() {
            return numbers.stream().map(String::valueOf).collect(Collectors.joining(","));
        }
    }

    private final List<Part> parts;
    private final boolean closed;

    private ClozeText(List<Part> parts, boolean closed) {
        this.closed = closed;
        this.parts = parts;
    }

    /**
     * Parses a field as Anki does: a stray closing mark is text, and an unclosed deletion takes the rest of the field.
     * Unlike in Anki, two braces that belong to a formula do not close a deletion, as long as every deletion is still
     * closed.
     */
    static ClozeText parse(String field) {
        ClozeText plain = parse(field, false);
        if (!field.contains("}}") || !TEX_START.matcher(field).find()) {
            return plain;
        }
        ClozeText balanced;
        try {
            balanced = parse(field, true);
        } catch (TemplateFault nestedByMistake) {
            return plain;
        }
        return balanced.closed
                        && balanced.numbers().toList().equals(plain.numbers().toList())
                        && balanced.parts.size() == plain.parts.size()
                ? balanced
                : plain;
    }

    private static ClozeText parse(String field, boolean countsBraces) {
        List<Part> top = new ArrayList<>();
        Deque<Deletion> open = new ArrayDeque<>();
        Matcher mark = MARK.matcher(field);
        int at = 0;
        int from = 0;
        while (mark.find(from)) {
            boolean opens = mark.group(1) != null;
            from = mark.end();
            if (!opens && open.isEmpty()) {
                continue;
            }
            if (!opens && countsBraces && hasOpenBrace(field, at, mark.start())) {
                from = mark.start() + 1;
                continue;
            }
            addText(field.substring(at, mark.start()), top, open);
            at = mark.end();
            if (!opens) {
                Deletion closed = open.pop();
                (open.isEmpty() ? top : open.element().parts).add(closed);
            } else if (open.size() < RenderLimits.CLOZE_DEPTH) {
                open.push(new Deletion(parseNumbers(mark.group(1))));
            } else {
                throw new TemplateFault(
                        "Clozes are nested more than " + RenderLimits.CLOZE_DEPTH + " deep in a field.");
            }
        }
        addText(field.substring(at), top, open);
        return new ClozeText(top, open.isEmpty());
    }

    boolean has(int number) {
        return numbers().anyMatch(each -> each == number);
    }

    Stream<Integer> numbers() {
        return deletions(parts).flatMap(deletion -> deletion.numbers.stream());
    }

    /** Applies the {@code cloze} filter. The result is empty if the field lacks the card's number. */
    String render(int number, boolean front) {
        if (!has(number)) {
            return "";
        }
        return FORMULA.replace(
                HiddenParts.hide(html(parts, number, front), number), formula -> Html.withoutTags(formula.whole()));
    }

    /** Returns the hints (for the front) or the answers (for the back) of the deletions with this number. */
    List<String> asked(int number, boolean front) {
        return deletions(parts)
                .filter(deletion -> deletion.numbers.contains(number))
                .map(deletion -> front ? deletion.hint : plain(deletion.parts))
                .toList();
    }

    private static String html(List<Part> level, int number, boolean front) {
        StringBuilder out = new StringBuilder();
        for (Part part : level) {
            out.append(part instanceof Deletion deletion ? html(deletion, number, front) : ((Plain) part).html());
            RenderLimits.checkSize(out);
        }
        return out.toString();
    }

    private static String html(Deletion deletion, int number, boolean front) {
        boolean asked = deletion.numbers.contains(number);
        if (!deletion.parts.isEmpty()
                && deletion.parts.get(0) instanceof Plain first
                && first.html().startsWith(Occlusion.PREFIX)) {
            String style = deletion.numbers.contains(0) || (asked && front)
                    ? "cloze"
                    : asked ? "cloze-highlight" : "cloze-inactive";
            return Occlusion.element(first.html(), style, deletion.ordinals());
        }
        String ordinal = " data-ordinal=\"" + deletion.ordinals() + "\">";
        String inner = html(deletion.parts, number, front && !asked);
        if (asked && front) {
            return "<span class=\"cloze\" data-cloze=\"" + Html.escapePunctuation(inner) + "\"" + ordinal + "["
                    + deletion.hint + "]</span>";
        }
        return "<span class=\"" + (asked ? "cloze" : "cloze-inactive") + "\"" + ordinal + inner + "</span>";
    }

    private static String plain(List<Part> level) {
        return level.stream()
                .map(part -> part instanceof Deletion deletion ? plain(deletion.parts) : ((Plain) part).html())
                .collect(Collectors.joining());
    }

    private static Stream<Deletion> deletions(List<Part> level) {
        return level.stream()
                .filter(Deletion.class::isInstance)
                .map(Deletion.class::cast)
                .flatMap(deletion -> Stream.concat(Stream.of(deletion), deletions(deletion.parts)));
    }

    private static void addText(String text, List<Part> top, Deque<Deletion> open) {
        if (open.isEmpty()) {
            top.add(new Plain(text));
        } else if (!text.isEmpty()) {
            open.element().addText(text);
        }
    }

    private static SortedSet<Integer> parseNumbers(String written) {
        return Arrays.stream(written.split(",", -1))
                .filter(digits -> !digits.isEmpty() && digits.length() < 10)
                .map(Integer::valueOf)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Returns whether a TeX group is still open at the end of a range. A brace after a backslash does not count. */
    private static boolean hasOpenBrace(String field, int from, int to) {
        int depth = 0;
        for (int index = from; index < to && to - from <= LONGEST_FORMULA; index++) {
            char c = field.charAt(index);
            if (index == from || field.charAt(index - 1) != '\\' || (index > 1 && field.charAt(index - 2) == '\\')) {
                depth = Math.max(0, depth + (c == '{' ? 1 : c == '}' ? -1 : 0));
            }
        }
        return depth > 0;
    }
}

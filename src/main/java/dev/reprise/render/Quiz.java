package dev.reprise.render;

import dev.reprise.render.markup.Delimiters;
import dev.reprise.render.markup.Html;
import dev.reprise.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.jsoup.Jsoup;

/**
 * A field that the learner answers by choosing, ordering or filling in. Options stand one to a line, the right ones after
 * "[x]". Items to order stand in their right order. Gaps are "[answer|alternative]".
 */
public record Quiz(Kind kind, List<Item> items) {
    private static final Pattern LINE_BREAK = Pattern.compile("(?i)\\n|</?(?:br|div|p|li|ul|ol)\\b[^<>]*+>");
    private static final Pattern TICK = Pattern.compile("\\[([xX* ]|&nbsp;)\\]");
    private static final Delimiters GAP = Delimiters.of('[', "(?<!\\\\)\\[(?!sound:)", "\\]");

    public enum Kind {
        CHOICE,
        CHOICES,
        ORDER,
        GAPS
    }

    /**
     * An option, an item to order or a gap. A quiz lists them in the order shown.
     *
     * @param rank 1 for a right option and 0 for a wrong one, or an item's place from 1
     * @param accepted the texts that fill a gap
     */
    public record Item(String html, int rank, List<String> accepted) {}

    /** Returns the quiz on a card's back, if there is one. */
    public static Optional<Quiz> in(String back) {
        return Optional.ofNullable(Jsoup.parseBodyFragment(back).selectFirst("[data-quiz]"))
                .flatMap(holder -> kindOf(holder.attr("data-quiz"))
                        .map(kind -> new Quiz(
                                kind,
                                holder.select("[data-rank]").stream()
                                        .map(item -> new Item(
                                                item.html(),
                                                item.attr("data-rank").matches("\\d{1,6}")
                                                        ? Integer.parseInt(item.attr("data-rank"))
                                                        : 0,
                                                List.of(item.attr("data-accepted")
                                                        .split("\\|", -1))))
                                        .toList())));
    }

    static Optional<Kind> kindOf(String filter) {
        return Stream.of(Kind.values())
                .filter(kind -> Words.of(kind).equals(filter))
                .findFirst();
    }

    /** Returns the question as plain HTML that needs no script and does not reveal the answer. */
    public static String asked(String filter, String field) {
        Kind kind = kindOf(filter).orElseThrow();
        return kind == Kind.GAPS
                ? "<div>" + GAP.replace(field, gap -> "_____") + "</div>"
                : options(kind, field).stream()
                        .map(item -> "<li>" + item.html() + "</li>")
                        .collect(Collectors.joining("", "<ul>", "</ul>"));
    }

    /** Renders one side of a quiz. Only the back contains the right answers. */
    static String render(Kind kind, String field, boolean front) {
        String inner = kind == Kind.GAPS
                ? GAP.replace(field, gap -> gap(gap.inner(), front))
                : options(kind, field).stream()
                        .map(item -> front
                                ? "<button class=quiz-option aria-pressed=false>" + item.html() + "</button>"
                                : "<div class=quiz-option data-rank=" + item.rank() + ">" + item.html() + "</div>")
                        .collect(Collectors.joining("\n"));
        return "<div class=quiz data-quiz=" + Words.of(kind) + ">" + inner + "</div>";
    }

    private static String gap(String answers, boolean front) {
        String accepted = Html.text(answers);
        return front
                ? "<input class=quiz-gap aria-label=Gap dir=auto autocomplete=off autocapitalize=off spellcheck=false>"
                : "<span class=quiz-gap data-rank=1 data-accepted=\"" + Html.escapePunctuation(accepted) + "\">"
                        + Html.escape(accepted.split("\\|", 2)[0]) + "</span>";
    }

    private static List<Item> options(Kind kind, String field) {
        List<Item> items = new ArrayList<>();
        LINE_BREAK
                .splitAsStream(field)
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .forEach(line -> {
                    Matcher tick = TICK.matcher(line);
                    boolean ticked = kind != Kind.ORDER && tick.lookingAt();
                    items.add(new Item(
                            ticked ? line.substring(tick.end()).strip() : line,
                            kind == Kind.ORDER
                                    ? items.size() + 1
                                    : ticked && tick.group(1).matches("[xX*]") ? 1 : 0,
                            List.of()));
                });
        if (kind == Kind.ORDER) {
            // Items are sorted by a hash, so that both sides agree, and rotated if that is the solution.
            List<Item> solved = List.copyOf(items);
            items.sort(Comparator.comparing(item -> DigestUtils.sha1Hex(item.html())));
            Collections.rotate(items, items.equals(solved) ? 1 : 0);
        }
        return items;
    }
}

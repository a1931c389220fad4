package dev.reprise.render;

import dev.reprise.render.markup.Delimiters;
import dev.reprise.render.markup.Html;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The text that a typed answer is compared with. The browser compares them, since flipping a card sends no request. */
public record TypedAnswer(String expected, boolean ignoreAccents) {
    private static final Delimiters MARKER = Delimiters.of('[', "\\[\\[type:", "\\]\\]");
    private static final String ANSWER_RULE = "<hr id=answer>";
    private static final Pattern LINE_BREAK = Pattern.compile("\\n|<br\\s*+/?>|</?div>", Pattern.CASE_INSENSITIVE);
    private static final String INPUT = """
            <center><input type=text id=typeans dir=auto aria-label="Type the answer" autocomplete=off \
            autocapitalize=off autocorrect=off spellcheck=false></center>""";

    /**
     * Returns a placeholder that stands for the tag until both sides are rendered, so that the tag survives
     * {@code FrontSide}.
     */
    static String marker(Node.Field field) {
        List<String> filters = field.filters();
        String mode = filters.size() == 2 && Set.of("cloze", "nc").contains(filters.get(0)) ? filters.get(0) + ":" : "";
        return "[[type:" + mode + field.name() + "]]";
    }

    /**
     * Returns the expected answer for the first marker on the front, or null if there is no marker or its field is
     * empty.
     */
    static @Nullable TypedAnswer find(String front, CardSource card) {
        int start = front.indexOf("[[type:");
        int end = start < 0 ? -1 : front.indexOf("]]", start);
        if (end < 0) {
            return null;
        }
        String tag = front.substring(start + "[[type:".length(), end);
        String html = card.fields().getOrDefault(tag.substring(tag.indexOf(':') + 1), "");
        if (tag.startsWith("cloze:")) {
            List<String> answers = ClozeText.parse(html).asked(card.ordinal() + 1, false);
            html = answers.stream().distinct().count() == 1 ? answers.get(0) : String.join(", ", answers);
        }
        String lines = LINE_BREAK.matcher(Sounds.SOUND.remove(html)).replaceAll("\n");
        String expected = Html.text(lines.replaceAll("\\n++", " ")).strip();
        return expected.isEmpty() ? null : new TypedAnswer(expected, tag.startsWith("nc:"));
    }

    static String withoutMarkers(String html) {
        return MARKER.remove(html);
    }

    static String withInput(String front) {
        return MARKER.replace(front, marker -> INPUT);
    }

    /** Returns the back with the expected text in place of each marker, as it looks when nothing was typed. */
    String withComparison(String back) {
        if (!back.contains("[[type:")) {
            return back;
        }
        String rule = back.contains(ANSWER_RULE) ? ANSWER_RULE : "";
        String comparison = rule + "<div><code id=typeans dir=auto>" + Html.escape(expected) + "</code></div>";
        return MARKER.replace(back.replace(ANSWER_RULE, ""), marker -> comparison);
    }
}

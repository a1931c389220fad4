package dev.reprise.render.markup;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** Text operations on the HTML of fields and faces. */
public final class Html {
    private static final Pattern BLANK_PART =
            Pattern.compile("\\G(?:\\s++|</?(?:br|div) ?/?>)", Pattern.CASE_INSENSITIVE);
    private static final Pattern HIDDEN = Pattern.compile("display\\s*:\\s*none", Pattern.CASE_INSENSITIVE);
    /** Parsing would not change such words. */
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N},.?!'-]++(?: [\\p{L}\\p{N},.?!'-]++){0,50}+");

    private static final Pattern SPACES = Pattern.compile("[\\s\\u00a0]+");
    private static final List<Delimiters> MARKUP = List.of(
            Delimiters.of('<', "<!--", "-->"),
            Delimiters.of('<', "<style", "</style>"),
            Delimiters.of('<', "<script", "</script>"),
            Delimiters.of('<', "<", ">"));

    private Html() {}

    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** Converts plain text to the HTML of a field. */
    public static String ofText(String text) {
        return escape(text).replace("&quot;", "\"").replace("\n", "<br>");
    }

    /** Returns the text that a learner would see before any script runs. */
    public static String visibleText(String html) {
        if (PLAIN.matcher(html).matches()) {
            return html;
        }
        return visibleText(visibleBody(html));
    }

    /** Does the same for the result of {@link #visibleBody}, which it changes. */
    public static String visibleText(Element body) {
        body.select("rt, audio, video, .replay-button").remove();
        return SPACES.matcher(body.text()).replaceAll(" ").strip();
    }

    /** Parses HTML, and removes scripts, styles and elements that their inline style hides. */
    public static Element visibleBody(String html) {
        Element body = Jsoup.parseBodyFragment(html).body();
        body.select("script, style, rp, textarea, template").remove();
        body.select("[style]").stream()
                .filter(element -> HIDDEN.matcher(element.attr("style")).find())
                .forEach(Element::remove);
        return body;
    }

    /** Applies Anki's {@code text} filter, which removes tags without leaving a space. */
    public static String text(String html) {
        return decode(withoutTags(html)).replace('\u00a0', ' ');
    }

    /** Returns whether a field is empty by Anki's rule: it holds only white space and bare br or div tags. */
    public static boolean isBlank(String html) {
        Matcher part = BLANK_PART.matcher(html);
        int end = 0;
        while (part.find()) {
            end = part.end();
        }
        return end == html.length();
    }

    public static String withoutTags(String html) {
        if (html.indexOf('<') < 0) {
            return html;
        }
        String text = html;
        // Most fields have no comment, style or script, and need only the last pass.
        for (Delimiters markup : html.contains("<!") || html.contains("<s") || html.contains("<S")
                ? MARKUP
                : MARKUP.subList(MARKUP.size() - 1, MARKUP.size())) {
            text = markup.remove(text);
        }
        return text;
    }

    public static String decode(String text) {
        return text.indexOf('&') < 0 ? text : Parser.unescapeEntities(text, true);
    }

    /**
     * Escapes all ASCII punctuation for an attribute, so that later steps find no sound tag, formula or furigana in it.
     */
    public static String escapePunctuation(String text) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < 128 && !Character.isLetterOrDigit(c)) {
                out.append("&#").append((int) c).append(';');
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }
}

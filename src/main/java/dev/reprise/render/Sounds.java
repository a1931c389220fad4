package dev.reprise.render;

import static java.util.Objects.requireNonNullElse;

import dev.reprise.render.markup.Delimiters;
import dev.reprise.render.markup.Html;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Replaces sound and speech tags by replay buttons, and lists what they play. */
public final class Sounds {
    public static final Delimiters SOUND = Delimiters.of('[', "\\[sound:", "\\]");

    private static final String SPEECH_END = "[/anki:tts]";
    private static final Pattern OPENING = Pattern.compile("\\[sound:|\\[anki:tts(?=[\\s\\]])");
    private static final Pattern OPTION = Pattern.compile("(?<!\\w)(\\w++)=(?:\"([^\"]*+)\"|(\\S*+))");
    private static final Pattern LINE_BREAK =
            Pattern.compile("</?(?:br|div|p|li|tr|td|h[1-6]|hr)\\b[^<>]*+>", Pattern.CASE_INSENSITIVE);
    private static final String BUTTON = """
            <a class="replay-button soundLink" href="#" role="button" aria-label="Play" data-clip="%s:%d">\
            <svg class="playImage" viewBox="0 0 64 64"><circle cx="32" cy="32" r="29"/>\
            <path d="M25 19v26l22-13z"/></svg></a>""";

    private Sounds() {}

    static String speechTag(String options, String text) {
        return "[anki:tts lang=" + options.strip() + "]" + text + SPEECH_END;
    }

    /**
     * Returns the face with its replay buttons and its clips.
     *
     * @param side "q" or "a", as in the play commands that decks send
     */
    static Face extract(String html, String side) {
        if (!html.contains("[sound:") && !html.contains("[anki:tts")) {
            return new Face(html, List.of());
        }
        List<Clip> clips = new ArrayList<>();
        StringBuilder out = new StringBuilder();
        Matcher opening = OPENING.matcher(html);
        int lastSpeechEnd = html.lastIndexOf(SPEECH_END);
        int at = 0;
        while (opening.find(at)) {
            int tagEnd = html.indexOf(']', opening.end());
            if (tagEnd < 0) {
                break;
            }
            String inside = html.substring(opening.end(), tagEnd);
            boolean speech = !opening.group().equals("[sound:");
            if (speech ? lastSpeechEnd < tagEnd : inside.isEmpty()) {
                out.append(html, at, tagEnd + 1);
                at = tagEnd + 1;
                continue;
            }
            out.append(html, at, opening.start()).append(BUTTON.formatted(side, clips.size()));
            RenderLimits.checkSize(out);
            int end = speech ? html.indexOf(SPEECH_END, tagEnd) : tagEnd;
            clips.add(speech ? speech(inside, html.substring(tagEnd + 1, end)) : new Clip.Sound(Html.decode(inside)));
            at = end + (speech ? SPEECH_END.length() : 1);
        }
        return new Face(out.append(html, at, html.length()).toString(), clips);
    }

    private static Clip speech(String written, String html) {
        Map<String, String> options = new HashMap<>();
        OPTION.matcher(written)
                .results()
                .forEach(option -> options.put(option.group(1), requireNonNullElse(option.group(2), option.group(3))));
        String text = Html.text(LINE_BREAK.matcher(SOUND.remove(html)).replaceAll(" "))
                .replace("[...]", options.getOrDefault("cloze_blank", "blank"));
        String speed = options.getOrDefault("speed", "");
        String voices = options.getOrDefault("voices", "");
        return new Clip.Speech(
                text.strip(),
                options.getOrDefault("lang", ""),
                voices.isEmpty() ? List.of() : List.of(voices.split(",", -1)),
                speed.matches("\\d{0,2}\\.?\\d{1,4}") ? Double.parseDouble(speed) : 1);
    }
}

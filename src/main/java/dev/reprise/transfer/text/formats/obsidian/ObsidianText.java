package dev.reprise.transfer.text.formats.obsidian;

import static java.util.Objects.requireNonNullElse;

import dev.reprise.render.markup.MediaKind;
import dev.reprise.text.Folding;
import dev.reprise.transfer.text.DeckFile;
import dev.reprise.transfer.text.FrontMatter;
import dev.reprise.transfer.text.MaskedLines;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Converts Obsidian's Markdown to the HTML of a field, including its links, callouts, and embedded files and notes. */
public record ObsidianText(DeckFile file) {
    /** The comment ends at the next one at the latest, so that many unclosed ones are not each read to the end. */
    static final Pattern SCHEDULE = Pattern.compile("<!--SR:([^<\\n]{0,20000}?)-->");

    private static final int DEEPEST_EMBED = 3;
    private static final int MOST_EMBEDDED_CHARS = 200_000;
    private static final Pattern LEFT_OUT = Pattern.compile(
            "(?m)^> *\\[!sr\\|card-metadata\\].*$|^> *(?=<!--SR:)|[ \\t]\\^[\\w-]++[ \\t]*+$|^\\^[\\w-]++$");
    private static final Pattern CALLOUT = Pattern.compile("(?m)^([> ]*+)\\[![\\w|-]++\\][+-]? *+(.*)$");
    private static final Pattern CODE_OR_LINK =
            Pattern.compile("(?s)```.{0,20000}?```|`[^`\\n]*+`|(!?)\\[\\[([^\\[\\]|]++)(?:\\|([^\\[\\]]*+))?\\]\\]");
    private static final Pattern HEADING = Pattern.compile("(#{1,6}) +(.*)");

    public String html(String text, int line) {
        return file.markdown(markdown(text, line, 0).strip().replaceFirst("^[-*] (?!.*\\n)", ""), line);
    }

    private String markdown(String text, int line, int depth) {
        String plain = SCHEDULE.matcher(LEFT_OUT.matcher(text).replaceAll("")).replaceAll("");
        String titled = CALLOUT.matcher(plain)
                .replaceAll(callout -> callout.group(2).isBlank()
                        ? "$1"
                        : Matcher.quoteReplacement(
                                callout.group(1) + "**" + callout.group(2).strip() + "**"));
        int[] room = {MOST_EMBEDDED_CHARS};
        return CODE_OR_LINK.matcher(titled).replaceAll(found -> {
            String shown =
                    found.group(2) == null ? found.group() : link(found, line, room[0] > 0 ? depth : DEEPEST_EMBED);
            room[0] -= shown.length();
            return Matcher.quoteReplacement(shown);
        });
    }

    private String link(MatchResult link, int line, int depth) {
        String target = link.group(2).strip();
        String name = requireNonNullElse(link.group(3), target.replaceFirst("#\\^.*", ""));
        if (link.group(1).isEmpty() || target.matches("(?i).*\\.pdf(#.*)?")) {
            return name;
        }
        if (MediaKind.isMedia(target)
                || (target.matches("(?i)[^#]*\\.(?!md)[a-z]\\w{1,3}")
                        && find(target).isPresent())) {
            return "![](<" + find(target).map(path -> "@/" + path).orElse(target) + ">)";
        }
        Optional<String> embedded = depth < DEEPEST_EMBED ? embedded(target) : Optional.empty();
        if (embedded.isEmpty()) {
            file.problem(
                    line,
                    "![[" + target
                            + "]] was not found, or embeds too much, so the card shows only its name. Check the link, and import the whole vault.");
        }
        return embedded.map(text -> markdown(text, line, depth + 1).strip()).orElse(name);
    }

    /**
     * Returns the text of an embedded note. A "#heading" suffix selects a section, and a "#^id" suffix selects a block.
     */
    private Optional<String> embedded(String target) {
        String[] parts = target.split("#", -1);
        String part = parts.length > 1 ? parts[parts.length - 1].strip() : "";
        file.dependOnOtherThings();
        Optional<String> note = parts[0].isBlank()
                ? Optional.of(file.text())
                : find(parts[0].strip().replaceFirst("(\\.md)?$", ".md")).flatMap(file.folder()::text);
        return note.map(text -> text.lines().toList())
                .map(lines -> part.isEmpty()
                        ? lines.subList(FrontMatter.of(lines).lines(), lines.size())
                        : part.startsWith("^") ? block(lines, part) : section(lines, part))
                .map(lines -> String.join("\n", lines))
                .filter(text -> !text.isBlank());
    }

    private static List<String> section(List<String> lines, String title) {
        List<String> prose = MaskedLines.of(lines).lines();
        for (int at = 0; at < lines.size(); at++) {
            Matcher heading = HEADING.matcher(lines.get(at));
            if (!prose.get(at).isEmpty()
                    && heading.matches()
                    && asLinked(heading.group(2)).equals(asLinked(title))) {
                Pattern next = Pattern.compile("#{1," + heading.group(1).length() + "} .*");
                int end = IntStream.range(at + 1, lines.size())
                        .filter(index -> next.matcher(prose.get(index)).matches())
                        .findFirst()
                        .orElse(lines.size());
                return lines.subList(at + 1, end);
            }
        }
        return List.of();
    }

    /**
     * Returns the list item or paragraph that has a block id. The id of a table or a quotation is on its own line below
     * it.
     */
    private static List<String> block(List<String> lines, String id) {
        int end = IntStream.range(0, lines.size())
                .filter(at -> lines.get(at).strip().endsWith(id))
                .findFirst()
                .orElse(-1);
        while (end > 0 && (lines.get(end).isBlank() || lines.get(end).strip().equals(id))) {
            end--;
        }
        int start = end;
        while (start > 0
                && !lines.get(start).matches("\\s*([-*+]|\\d+\\.) .*")
                && !lines.get(start - 1).isBlank()
                && !lines.get(start - 1).startsWith("#")) {
            start--;
        }
        return end < 0 ? List.of() : lines.subList(start, end + 1);
    }

    /** Normalises a heading for comparison, because Obsidian omits punctuation from links to headings. */
    private static String asLinked(String heading) {
        return Folding.caseless(heading).replaceAll("[\\p{Punct}\\s]+", "");
    }

    /** Finds a file by name, first beside this note and then anywhere in the vault. */
    private Optional<String> find(String name) {
        if (file.folder().file(file.beside(name)).isPresent()) {
            return Optional.of(file.beside(name));
        }
        String ending = Folding.caseless("/" + name);
        return file.isAlone()
                ? Optional.empty()
                : file.folder().paths().stream()
                        .filter(path -> Folding.caseless("/" + path).endsWith(ending))
                        .findFirst();
    }
}

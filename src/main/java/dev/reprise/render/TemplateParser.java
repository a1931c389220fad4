package dev.reprise.render;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits one side of a template into text, fields and sections. */
final class TemplateParser {
    private static final String OTHER_DELIMITERS = "{{=<% %>=}}";
    private static final Pattern BRACES_OR_COMMENT = Pattern.compile("\\{\\{|<!--");
    private static final Pattern PERCENT_OR_COMMENT = Pattern.compile("<%|<!--");

    private static final int MOST_CACHED = 64;
    /** This is room for a few templates that draw a whole map. */
    private static final int MOST_CACHED_CHARS = 3_000_000;

    /** A list or an import renders thousands of cards from the same few templates. */
    private static final Map<String, Parsed> CACHE = new ConcurrentHashMap<>();

    private record Parsed(Set<String> fieldNames, List<Node> nodes) {}

    private final String source;
    private final Set<String> fieldNames;
    private final Matcher opening;
    private final String closing;
    private final int lastCommentEnd;
    private final List<Node> top = new ArrayList<>();
    private final Deque<Node.Section> open = new ArrayDeque<>();
    private int at;
    private int line = 1;

    private TemplateParser(String source, Set<String> fieldNames) {
        this.source = source;
        this.fieldNames = fieldNames;
        boolean switched = source.stripLeading().startsWith(OTHER_DELIMITERS);
        opening = (switched ? PERCENT_OR_COMMENT : BRACES_OR_COMMENT).matcher(source);
        closing = switched ? "%>" : "}}";
        lastCommentEnd = source.lastIndexOf("-->");
        if (switched) {
            take(source.indexOf(OTHER_DELIMITERS) + OTHER_DELIMITERS.length());
        }
    }

    /**
     * Parses a template side.
     *
     * @param fieldNames needed because Anki allows names that start like Mustache's comments
     */
    static List<Node> parse(String source, Set<String> fieldNames) {
        RenderLimits.checkSize(source);
        Parsed known = CACHE.get(source);
        if (known == null || !known.fieldNames().equals(fieldNames)) {
            known = new Parsed(new HashSet<>(fieldNames), new TemplateParser(source, fieldNames).parse());
            if (CACHE.size() >= MOST_CACHED
                    || CACHE.keySet().stream().mapToLong(String::length).sum() + source.length() > MOST_CACHED_CHARS) {
                CACHE.clear();
            }
            CACHE.put(source, known);
        }
        return known.nodes();
    }

    private List<Node> parse() {
        while (opening.find(at)) {
            if (opening.group().equals("<!--")) {
                boolean closed = lastCommentEnd >= opening.end();
                text(closed ? source.indexOf("-->", opening.end()) + 3 : opening.end());
                continue;
            }
            int end = source.indexOf(closing, opening.end());
            if (end < 0) {
                break;
            }
            text(opening.start());
            boolean tripleBraces = source.startsWith("{{{", at) && source.startsWith("}}}", end);
            tag(source.substring(opening.end(), end));
            take(end + (tripleBraces ? 3 : 2));
        }
        text(source.length());
        Node.Section unclosed = open.peek();
        if (unclosed != null) {
            throw new TemplateFault(
                    unclosed.line(), "The section \"%1$s\" is never closed. Add {{/%1$s}}.".formatted(unclosed.name()));
        }
        return top;
    }

    private void tag(String written) {
        String tag = written.replaceFirst("^\\{++", "").strip();
        char sign = tag.isEmpty() || fieldNames.contains(tag) ? ' ' : tag.charAt(0);
        String rest = sign == ' ' ? tag : tag.substring(1).strip();
        switch (sign) {
            case '#', '^' -> openSection(rest, sign == '^');
            case '/' -> closeSection(rest);
            case '&' -> field(rest);
            case '!' -> {}
            default -> field(tag);
        }
    }

    private void field(String tag) {
        List<String> parts = new ArrayList<>(List.of(tag.split(":", RenderLimits.FILTERS_PER_TAG + 2)));
        if (parts.size() > RenderLimits.FILTERS_PER_TAG + 1) {
            throw new TemplateFault(line, "A tag has more than " + RenderLimits.FILTERS_PER_TAG + " filters.");
        }
        Collections.reverse(parts);
        add(new Node.Field(parts.get(0), parts.subList(1, parts.size()), line));
    }

    private void openSection(String name, boolean negated) {
        if (open.size() == RenderLimits.SECTION_DEPTH) {
            throw new TemplateFault(line, "Sections are nested more than " + RenderLimits.SECTION_DEPTH + " deep.");
        }
        Node.Section section = new Node.Section(name, negated, new ArrayList<>(), line);
        add(section);
        open.push(section);
    }

    private void closeSection(String name) {
        Node.Section section = open.poll();
        if (section == null) {
            throw new TemplateFault(line, "{{/%1$s}} closes nothing. Remove it, or add {{#%1$s}}.".formatted(name));
        }
        if (!section.name().equals(name)) {
            throw new TemplateFault(
                    line, "Found {{/%s}}, but {{/%s}} must come first.".formatted(name, section.name()));
        }
    }

    private void text(int end) {
        if (end > at) {
            add(new Node.Text(take(end)));
        }
    }

    private String take(int end) {
        String taken = source.substring(at, end);
        line += (int) taken.chars().filter(c -> c == '\n').count();
        at = end;
        return taken;
    }

    private void add(Node node) {
        Node.Section section = open.peek();
        (section == null ? top : section.children()).add(node);
    }
}

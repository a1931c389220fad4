package dev.reprise.transfer.table;

import static java.util.Objects.requireNonNullElse;

import dev.reprise.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What separates the cells and the rows of a text. */
record Dialect(String separator, String rowEnd) {
    private static final List<String> USUAL = List.of("\t", ";", ",", "|");
    /** Typed into Quizlet's export box. */
    private static final List<String> CUSTOM = List.of("---", " -- ", " - ", " – ", " — ", " = ", "=>", "->");

    private static final Map<String, String> NAMES = Map.of(
            "tab", "\t", "comma", ",", "semicolon", ";", "pipe", "|", "colon", ":", "space", " ", "newline", "\n");
    private static final int SAMPLE_CHARS = 200_000;

    /** A name such as "tab", or the text itself, in which \t and \n may stand. */
    static String named(String written) {
        if (written.isEmpty()) {
            throw new Refusal("A separator cannot be empty. Give one such as tab, comma or semicolon.");
        }
        return NAMES.getOrDefault(
                written.toLowerCase(Locale.ROOT), written.replace("\\t", "\t").replace("\\n", "\n"));
    }

    /**
     * Those that fit best; several if the text is ambiguous.
     *
     * @param least the share of the rows that must have two cells or more
     */
    static List<Dialect> fitting(String whole, @Nullable String givenRowEnd, double least) {
        String text = whole.substring(0, Math.min(whole.length(), SAMPLE_CHARS)).strip();
        boolean oneLine = givenRowEnd == null && !text.contains("\n") && text.split(";", 3).length > 2;
        List<Dialect> inOneLine = oneLine ? fitting(text, ";", 1) : List.of();
        if (!inOneLine.isEmpty()) {
            return inOneLine;
        }
        String rowEnd = requireNonNullElse(givenRowEnd, "\n");
        List<Dialect> best = new ArrayList<>();
        double bestScore = 0;
        for (String separator : Stream.concat(USUAL.stream(), CUSTOM.stream())
                .filter(each -> !each.equals(rowEnd) && text.contains(each))
                .toList()) {
            double score = score(RowSplitter.split(text, separator, rowEnd), separator, least);
            if (score > bestScore + 1e-9) {
                best.clear();
                bestScore = score;
            }
            if (score > 0 && score > bestScore - 1e-9) {
                best.add(new Dialect(separator, rowEnd));
            }
        }
        return best;
    }

    private static double score(List<Row> all, String separator, double least) {
        int header = Columns.headerIndex(all);
        List<Row> rows = all.stream()
                .skip(Math.max(0, header))
                .dropWhile(row -> header < 0 && row.filled() < 2 && all.indexOf(row) < Math.min(3, all.size() / 2))
                .toList();
        double split = rows.stream().filter(row -> row.filled() >= 2).count() / (double) Math.max(1, rows.size());
        if (rows.isEmpty() || (split < least && header < 0)) {
            return 0;
        }
        double even = Collections.max(rows.stream()
                        .collect(Collectors.groupingBy(row -> row.cells().size(), Collectors.counting()))
                        .values())
                / (double) rows.size();
        // In prose a comma or a semicolon has a space after it, and as a separator it seldom does.
        double spaced = separator.length() > 1
                ? 0.1
                : rows.stream().filter(row -> row.cell(1).startsWith(" ")).count() / (double) rows.size();
        double misquoted = rows.stream()
                        .filter(row ->
                                row.cells().stream().anyMatch(cell -> cell.startsWith("\"") != cell.endsWith("\"")))
                        .count()
                / (double) rows.size();
        return 1
                + 2 * split
                + even / 2
                - spaced / 2
                - misquoted / 2
                + (separator.equals("\t") ? split : 0)
                + (header >= 0 ? 2 : 0);
    }

    String describe() {
        return NAMES.entrySet().stream()
                .filter(name -> name.getValue().equals(separator))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("\"" + separator + "\"");
    }
}

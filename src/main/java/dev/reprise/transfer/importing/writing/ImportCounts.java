package dev.reprise.transfer.importing.writing;

import dev.reprise.errors.Refusal;
import dev.reprise.render.markup.Html;
import dev.reprise.text.Words;
import dev.reprise.transfer.importing.ImportReport;
import dev.reprise.transfer.importing.Replaced;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Counts what an import does, as it goes. */
public final class ImportCounts {
    /**
     * The lists of problems and notes are capped, so that a deck with the same fault on every note cannot fill the
     * memory.
     */
    private static final int PROBLEMS_LISTED = 1_000;

    private static final int REPLACEMENTS_LISTED = 20;
    private static final int CHARS_SHOWN = 200;

    long setAside;
    final Set<String> replacedTemplatesets = new LinkedHashSet<>();
    private long replacedFieldsets;
    private final List<Replaced.Replacement> replacements = new ArrayList<>();

    long addedFieldsets;
    long updatedFieldsets;
    long unchangedFieldsets;
    long addedCards;
    long addedReviews;

    private final List<ImportReport.Problem> problems = new ArrayList<>();
    private long unlisted;

    private final List<String> notes = new ArrayList<>();

    void note(String message) {
        if (notes.size() < PROBLEMS_LISTED) {
            notes.add(message);
        }
    }

    /** Counts a fieldset whose text changes. Its example leaves out the fields between the first and the first that differs. */
    void replace(Supplier<String> deck, List<String> before, List<String> after) {
        replacedFieldsets++;
        if (replacements.size() < REPLACEMENTS_LISTED) {
            int same = Arrays.mismatch(before.toArray(), after.toArray());
            replacements.add(new Replaced.Replacement(deck.get(), text(before, same), text(after, same)));
        }
    }

    public Replaced replaced() {
        return new Replaced(replacedFieldsets, List.copyOf(replacements), setAside, List.copyOf(replacedTemplatesets));
    }

    private static String text(List<String> fields, int same) {
        return Words.shortened(
                IntStream.range(0, fields.size())
                        .filter(index -> index == 0 || index >= same)
                        .mapToObj(index -> Html.visibleText(fields.get(index)))
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining(" · ")),
                CHARS_SHOWN);
    }

    void problem(String file, @Nullable Integer line, String message) {
        if (problems.size() < PROBLEMS_LISTED) {
            problems.add(new ImportReport.Problem(file, line, message));
        } else {
            unlisted++;
        }
    }

    private List<ImportReport.Problem> problems() {
        List<ImportReport.Problem> all = new ArrayList<>(problems);
        if (unlisted > 0) {
            String file = all.get(all.size() - 1).file();
            all.add(new ImportReport.Problem(file, null, "And " + Words.count(unlisted, "more problem") + "."));
        }
        return all;
    }

    /** Refuses the whole import if it met any problem. */
    public void requireNoProblems() {
        List<ImportReport.Problem> all = problems();
        if (!all.isEmpty()) {
            throw new Refusal("Nothing was imported, because of " + Words.count(all.size(), "problem")
                    + " under --strict. The first: " + all.get(0).describe());
        }
    }

    public ImportReport report(long addedMedia, OfferedSettings offered) {
        return new ImportReport(
                new ImportReport.Added(addedFieldsets, addedCards, addedReviews, addedMedia),
                new ImportReport.Fieldsets(updatedFieldsets),
                new ImportReport.Fieldsets(unchangedFieldsets),
                problems(),
                Stream.of(
                                offered.notes(),
                                notes,
                                setAside == 0
                                        ? List.<String>of()
                                        : List.of("Set aside " + Words.count(setAside, "card")
                                                + " that the new version no longer makes. Their progress is kept."))
                        .flatMap(List::stream)
                        .toList(),
                offered.dayStart());
    }
}

package dev.reprise.transfer.importing;

import dev.reprise.collection.cards.Card;
import dev.reprise.errors.Refusal;
import dev.reprise.render.Faces;
import dev.reprise.render.markup.Html;
import dev.reprise.text.Words;
import dev.reprise.transfer.stream.ContentSink;
import dev.reprise.transfer.stream.ImportOptions;
import dev.reprise.transfer.stream.IncomingFieldset;
import dev.reprise.transfer.stream.Source;
import dev.reprise.transfer.stream.TextEntry;
import dev.reprise.transfer.text.ExtendedStock;
import dev.reprise.transfer.text.formats.TextFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Describes what an import would find, without writing anything.
 *
 * @param usable whether an import would take anything from it
 * @param text whether any of it is read as text, so that it has an encoding
 * @param table whether the options for tables apply
 * @param columns a description of the role of each column in the first table
 * @param first the first few cards
 * @param choices how it is read, with what is remembered of an earlier import
 */
public record ImportPreview(
        long fieldsets,
        long cards,
        boolean usable,
        boolean text,
        boolean table,
        String columns,
        List<Sample> first,
        Replaced replaced,
        List<ImportReport.Problem> problems,
        List<String> notes,
        ImportOptions choices) {
    private static final int SAMPLES = 8;
    private static final int SAMPLE_CHARS = 200;

    public record Sample(String deck, String front, String back) {}

    /** Describes a file without looking at the collection. */
    public static ImportPreview of(SourceOpener opener, Importer.Input input, Path workFile) {
        try (Source source = opener.open(input, workFile)) {
            return of(source, Replaced.NONE);
        } catch (IOException e) {
            throw Refusal.of("Cannot read " + input.name(), e);
        }
    }

    static ImportPreview of(Source source, Replaced replaced) {
        if (source instanceof TextSource text) {
            return ofText(text, replaced);
        }
        Counter counter = new Counter(source.name());
        source.readContent(counter);
        return new ImportPreview(
                counter.fieldsets,
                counter.cards,
                true,
                false,
                false,
                "",
                List.of(),
                replaced,
                counter.problems,
                List.of(),
                ImportOptions.NONE);
    }

    private static ImportPreview ofText(TextSource source, Replaced replaced) {
        List<TextEntry> entries = source.entries();
        List<Sample> first = entries.stream()
                .flatMap(entry -> entry.ordinals().stream().map(ordinal -> sample(entry, ordinal)))
                .limit(SAMPLES)
                .toList();
        boolean table = source.files().stream()
                .anyMatch(read -> read.format() == TextFormat.TABLE
                        || (read.format() == null
                                && read.file().isAlone()
                                && !read.file().text().isEmpty()));
        return new ImportPreview(
                entries.size(),
                entries.stream().mapToLong(entry -> entry.ordinals().size()).sum(),
                source.hasContent(),
                source.files().stream().anyMatch(read -> !read.file().text().isEmpty()),
                table,
                source.files().stream()
                        .flatMap(read -> read.file().found().layouts().stream())
                        .findFirst()
                        .orElse(""),
                first,
                replaced,
                source.problems(),
                source.notes(),
                source.options().ofReading());
    }

    private static Sample sample(TextEntry entry, int ordinal) {
        Faces faces = Card.draft(ordinal, entry.fieldset(), entry.templateset(), entry.deck())
                .faces();
        return new Sample(
                entry.deck(),
                Words.shortened(Html.visibleText(faces.front().html()), SAMPLE_CHARS),
                Words.shortened(Html.visibleText(faces.answer().replace(ExtendedStock.EXTRA, " · ")), SAMPLE_CHARS));
    }

    private static final class Counter implements ContentSink {
        final List<ImportReport.Problem> problems = new ArrayList<>();
        final String file;
        long fieldsets;
        long cards;

        Counter(String file) {
            this.file = file;
        }

        @Override
        public void fieldset(IncomingFieldset fieldset, double done) {
            fieldsets++;
            cards += fieldset.cards().size();
        }

        @Override
        public void problem(String message) {
            problems.add(new ImportReport.Problem(file, null, message));
        }
    }
}

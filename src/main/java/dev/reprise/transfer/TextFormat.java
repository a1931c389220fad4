package dev.reprise.transfer;

import dev.reprise.Words;
import dev.reprise.transfer.stream.ImportOptions;
import dev.reprise.transfer.table.AnkiText;
import dev.reprise.transfer.table.TableReader;
import dev.reprise.transfer.text.DeckFile;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The formats of text files, in the order in which they are tried. A new format is its reader and a line here. */
enum TextFormat {
    ANKI_TEXT(AnkiText::looksLikeOne, AnkiText::read),
    TABLE(
            file -> Set.of(".csv", ".tsv").contains(file.extension()) || TableReader.looksLikeOne(file, false),
            TableReader::read,
            "csv",
            "tsv",
            "quizlet");

    @SuppressWarnings("ImmutableEnumChecker") // These hold no state.
    private final Predicate<DeckFile> recognises;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Consumer<DeckFile> reader;

    private final String otherNames;

    TextFormat(Predicate<DeckFile> recognises, Consumer<DeckFile> reader, String... otherNames) {
        this.recognises = recognises;
        this.reader = reader;
        this.otherNames = " " + String.join(" ", otherNames) + " ";
    }

    static TextFormat named(String name) {
        return Stream.of(values())
                .filter(format -> format.otherNames.contains(" " + name.toLowerCase(Locale.ROOT) + " "))
                .findFirst()
                .orElseGet(() -> Words.oneOf(TextFormat.class, name, "--format"));
    }

    static Optional<TextFormat> of(DeckFile file) {
        ImportOptions options = file.options();
        if (options.format() != null) {
            return Optional.of(named(options.format()));
        }
        boolean describesTable = file.isAlone()
                && (options.separator() != null || options.rowSeparator() != null || options.columns() != null);
        return describesTable && !AnkiText.looksLikeOne(file)
                ? Optional.of(TABLE)
                : Stream.of(values())
                        .filter(format -> format.recognises.test(file))
                        .findFirst();
    }

    void read(DeckFile file) {
        reader.accept(file);
    }
}

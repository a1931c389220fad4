package dev.reprise.cli.commands;

import dev.reprise.transfer.importing.SourceOpener;
import dev.reprise.transfer.stream.ImportOptions;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for reading text files and tables. */
final class ImportFlags {
    @Option(
            names = "--deck",
            paramLabel = "NAME",
            description = "The deck for a file's cards, or above a folder's decks.")
    @Nullable
    String deck;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            completionCandidates = Formats.class,
            description = "The format of text files (default: by content): ${COMPLETION-CANDIDATES}.")
    @Nullable
    String format;

    @Option(names = "--encoding", paramLabel = "NAME", description = "Their encoding, such as windows-1251.")
    @Nullable
    String encoding;

    @Option(
            names = "--separator",
            paramLabel = "TEXT",
            description = "Between the cells of a table: tab, comma, semicolon, or any text.")
    @Nullable
    String separator;

    @Option(names = "--row-separator", paramLabel = "TEXT", description = "Between its rows (default: a line end).")
    @Nullable
    String rowSeparator;

    @Option(names = "--header", negatable = true, description = "Whether its first row names the columns.")
    @Nullable
    Boolean header;

    @Option(
            names = "--columns",
            paramLabel = "LIST",
            description = "What each holds, as in front,back,extra,tags,deck,skip.")
    @Nullable
    String columns;

    @Option(names = "--reversed", negatable = true, description = "Also make a card from back to front.")
    @Nullable
    Boolean reversed;

    @Option(names = "--html", negatable = true, description = "Its cells are HTML, not text.")
    @Nullable
    Boolean html;

    @Option(
            names = "--replace",
            negatable = true,
            description = "Whether it is a new version of an earlier file (default: by its name and its cards).")
    @Nullable
    Boolean replace;

    static final class Formats implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return SourceOpener.textFormats().iterator();
        }
    }

    ImportOptions options() {
        return new ImportOptions(
                format, encoding, separator, rowSeparator, header, columns, deck, reversed, html, replace);
    }
}

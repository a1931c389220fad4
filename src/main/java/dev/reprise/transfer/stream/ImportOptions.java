package dev.reprise.transfer.stream;

import org.jspecify.annotations.Nullable;

/**
 * Options for reading text files and tables. A null option is detected from the content.
 *
 * @param columns the role of each column, separated by commas: front, back, extra, tags, deck or skip
 * @param deck the deck for a file's cards, or the parent of a folder's decks
 * @param replace whether the input is a new version of an earlier import, and so may change those cards
 */
public record ImportOptions(
        @Nullable String format,
        @Nullable String encoding,
        @Nullable String separator,
        @Nullable String rowSeparator,
        @Nullable Boolean header,
        @Nullable String columns,
        @Nullable String deck,
        @Nullable Boolean reversed,
        @Nullable Boolean html,
        @Nullable Boolean replace) {
    public static final ImportOptions NONE =
            new ImportOptions(null, null, null, null, null, null, null, null, null, null);

    /** Returns the options that say how to read a file, without those that say where its cards go. */
    public ImportOptions ofReading() {
        return new ImportOptions(
                format, encoding, separator, rowSeparator, header, columns, null, reversed, html, null);
    }

    /** Fills in from earlier options what these leave open. */
    public ImportOptions or(ImportOptions earlier) {
        return new ImportOptions(
                format == null ? earlier.format : format,
                encoding == null ? earlier.encoding : encoding,
                separator == null ? earlier.separator : separator,
                rowSeparator == null ? earlier.rowSeparator : rowSeparator,
                header == null ? earlier.header : header,
                columns == null ? earlier.columns : columns,
                deck,
                reversed == null ? earlier.reversed : reversed,
                html == null ? earlier.html : html,
                replace);
    }
}

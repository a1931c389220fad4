package dev.reprise.transfer.table;

import dev.reprise.Json;
import dev.reprise.collection.Fieldset;
import dev.reprise.collection.Templateset;
import dev.reprise.transfer.stream.Selection;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;

/**
 * Writes fieldsets for a spreadsheet: four fixed columns, a column for each field name, and last the definition of each
 * templateset, on the first row that uses it.
 */
public final class FieldsetCsv {
    static final List<String> LEADING = List.of("guid", "templateset", "deck", "tags");
    static final String DEFINITION = "templates";
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();

    private FieldsetCsv() {}

    public static void write(Selection selection, Writer out) throws IOException {
        Set<String> names = new LinkedHashSet<>();
        selection.forEach(group -> names.addAll(group.templateset().fieldNames()));
        // Without a byte-order mark Excel reads the file in a legacy code page.
        out.write('\uFEFF');
        print(
                out,
                Stream.of(LEADING, names, List.of(DEFINITION))
                        .flatMap(Collection::stream)
                        .toList());
        Set<Long> defined = new HashSet<>();
        selection.forEach(group -> {
            Fieldset fieldset = group.fieldset();
            Templateset set = group.templateset();
            String deck =
                    group.cards().isEmpty() ? "" : group.cards().get(0).deck().name();
            List<String> row =
                    new ArrayList<>(List.of(fieldset.guid(), set.name(), deck, String.join(" ", fieldset.tags())));
            List<String> own = set.fieldNames();
            names.forEach(name -> row.add(fieldset.field(own.indexOf(name))));
            row.add(defined.add(set.id()) ? Json.write(set.withId(0)) : "");
            print(out, row);
        });
    }

    private static void print(Writer out, List<String> cells) {
        try {
            FORMAT.printRecord(out, cells.stream().map(FormulaGuard::add).toArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package dev.reprise;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.support.WithLearner;
import dev.reprise.text.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each table has one class that writes it, so that one place knows what must change along with it. */
class TableOwnersTest extends WithLearner {
    private static final Map<String, String> OWNERS = Stream.of("""
    CardTable: cards deckcounts duecounts intervalcounts
    Revlog: revlog
    DailyStats: dailystats
    UndoLog: undo
    Receipts: receipts
    ChangeLog: changes changedcards changedfieldsets changeddecks changedtypes
    ErasedCards: erasedcards
    ImportChoices: importchoices
    Decks: decks
    Fieldsets: fieldsets
    SearchText: searchtext
    Templatesets: templatesets templates
    Originals: fieldsetoriginals templatesetoriginals
    Origins: origins
    SrfIds: srfids
    Gaps: gaps
    Exchanged: foldercards folderaliases folderrows
    LinkedFiles: linkedfiles
    ImportedCards: importedcards
    AnkiStates: ankicards
    AnkiRecords: ankirecords
    MediaTable: media
    Meta: meta""".split("\n"))
            .flatMap(line -> Stream.of(line.split(":? "))
                    .skip(1)
                    .map(table -> Map.entry(table, line.substring(0, line.indexOf(':')))))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    /** Where a statement does not spell out its table, the rest of the match is no table's name, and the test fails. */
    private static final Pattern WRITE = Pattern.compile(
            "\\b(?:(?:INSERT|REPLACE)(?: OR \\w+)?\\s+INTO|(?<!DO )UPDATE(?: OR \\w+)?|DELETE\\s+FROM)\\s+([a-z]+|[\"%])");

    private static final Pattern REPOSITORY =
            Pattern.compile("\\b(Deck|Fieldset|Templateset|Template)Repository\\.class");
    private static final Pattern SCRIPT = Pattern.compile("db\\.script\\(\"(.*?)\"");

    @Test
    void everyTableHasAnOwner() {
        assertThat(
                        learner.rows(
                                "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT IN ('sqlite_sequence', 'flyway_schema_history')"))
                .containsExactlyInAnyOrderElementsOf(OWNERS.keySet());
    }

    @Test
    void onlyItsOwnerWritesATable() throws IOException {
        Set<Map.Entry<String, String>> writers = new HashSet<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            // PackageRows fills the database of an exported package, whose tables are Anki's.
            for (Path file : files.filter(Files::isRegularFile)
                    .filter(file -> !file.endsWith("PackageRows.java"))
                    .toList()) {
                tablesWrittenBy(Files.readString(file))
                        .forEach(table -> writers.add(
                                Map.entry(table, file.getFileName().toString().replace(".java", ""))));
            }
        }
        assertThat(writers).containsExactlyInAnyOrderElementsOf(OWNERS.entrySet());
    }

    private static Stream<String> tablesWrittenBy(String source) {
        return Stream.of(
                        WRITE.matcher(source).results().map(match -> match.group(1)),
                        REPOSITORY
                                .matcher(source)
                                .results()
                                .map(match -> match.group(1).toLowerCase(Locale.ROOT) + "s"),
                        SCRIPT.matcher(source)
                                .results()
                                .flatMap(match -> tablesWrittenBy(Resources.text(match.group(1)))))
                .flatMap(tables -> tables);
    }
}

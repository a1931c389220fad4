package dev.reprise.transfer.importing;

import dev.reprise.collection.sources.LinkedRoot;
import dev.reprise.storage.Database;
import dev.reprise.text.Json;
import dev.reprise.transfer.importing.writing.EntryPlan;
import dev.reprise.transfer.importing.writing.Origins;
import dev.reprise.transfer.matching.SourceNames;
import dev.reprise.transfer.stream.ImportOptions;
import dev.reprise.transfer.stream.Source;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;

/** Remembers how the learner said that a file should be read, and reads its next version in the same way. */
@Component
class ImportChoices {
    private final Database db;
    private final Origins origins;
    private final LinkedRoot linkedRoot;

    ImportChoices(Database db, Origins origins, LinkedRoot linkedRoot) {
        this.db = db;
        this.origins = origins;
        this.linkedRoot = linkedRoot;
    }

    /**
     * Opens a source with the given options. Those that are left open are filled in from an earlier import, if the source then
     * turns out to be a new version of it.
     */
    Source open(ImportOptions given, Function<ImportOptions, Source> opener) {
        Source plain = opener.apply(given);
        Map<String, ImportOptions> stored = plain instanceof TextSource ? stored() : Map.of();
        if (stored.isEmpty()) {
            return plain;
        }
        TextSource text = (TextSource) plain;
        // Read without its choices, a file may match nothing, so a similar name is also worth a try.
        List<String> candidates = Stream.concat(
                        earlierFiles(text).stream().filter(stored::containsKey),
                        stored.keySet().stream()
                                .filter(file -> text.keys().stream().anyMatch(key -> SourceNames.areAlike(file, key))))
                .toList();
        for (ImportOptions earlier :
                candidates.stream().map(stored::get).distinct().toList()) {
            if (given.or(earlier).equals(given)) {
                return plain;
            }
            if (opener.apply(given.or(earlier)) instanceof TextSource again
                    && earlierFiles(again).stream().map(stored::get).anyMatch(earlier::equals)) {
                again.noteRememberedChoices();
                return again;
            }
        }
        return plain;
    }

    /** Runs in the import's transaction, after the source has been written. */
    void save(TextSource source) {
        ImportOptions choices = source.options().ofReading();
        for (String key : source.keys()) {
            db.sql("DELETE FROM importchoices WHERE file = ?").param(key).update();
            if (!choices.equals(ImportOptions.NONE)) {
                db.sql("INSERT INTO importchoices VALUES (?, ?)")
                        .params(key, Json.write(choices))
                        .update();
            }
        }
        db.sql("DELETE FROM importchoices WHERE file NOT IN (SELECT file FROM origins)")
                .update();
    }

    /** Returns whether any entry of a source is here already. */
    boolean isKnown(TextSource source) {
        return source.entries().stream().anyMatch(entry -> entry.guid() != null || entry.firstGuid() != null)
                || !earlierFiles(source).isEmpty();
    }

    private List<String> earlierFiles(TextSource source) {
        return db.read(() -> new EntryPlan(source.batch(), origins, linkedRoot.containsFile())
                .steps().stream()
                        .filter(step -> !step.skipped())
                        .map(EntryPlan.Step::old)
                        .filter(Objects::nonNull)
                        .map(old -> old.sides().file())
                        .distinct()
                        .toList());
    }

    private Map<String, ImportOptions> stored() {
        Map<String, ImportOptions> stored = new LinkedHashMap<>();
        db.sql("SELECT file, json FROM importchoices").query((RowCallbackHandler)
                row -> stored.put(row.getString(1), Json.MAPPER.readValue(row.getString(2), ImportOptions.class)));
        return stored;
    }
}

package dev.reprise.transfer;

import dev.reprise.Refusal;
import dev.reprise.Words;
import dev.reprise.collection.MediaBatch;
import dev.reprise.collection.MediaFolder;
import dev.reprise.settings.Settings;
import dev.reprise.storage.DataDirectory;
import dev.reprise.storage.Database;
import dev.reprise.storage.Scratch;
import dev.reprise.transfer.anki.AnkiPackage;
import dev.reprise.transfer.stream.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Imports files, all or nothing: one transaction holds them all, and their media stand or fall with it. */
@Component
public class Importer {
    /** @param name what to call the file in messages */
    public record Input(Path file, String name) {}

    private final Database db;
    private final DataDirectory directory;
    private final MediaFolder mediaFolder;
    private final Settings settings;
    private final SourceWriter.Stores stores;

    Importer(
            Database db,
            DataDirectory directory,
            MediaFolder mediaFolder,
            Settings settings,
            SourceWriter.Stores stores) {
        this.db = db;
        this.directory = directory;
        this.mediaFolder = mediaFolder;
        this.settings = settings;
        this.stores = stores;
    }

    /** @param strict whether any problem refuses the whole import */
    public ImportReport importFiles(List<Input> inputs, boolean strict, ImportProgress progress) {
        removeLeftovers();
        try (Scratch scratch = Scratch.create(directory)) {
            List<Source> sources = new ArrayList<>();
            try {
                for (Input input : inputs) {
                    progress.update("Unpacking", (double) sources.size() / inputs.size());
                    Path database = scratch.resolve("collection-" + sources.size());
                    sources.add(AnkiPackage.open(input.file(), input.name(), database, settings.studyDays()));
                }
                return write(sources, scratch, strict, progress);
            } finally {
                for (Source source : sources) {
                    source.close();
                }
            }
        } catch (IOException e) {
            throw Refusal.of("Cannot import into " + directory.root(), e);
        }
    }

    public ImportReport importSample() {
        try (Scratch scratch = Scratch.create(directory)) {
            return write(List.of(new SampleDeck()), scratch, true, ImportProgress.UNHEARD);
        } catch (IOException e) {
            throw Refusal.of("Cannot import into " + directory.root(), e);
        }
    }

    /** Clears away what an import that was killed left behind. */
    public void removeLeftovers() {
        try {
            for (Scratch abandoned : Scratch.abandoned(directory)) {
                new MediaBatch(db, mediaFolder, abandoned).close();
                abandoned.close();
            }
        } catch (IOException e) {
            throw Refusal.of("Cannot clear the temporary files in " + directory.root(), e);
        }
    }

    private ImportReport write(List<Source> sources, Scratch scratch, boolean strict, ImportProgress progress)
            throws IOException {
        try (MediaBatch batch = new MediaBatch(db, mediaFolder, scratch)) {
            Map<Source, SourceMedia> staged = new LinkedHashMap<>();
            for (Source source : sources) {
                SourceMedia media = new SourceMedia(batch);
                source.readMedia((name, content, done) -> {
                    media.stage(name, content);
                    progress.update("Copying media", done);
                });
                staged.put(source, media);
            }
            return db.write(() -> {
                ImportTally counts = new ImportTally();
                staged.forEach((source, media) -> {
                    try (SourceWriter writer = new SourceWriter(stores, source.name(), media, counts, progress)) {
                        source.readContent(writer);
                        writer.finish();
                    }
                });
                List<ImportReport.Problem> problems = counts.problems();
                if (strict && !problems.isEmpty()) {
                    throw new Refusal("Nothing was imported, because of " + Words.count(problems.size(), "problem")
                            + " under --strict. The first: " + problems.get(0).describe());
                }
                progress.update("Saving", 1);
                return counts.report(batch.publish());
            });
        }
    }
}

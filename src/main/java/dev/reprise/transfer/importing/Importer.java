package dev.reprise.transfer.importing;

import dev.reprise.assistant.Gap;
import dev.reprise.assistant.Gaps;
import dev.reprise.collection.media.MediaBatch;
import dev.reprise.collection.media.MediaFolder;
import dev.reprise.errors.Refusal;
import dev.reprise.settings.Machine;
import dev.reprise.settings.Settings;
import dev.reprise.storage.DataDirectory;
import dev.reprise.storage.Database;
import dev.reprise.storage.DiskQuota;
import dev.reprise.storage.WorkFolder;
import dev.reprise.storage.backup.Backups;
import dev.reprise.study.log.DueAlignment;
import dev.reprise.tasks.TaskMonitor;
import dev.reprise.transfer.importing.writing.ImportCounts;
import dev.reprise.transfer.importing.writing.OfferedSettings;
import dev.reprise.transfer.importing.writing.SourceImport;
import dev.reprise.transfer.importing.writing.SourceMedia;
import dev.reprise.transfer.importing.writing.SourceWriter;
import dev.reprise.transfer.stream.ImportOptions;
import dev.reprise.transfer.stream.KnownContent;
import dev.reprise.transfer.stream.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** Imports files atomically. All files share one transaction, and their media are kept only if it commits. */
@Component
public class Importer {
    public static final String SAMPLE_DECK = SampleDeck.DECK;

    /** @param name what to call the file in messages */
    public record Input(Path file, String name, boolean uploaded) {
        public Input(Path file, String name) {
            this(file, name, false);
        }
    }

    private final Database db;
    private final DataDirectory directory;
    private final MediaFolder mediaFolder;
    private final Settings settings;
    private final Backups backups;
    private final Machine machine;
    private final DueAlignment alignment;
    private final SourceWriter.Stores stores;
    private final DiskQuota quota;
    private final Gaps gaps;
    private final ImportChoices choices;

    Importer(
            Database db,
            DataDirectory directory,
            MediaFolder mediaFolder,
            Settings settings,
            Backups backups,
            Machine machine,
            DueAlignment alignment,
            SourceWriter.Stores stores,
            DiskQuota quota,
            Gaps gaps,
            ImportChoices choices) {
        this.choices = choices;
        this.gaps = gaps;
        this.db = db;
        this.directory = directory;
        this.mediaFolder = mediaFolder;
        this.settings = settings;
        this.backups = backups;
        this.machine = machine;
        this.alignment = alignment;
        this.stores = stores;
        this.quota = quota;
    }

    /** Returns an opener that sends nothing to the assistant. */
    public SourceOpener opener(ImportOptions options) {
        return opener(options, gaps::known);
    }

    public SourceOpener opener(ImportOptions options, Function<String, Gap> gapSource) {
        KnownContent known = new KnownContent(
                stores.templatesets().offered(),
                guid -> db.numbers("SELECT templateset_id FROM fieldsets WHERE guid = ?", guid).stream()
                        .findFirst(),
                machine.home(),
                gapSource);
        return new SourceOpener(machine, settings.studyDays(), known, options);
    }

    /**
     * Opens the files, makes a backup, and imports them.
     *
     * @param strict whether any problem cancels the whole import
     */
    public ImportReport importFiles(List<Input> inputs, ImportOptions options, boolean strict, TaskMonitor progress) {
        return importFiles(inputs, options, strict ? Veto.PROBLEMS : Veto.NONE, UnaryOperator.identity(), progress);
    }

    /** @param adapter wraps each source once it has been opened */
    public ImportReport importFiles(
            List<Input> inputs, ImportOptions options, Veto veto, UnaryOperator<Source> adapter, TaskMonitor progress) {
        removeLeftovers();
        try (WorkFolder workFolder = WorkFolder.create(directory);
                OpenSources open = new OpenSources()) {
            String names = inputs.stream()
                    .map(input -> input.name().replaceFirst(".*[/\\\\](?=.)", ""))
                    .collect(Collectors.joining(", "));
            Function<String, Gap> asking = gaps.asking();
            List<Source> sources = backups.makeDuring("import", names, () -> {
                List<Source> opened = open.open(inputs, input -> open(input, options, asking, workFolder), progress);
                progress.update("Making a backup", 0);
                return opened;
            });
            return importSources(sources.stream().map(adapter).toList(), workFolder, veto, progress);
        } catch (IOException e) {
            throw Refusal.of("Cannot import into " + directory.root(), e);
        }
    }

    /** Describes an import. What it would replace is found by running it and rolling it back, so the two cannot disagree. */
    public ImportPreview preview(Input input, ImportOptions options) {
        try (WorkFolder workFolder = WorkFolder.create(directory);
                Source source = open(input, options, gaps::known, workFolder)) {
            boolean mayReplace = source instanceof TextSource text
                    ? choices.isKnown(text)
                    : !stores.templatesets().ids().isEmpty();
            return ImportPreview.of(source, mayReplace ? rehearse(source, workFolder) : Replaced.NONE);
        } catch (IOException e) {
            throw Refusal.of("Cannot read " + input.name(), e);
        }
    }

    private Replaced rehearse(Source source, WorkFolder workFolder) throws IOException {
        try {
            importSources(List.of(source), workFolder, Veto.ALWAYS, TaskMonitor.NONE);
            throw new IllegalStateException("A rehearsal was committed");
        } catch (Replaced.Unconfirmed ended) {
            return ended.replaced();
        }
    }

    private Source open(Input input, ImportOptions given, Function<String, Gap> gapSource, WorkFolder workFolder) {
        return choices.open(
                given,
                options -> opener(options, gapSource).open(input, workFolder.resolve("source-" + UUID.randomUUID())));
    }

    /** Stages the media, then reads, matches and writes the cards in one transaction, and returns the report. */
    private ImportReport importSources(List<Source> sources, WorkFolder workFolder, Veto veto, TaskMonitor progress)
            throws IOException {
        ImportCounts counts = new ImportCounts();
        OfferedSettings offered = new OfferedSettings(settings, db.number("SELECT sum(cards) FROM deckcounts") == 0);
        try (MediaBatch media = new MediaBatch(db, mediaFolder, workFolder)) {
            List<SourceImport> jobs = new ArrayList<>();
            for (Source source : sources) {
                jobs.add(new SourceImport(
                        source, SourceMedia.stage(source, media, progress), counts, offered, progress));
            }
            ImportReport report = quota.write(() -> {
                alignment.align();
                Map<String, String> renamed = media.claimNames();
                jobs.forEach(job -> job.media().follow(renamed));
                jobs.forEach(job -> SourceWriter.write(stores, job));
                veto.check(counts);
                sources.stream()
                        .filter(TextSource.class::isInstance)
                        .map(TextSource.class::cast)
                        .filter(text -> !text.batch().linked())
                        .forEach(choices::save);
                progress.update("Saving", 1);
                return counts.report(media.publish(), offered);
            });
            offered.save();
            return report;
        }
    }

    public ImportReport importSample() {
        return importWithoutBackup(new SampleDeck());
    }

    /** Imports a source without making a backup. Use this only for a source that can be read again at any time. */
    public ImportReport importWithoutBackup(Source source) {
        try (WorkFolder workFolder = WorkFolder.create(directory)) {
            return importSources(List.of(source), workFolder, Veto.NONE, TaskMonitor.NONE);
        } catch (IOException e) {
            throw Refusal.of("Cannot import into " + directory.root(), e);
        }
    }

    /**
     * Imports an srf database found in the data directory, but only while the collection has no decks, as when it is
     * first opened.
     */
    public Optional<ImportReport> adopt(Path srfDatabase) {
        if (db.number("SELECT count(*) FROM decks") > 0) {
            return Optional.empty();
        }
        return Optional.of(importFiles(
                List.of(new Input(srfDatabase, srfDatabase.toString())), ImportOptions.NONE, false, TaskMonitor.NONE));
    }

    /** Removes the temporary files and media that a killed import left behind. */
    public void removeLeftovers() {
        try {
            for (WorkFolder abandoned : WorkFolder.abandoned(directory)) {
                new MediaBatch(db, mediaFolder, abandoned).close();
                abandoned.close();
            }
        } catch (IOException e) {
            throw Refusal.of("Cannot clear the temporary files in " + directory.root(), e);
        }
    }
}

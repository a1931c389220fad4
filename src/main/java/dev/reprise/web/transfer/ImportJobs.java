package dev.reprise.web.transfer;

import dev.reprise.NotFound;
import dev.reprise.Refusal;
import dev.reprise.storage.DataDirectory;
import dev.reprise.storage.Scratch;
import dev.reprise.transfer.ImportProgress;
import dev.reprise.transfer.Importer;
import dev.reprise.transfer.Inspection;
import dev.reprise.transfer.stream.ImportOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Imports uploads one at a time in the background, so that a page can follow their progress. */
@Component
class ImportJobs implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ImportJobs.class);
    private static final int JOBS_REMEMBERED = 50;

    private final Importer importer;
    private final DataDirectory directory;
    private final ExecutorService worker = Executors.newSingleThreadExecutor();
    private final Map<String, ImportStatus> jobs = new LinkedHashMap<>();

    ImportJobs(Importer importer, DataDirectory directory) {
        this.importer = importer;
        this.directory = directory;
        worker.execute(importer::removeLeftovers);
    }

    Inspection preview(String name, InputStream upload, ImportOptions options) {
        try (Scratch scratch = receive(name, upload)) {
            return Inspection.of(importer.readers(options), input(scratch, name), scratch);
        }
    }

    ImportStatus start(String name, InputStream upload, ImportOptions options) {
        Scratch scratch = receive(name, upload);
        String id = UUID.randomUUID().toString();
        put(new ImportStatus(id, "Waiting", 0, null, null));
        worker.execute(() -> {
            ImportStatus outcome;
            try (scratch) {
                outcome = run(id, input(scratch, name), options);
            }
            put(outcome);
        });
        return status(id);
    }

    synchronized ImportStatus status(String id) {
        ImportStatus status = jobs.get(id);
        if (status == null) {
            throw new NotFound("This import is not known; the server may have restarted. Importing again is safe.");
        }
        return status;
    }

    @Override
    public void close() {
        worker.shutdownNow();
    }

    private Scratch receive(String name, InputStream upload) {
        Scratch scratch = Scratch.create(directory);
        try {
            // In a folder of its own, so that a text file finds nothing beside it.
            Files.createDirectory(scratch.resolve("upload"));
            Files.copy(upload, input(scratch, name).file());
            return scratch;
        } catch (IOException e) {
            scratch.close();
            throw Refusal.of("The upload of " + name + " failed", e);
        }
    }

    private static Importer.Input input(Scratch scratch, String name) {
        return new Importer.Input(scratch.resolve("upload/file"), name, true);
    }

    private ImportStatus run(String id, Importer.Input input, ImportOptions options) {
        try {
            ImportProgress progress = (stage, done) -> put(new ImportStatus(id, stage, done, null, null));
            return new ImportStatus(
                    id, "Done", 1, importer.importFiles(List.of(input), options, false, progress), null);
        } catch (Refusal e) {
            return new ImportStatus(id, "Refused", 1, null, e.getMessage());
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.error("An import failed", e);
            return new ImportStatus(id, "Refused", 1, null, "The import failed. The server's log has the details.");
        }
    }

    private synchronized void put(ImportStatus status) {
        jobs.put(status.id(), status);
        if (jobs.size() > JOBS_REMEMBERED) {
            jobs.remove(jobs.keySet().iterator().next());
        }
    }
}

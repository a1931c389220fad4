package dev.reprise.transfer.exporting;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.reprise.collection.cards.CardFilter;
import dev.reprise.collection.cards.Cards;
import dev.reprise.collection.media.MediaFolder;
import dev.reprise.errors.Refusal;
import dev.reprise.files.AtomicFile;
import dev.reprise.storage.DataDirectory;
import dev.reprise.storage.Database;
import dev.reprise.storage.WorkFolder;
import dev.reprise.study.log.Revlog;
import dev.reprise.transfer.anki.export.PackageWriter;
import dev.reprise.transfer.linked.LinkedFolder;
import dev.reprise.transfer.stream.ExportSelection;
import dev.reprise.transfer.table.FieldsetCsv;
import dev.reprise.transfer.table.RevlogCsv;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.springframework.stereotype.Component;

/** Writes cards to a file, from one snapshot of the collection. */
@Component
public class Exporter {
    public record Request(ExportFormat format, CardFilter filter, boolean withProgress) {}

    private final Database db;
    private final DataDirectory directory;
    private final Cards cards;
    private final PackageWriter packages;
    private final Revlog revlog;
    private final MediaFolder media;
    private final LinkedFolder linked;
    private final ExportRemarks remarks;

    Exporter(
            Database db,
            DataDirectory directory,
            Cards cards,
            PackageWriter packages,
            Revlog revlog,
            MediaFolder media,
            LinkedFolder linked,
            ExportRemarks remarks) {
        this.remarks = remarks;
        this.db = db;
        this.directory = directory;
        this.cards = cards;
        this.packages = packages;
        this.revlog = revlog;
        this.media = media;
        this.linked = linked;
    }

    /** Refuses a request as {@link #export} would, or else returns what the learner should know of it, such as what it leaves out. */
    public List<String> check(Request request) {
        return db.read(() -> {
            countOrRefuse(request);
            return remarks.of(request);
        });
    }

    /** Exports the selected cards and returns their number. A single-file export is written atomically. */
    public long export(Request request, Path file) {
        return db.read(() -> {
            long count = countOrRefuse(request);
            if (linked.root()
                    .filter(root -> file.toAbsolutePath()
                            .normalize()
                            .startsWith(root.toAbsolutePath().normalize()))
                    .isPresent()) {
                throw new Refusal("Reprise never writes cards into the linked folder. Export to another place.");
            }
            ExportSelection selection =
                    new ExportSelection(cards, request.filter(), revlog, media, request.withProgress());
            try {
                if (request.format() != ExportFormat.MARKDOWN) {
                    AtomicFile.write(file, out -> write(request, selection, out));
                } else if (requireNonNullElse(file.toFile().list(), new String[0]).length == 0) {
                    MarkdownExport.write(selection, file);
                } else {
                    throw new Refusal(file + " is not empty. Give a new folder.");
                }
            } catch (IOException e) {
                throw Refusal.of("Cannot write " + file, e);
            }
            return count;
        });
    }

    private long countOrRefuse(Request request) {
        if (request.format() == ExportFormat.COLPKG && !(request.filter().isAll() && request.withProgress())) {
            throw new Refusal(
                    "A .colpkg replaces all that Anki has, so it always holds every card with its progress. For a part, export an .apkg.");
        }
        long count = cards.count(request.filter());
        if (count == 0) {
            throw new Refusal(
                    request.filter().isAll()
                            ? "There are no cards to export."
                            : "No cards match, so there is nothing to export.");
        }
        return count;
    }

    private void write(Request request, ExportSelection selection, OutputStream out) throws IOException {
        Writer text = new OutputStreamWriter(out, UTF_8);
        switch (request.format()) {
            case CSV -> FieldsetCsv.write(selection, text);
            case REVLOG -> RevlogCsv.write(db, request.filter(), text);
            default -> {
                try (WorkFolder workFolder = WorkFolder.create(directory)) {
                    packages.write(
                            selection, request.format() == ExportFormat.COLPKG, workFolder.resolve("collection"), out);
                }
            }
        }
        text.flush();
    }
}

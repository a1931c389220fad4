package dev.reprise.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reprise.AtomicFile;
import dev.reprise.Refusal;
import dev.reprise.collection.CardFilter;
import dev.reprise.collection.Cards;
import dev.reprise.collection.Decks;
import dev.reprise.collection.MediaFolder;
import dev.reprise.settings.Settings;
import dev.reprise.storage.DataDirectory;
import dev.reprise.storage.Database;
import dev.reprise.storage.Scratch;
import dev.reprise.study.Revlog;
import dev.reprise.transfer.anki.PackageWriter;
import dev.reprise.transfer.stream.Selection;
import dev.reprise.transfer.table.FieldsetCsv;
import dev.reprise.transfer.table.RevlogCsv;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Clock;
import org.springframework.stereotype.Component;

/** Writes cards to a file, from one snapshot of the collection. */
@Component
public class Exporter {
    public record Request(ExportFormat format, CardFilter filter, boolean withProgress) {}

    private final Database db;
    private final DataDirectory directory;
    private final Cards cards;
    private final Decks decks;
    private final Revlog revlog;
    private final MediaFolder media;
    private final Settings settings;
    private final Clock clock;

    Exporter(
            Database db,
            DataDirectory directory,
            Cards cards,
            Decks decks,
            Revlog revlog,
            MediaFolder media,
            Settings settings,
            Clock clock) {
        this.db = db;
        this.directory = directory;
        this.cards = cards;
        this.decks = decks;
        this.revlog = revlog;
        this.media = media;
        this.settings = settings;
        this.clock = clock;
    }

    /** Returns the number of cards. The file appears whole or not at all. */
    public long export(Request request, Path file) {
        return db.read(() -> {
            long count = cards.count(request.filter());
            if (count == 0) {
                throw new Refusal(
                        request.filter().isAll()
                                ? "There are no cards to export."
                                : "No cards match, so there is nothing to export.");
            }
            try {
                AtomicFile.write(file, out -> write(request, out));
            } catch (IOException e) {
                throw Refusal.of("Cannot write " + file, e);
            }
            return count;
        });
    }

    private void write(Request request, OutputStream out) throws IOException {
        Selection selection = new Selection(cards, request.filter(), revlog, media, request.withProgress());
        Writer text = new OutputStreamWriter(out, UTF_8);
        switch (request.format()) {
            case CSV -> FieldsetCsv.write(selection, text);
            case REVLOG -> RevlogCsv.write(db, request.filter(), text);
            case APKG -> {
                try (Scratch scratch = Scratch.create(directory)) {
                    PackageWriter.write(
                            selection,
                            decks.all(),
                            settings.studyDays(),
                            clock.millis(),
                            scratch.resolve("collection"),
                            out);
                }
            }
        }
        text.flush();
    }
}

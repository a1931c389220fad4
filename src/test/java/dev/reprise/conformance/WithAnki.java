package dev.reprise.conformance;

import dev.reprise.collection.cards.CardFilter;
import dev.reprise.collection.cards.CardListing;
import dev.reprise.support.WithLearner;
import dev.reprise.transfer.exporting.ExportFormat;
import dev.reprise.transfer.exporting.Exporter;
import dev.reprise.transfer.importing.ImportReport;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;

/** Gives each test Anki's engine and a learner, on one clock and in one zone, where it is now about noon. */
@Tag("slow")
abstract class WithAnki extends WithLearner {
    protected ZoneOffset zone;
    protected Anki anki;

    @BeforeEach
    void startAnki() throws IOException {
        liveWhereItIs(12);
    }

    @AfterEach
    void stopAnki() {
        if (anki != null) {
            anki.close();
        }
    }

    protected void liveWhereItIs(int hour) throws IOException {
        stopAnki();
        zone = Anki.zoneWhereItIs(hour);
        anki = new Anki(zone);
        learner.restart("timeZone=" + zone);
    }

    protected Anki.Profile profile(String name) {
        return anki.profile(folder.resolve(name));
    }

    protected ImportReport bring(Path file) {
        learner.clock.set(Instant.now());
        return learner.imports(file);
    }

    protected Path export(ExportFormat format) {
        Path file = folder.resolve("back." + format.extension());
        learner.bean(Exporter.class).export(new Exporter.Request(format, CardFilter.ALL, true), file);
        return file;
    }

    protected static String key(CardListing card) {
        return card.guid() + "/" + card.ordinal();
    }
}

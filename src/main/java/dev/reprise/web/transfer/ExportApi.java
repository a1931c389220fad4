package dev.reprise.web.transfer;

import dev.reprise.collection.decks.Deck;
import dev.reprise.collection.search.Search;
import dev.reprise.files.Zips;
import dev.reprise.settings.StudyClock;
import dev.reprise.storage.DataDirectory;
import dev.reprise.storage.WorkFolder;
import dev.reprise.transfer.exporting.ExportFormat;
import dev.reprise.transfer.exporting.Exporter;
import dev.reprise.web.Downloads;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ExportApi {

    private final Exporter exporter;
    private final Search search;
    private final DataDirectory directory;
    private final StudyClock clock;

    ExportApi(Exporter exporter, Search search, DataDirectory directory, StudyClock clock) {
        this.exporter = exporter;
        this.search = search;
        this.directory = directory;
        this.clock = clock;
    }

    /** Refuses as the export would, or else says what it leaves out. */
    @GetMapping("/api/v1/export/check")
    Map<String, List<String>> check(
            @RequestParam(defaultValue = "") String q,
            @RequestParam(defaultValue = "apkg") String format,
            @RequestParam(defaultValue = "true") boolean progress) {
        return Map.of(
                "remarks",
                exporter.check(new Exporter.Request(ExportFormat.named(format), search.filter(q), progress)));
    }

    @GetMapping("/api/v1/export")
    void download(
            @RequestParam(defaultValue = "") String q,
            @RequestParam(defaultValue = "apkg") String format,
            @RequestParam(defaultValue = "true") boolean progress,
            HttpServletResponse response)
            throws IOException {
        ExportFormat chosen = ExportFormat.named(format);

        try (WorkFolder workFolder = WorkFolder.create(directory)) {
            Path file = workFolder.resolve("export");
            exporter.export(new Exporter.Request(chosen, search.filter(q), progress), file);
            String stem = Search.deckName(q).orElse("Reprise").replace(Deck.SEPARATOR, " - ");
            String name =
                    stem + (chosen == ExportFormat.REVLOG ? " history " : " ") + LocalDate.ofEpochDay(clock.today());
            if (chosen == ExportFormat.MARKDOWN) {
                Zips.pack(file, workFolder.resolve("zip"));
                Downloads.send(workFolder.resolve("zip"), name + ".zip", response);
            } else {
                Downloads.send(file, name + "." + chosen.extension(), response);
            }
        }
    }
}

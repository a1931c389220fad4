package dev.reprise.transfer.exporting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.support.Cli;
import dev.reprise.support.Learner;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.WithServer;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RescheduledExportTest extends WithServer {
    @Test
    void entriesOfOneMillisecondGetAnIdEachAndAreNotDoubledByComingBack() {
        learner.imports(PackageBuilder.basic(2_000));
        server.post("/api/v1/cards/actions", Map.of("action", "due", "value", "2026-04-01", "q", ""));
        Path file = folder.resolve("out.apkg");
        Cli.run(learner.directory, "export", file, "--json").json();
        try (Learner other = new Learner(folder.resolve("other"))) {
            other.imports(file);
            assertThat(other.number("SELECT count(DISTINCT card_id) FROM revlog"))
                    .isEqualTo(2_000);
        }
        long entries = learner.number("SELECT count(*) FROM revlog");
        learner.imports(file);
        assertThat(learner.number("SELECT count(*) FROM revlog")).isEqualTo(entries);
    }
}

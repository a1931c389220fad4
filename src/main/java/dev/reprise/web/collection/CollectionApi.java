package dev.reprise.web.collection;

import dev.reprise.stats.Counts;
import dev.reprise.stats.Summary;
import dev.reprise.storage.Database;
import java.util.Map;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
record CollectionApi(Database db, Counts counts) {
    @GetMapping("/health")
    Map<String, String> health() {
        db.read(() -> db.number("SELECT count(*) FROM meta"));
        return Map.of("status", "ok");
    }

    @GetMapping("/api/v1/stats")
    Summary stats() {
        return counts.summary();
    }
}

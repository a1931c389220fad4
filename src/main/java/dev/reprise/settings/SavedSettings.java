package dev.reprise.settings;

import dev.reprise.Json;
import dev.reprise.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.TreeMap;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** The file that holds what the learner has set on the pages. */
record SavedSettings(Path file) {
    Map<String, String> read() {
        Map<String, String> values = new TreeMap<>();
        try {
            JsonNode saved = Json.MAPPER.readTree(Files.readAllBytes(file));
            saved.properties()
                    .forEach(
                            entry -> values.put(entry.getKey(), entry.getValue().asString()));
        } catch (NoSuchFileException nothingSaved) {
            return values;
        } catch (IOException e) {
            throw Refusal.of("Cannot read " + file, e);
        } catch (JacksonException e) {
            throw new Refusal(
                    file + " is not a JSON object of settings. Mend it, or delete it to use the defaults.", e);
        }
        return values;
    }

    /** Replaces the file in one step, so that a crash leaves the old one or the new. */
    void write(Map<String, String> values) {
        Path draft = file.resolveSibling(file.getFileName() + ".new");
        try {
            String json = Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(values);
            Files.writeString(
                    draft,
                    json + "\n",
                    StandardOpenOption.CREATE,
                    StandardOpenOption.TRUNCATE_EXISTING,
                    StandardOpenOption.SYNC);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw Refusal.of("Cannot save " + file, e);
        }
    }
}

package dev.reprise.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reprise.AtomicFile;
import dev.reprise.Json;
import dev.reprise.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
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

    void write(Map<String, String> values) {
        try {
            String json = Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(values);
            AtomicFile.write(file, out -> out.write((json + "\n").getBytes(UTF_8)));
        } catch (IOException e) {
            throw Refusal.of("Cannot save " + file, e);
        }
    }
}

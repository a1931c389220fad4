package dev.reprise.storage;

import dev.reprise.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The one folder that holds everything a learner has. */
public record DataDirectory(Path root) {
    /** Creates what is missing, and refuses a folder that cannot be written. */
    public static DataDirectory open(Path root) {
        DataDirectory directory = new DataDirectory(root.toAbsolutePath().normalize());
        try {
            Files.createDirectories(directory.root());
            Files.createDirectories(directory.media());
            Files.createDirectories(directory.scratch());
            Files.delete(Files.createTempFile(directory.root(), "probe", null));
        } catch (IOException e) {
            Refusal cause = Refusal.of("Cannot write to the data directory " + directory.root(), e);
            throw new Refusal(cause.getMessage() + " Choose another with --directory.", e);
        }
        return directory;
    }

    public Path database() {
        return root.resolve("reprise.db");
    }

    public Path media() {
        return root.resolve("media");
    }

    /** On the same disk as the rest, so that finished files can be moved into place. */
    Path scratch() {
        return root.resolve("tmp");
    }
}

package dev.reprise.support;

import dev.reprise.files.TemporaryFolder;
import dev.reprise.storage.DataDirectory;
import dev.reprise.storage.Prepared;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;

/** A database that the migrations have just made. Copying it is far quicker than migrating for every test. */
final class EmptyDatabase {
    private static final byte[] CONTENT = make();

    private EmptyDatabase() {}

    /** Gives a data directory its database, unless the directory has been used. */
    static void placeIn(Path directory) {
        if (Files.exists(directory)) {
            return;
        }
        try {
            Path file = Files.write(Files.createDirectories(directory).resolve(DataDirectory.DATABASE), CONTENT);
            try (Connection connection =
                            DriverManager.getConnection("jdbc:sqlite:" + file.toUri() + "?synchronous=OFF");
                    Prepared ownToken = new Prepared(
                            connection,
                            "UPDATE meta SET value = lower(hex(randomblob(20))) WHERE name = 'frame_token'")) {
                ownToken.update();
            }
        } catch (IOException | SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private static byte[] make() {
        try (TemporaryFolder work = new TemporaryFolder()) {
            Path directory = work.path().resolve("data");
            Cli.run(directory, "stats", "--json").json();
            return Files.readAllBytes(directory.resolve(DataDirectory.DATABASE));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package dev.reprise.storage;

import dev.reprise.errors.Refusal;
import dev.reprise.storage.backup.Backups;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** Brings the schema up to date. */
public final class Migrations {
    /**
     * The number of the last file in db/migration. With it, a database that is up to date opens without starting
     * Flyway.
     */
    public static final int LATEST = 11;
    /**
     * Only a database below this size is checked on opening, since a larger one would delay every start. The backup
     * made at start checks a larger one in the background.
     */
    private static final long CHECKED_BYTES = 32 << 20;

    private Migrations() {}

    /**
     * Applies the pending migrations. Flyway cannot lock SQLite, so a file lock keeps two commands that start together
     * from both migrating.
     */
    static synchronized void apply(DataDirectory directory, DataSource connections, Backups backups) {
        Path lockFile = directory.workFolder().resolve("migration.lock");
        try (FileChannel lock = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            int version =
                    Files.exists(directory.database()) ? inspect(new DatabaseFile(directory.database()), backups) : 0;
            if (version < LATEST) {
                if (version > 0) {
                    backups.make("migration");
                }
                migrate(Flyway.configure().dataSource(connections), version > 0);
            }
        } catch (IOException e) {
            throw Refusal.of("Cannot open " + directory.database(), e);
        }
    }

    /** Migrates a copy that nothing else has open. */
    static void applyTo(Path copy) {
        if (new DatabaseFile(copy).version() < LATEST) {
            migrate(Flyway.configure().dataSource("jdbc:sqlite:" + SqliteUri.of(copy), "", ""), true);
        }
    }

    /** @param upgrading whether an earlier version made the database, which a migration can ask */
    private static void migrate(FluentConfiguration flyway, boolean upgrading) {
        flyway.placeholders(Map.of("upgrading", Boolean.toString(upgrading)))
                .load()
                .migrate();
    }

    private static int inspect(DatabaseFile file, Backups backups) throws IOException {
        int version = file.version();
        if (version == 0 && !backups.list().isEmpty()) {
            throw SqliteFaults.damaged(file.path());
        }
        if (Files.size(file.path()) < CHECKED_BYTES) {
            file.check(false);
        }
        return version;
    }
}

package dev.reprise.storage;

import dev.reprise.Refusal;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;

/** Brings the schema up to date. */
final class Migrations {
    private Migrations() {}

    /** Flyway cannot lock SQLite, so a file lock keeps two commands started together from both migrating. */
    static synchronized void apply(DataDirectory directory, DataSource connections) {
        Path lockFile = directory.scratch().resolve("migration.lock");
        try (FileChannel lock = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            Flyway flyway = Flyway.configure().dataSource(connections).load();
            List<MigrationState> states = Arrays.stream(flyway.info().all())
                    .map(MigrationInfo::getState)
                    .toList();
            if (states.contains(MigrationState.FUTURE_SUCCESS)) {
                throw new Refusal(
                        directory.database() + " was written by a newer Reprise. Upgrade this one to open it.");
            }
            if (states.contains(MigrationState.PENDING)) {
                flyway.migrate();
            }
        } catch (IOException e) {
            throw Refusal.of("Cannot lock " + lockFile, e);
        }
    }
}

package dev.reprise.storage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.reprise.errors.Refusal;
import dev.reprise.files.Disk;
import dev.reprise.files.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.springframework.jdbc.UncategorizedSQLException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;

/** Inspects an SQLite file without changing it. */
public record DatabaseFile(Path path) {
    private static final byte[] MAGIC = "SQLite format 3\0".getBytes(ISO_8859_1);

    public static boolean startsLikeOne(byte[] start) {
        return Arrays.equals(start, 0, Math.min(start.length, MAGIC.length), MAGIC, 0, MAGIC.length);
    }

    /** Returns whether the table exists. The result is false if the file is missing or is not a database. */
    public boolean hasTable(String name) {
        try {
            return Files.isRegularFile(path)
                    && !query("SELECT name FROM sqlite_master WHERE name = ?", name)
                            .isEmpty();
        } catch (SQLException | UncategorizedSQLException unreadable) {
            return false;
        }
    }

    /**
     * Returns whether this is a Reprise database. It opens the file as immutable, so that nothing is written beside it.
     */
    public boolean isOfReprise() {
        try (Connection connection =
                        new SQLiteConfig().createConnection("jdbc:sqlite:" + SqliteUri.of(path) + "?immutable=1");
                Prepared query = new Prepared(connection, "SELECT 1 FROM sqlite_master WHERE name = 'templatesets'")) {
            return query.finds();
        } catch (SQLException | UncategorizedSQLException unreadable) {
            return false;
        }
    }

    /**
     * Returns the number of the last migration, or 0 for an empty database. Refuses a database of another program or of
     * a newer Reprise.
     */
    public int version() {
        try {
            List<String> tables = query("SELECT name FROM sqlite_master WHERE type = 'table'");
            if (tables.isEmpty()) {
                return 0;
            }
            if (!tables.contains("flyway_schema_history")) {
                throw new Refusal(path + " is a database, but not one of Reprise. It was left as it is.");
            }
            int version = Integer.parseInt(
                    query("SELECT coalesce(max(CAST(version AS INTEGER)), 0) FROM flyway_schema_history")
                            .get(0));
            if (version > Migrations.LATEST) {
                throw new Refusal(
                        path
                                + " was written by a newer Reprise, and was left as it is. Upgrade this one, or go back to an older backup with: reprise restore FILE");
            }
            return version;
        } catch (SQLException | UncategorizedSQLException e) {
            throw SqliteFaults.explain(new IllegalStateException(e), path);
        }
    }

    /** @param thorough whether to compare the indexes with their tables too */
    public void check(boolean thorough) {
        try {
            if (!query(thorough ? "PRAGMA integrity_check(1)" : "PRAGMA quick_check(1)")
                    .equals(List.of("ok"))) {
                throw SqliteFaults.damaged(path);
            }
        } catch (SQLException | UncategorizedSQLException e) {
            throw SqliteFaults.explain(new IllegalStateException(e), path);
        }
    }

    /** Writes one consistent snapshot, while others go on writing. The copy is checked and on disk when this returns. */
    public void copyTo(Path copy) throws IOException {
        try (Connection connection = connect();
                Prepared vacuum = new Prepared(connection, "VACUUM INTO ?")) {
            IncrementalSync.during(copy, () -> vacuum.update(SqliteUri.of(copy)));
        } catch (SQLException | UncategorizedSQLException e) {
            throw SqliteFaults.explain(new IllegalStateException(e), path);
        }
        new DatabaseFile(copy).check(false);
        Disk.sync(copy);
    }

    /** Overwrites another database with this one, through SQLite's backup API. */
    void copyInto(Connection target) throws SQLException {
        // The driver reports success even if the target could not be written, so a mark shows whether the copy arrived.
        int mark = ThreadLocalRandom.current().nextInt(1, Integer.MAX_VALUE);
        try (Connection own = new SQLiteConfig().createConnection("jdbc:sqlite:" + SqliteUri.of(path));
                Statement statement = own.createStatement()) {
            statement.execute("PRAGMA user_version = " + mark);
        }
        target.unwrap(SQLiteConnection.class)
                .getDatabase()
                .restore("main", path.toString(), null, 100, Database.WRITE_WAIT_MILLIS / 100, -1);
        try (Prepared arrived =
                new Prepared(target, "SELECT 1 FROM pragma_user_version WHERE user_version = " + mark)) {
            if (!arrived.finds()) {
                throw new Refusal(
                        "The collection could not be replaced, and is as it was. Check that the disk has room, or stop the server and run: reprise restore FILE");
            }
        }
    }

    private List<String> query(String sql, Object... values) throws SQLException {
        try (Connection connection = connect();
                Prepared query = new Prepared(connection, sql)) {
            return query.list((row, n) -> row.getString(1), values);
        }
    }

    private Connection connect() throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        config.setBusyTimeout(Database.WRITE_WAIT_MILLIS);
        return config.createConnection("jdbc:sqlite:" + SqliteUri.of(path));
    }

    /**
     * Returns the path of a companion file such as "-wal". SQLite keeps it beside the real database, not beside a link
     * to it.
     */
    public Path companion(String suffix) throws IOException {
        Path real = FileNames.behindLinks(path);
        return real.resolveSibling(real.getFileName() + suffix);
    }
}

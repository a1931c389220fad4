package dev.reprise.transfer.anki;

import static java.util.Objects.requireNonNullElse;

import dev.reprise.Words;
import dev.reprise.storage.Prepared;
import dev.reprise.storage.SqliteFaults;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.springframework.jdbc.core.RowMapper;
import org.sqlite.Collation;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteLimits;

/** A private copy of a package's database. Any SQLite failure in it is thrown as {@link BadPackage}. */
final class AnkiDatabase implements AutoCloseable {
    private static final List<String> TABLES = List.of("col", "notes", "cards", "revlog");

    private final Connection connection;
    private final Map<String, Prepared> statements = new HashMap<>();

    AnkiDatabase(Path file) {
        SQLiteConfig config = new SQLiteConfig();
        config.setSynchronous(SQLiteConfig.SynchronousMode.OFF);
        config.setLockingMode(SQLiteConfig.LockingMode.EXCLUSIVE);
        config.setCacheSize(-48_000);
        try {
            connection = config.createConnection("jdbc:sqlite:" + file.toUri());
            connection
                    .unwrap(SQLiteConnection.class)
                    .setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, PackageLimits.VALUE_BYTES);
            // Schema 18 names this collation. Ours may order differently, so nothing is looked up by name.
            Collation.create(connection, "unicase", new Collation() {
                @Override
                protected int xCompare(String left, String right) {
                    return left.compareToIgnoreCase(right);
                }
            });
            connection.setAutoCommit(false);
        } catch (SQLException e) {
            throw unreadable(e);
        }
    }

    /** Checks the tables and their sizes, and adds the indexes that reading needs if a generator left them out. */
    void check() {
        // A view in place of a table could run for ever.
        if (number("SELECT count(*) FROM sqlite_master WHERE type = 'view'") > 0) {
            throw BadPackage.damaged("its database has views, which Anki's never do");
        }
        for (String table : TABLES) {
            if (!hasTable(table)) {
                throw new BadPackage("The database in the package is not Anki's: it has no table \"" + table + "\".");
            }
        }
        checkAtMost("SELECT count(*) FROM cards", "the number of cards", PackageLimits.CARDS);
        checkAtMost("SELECT count(*) FROM notes", "the number of notes", PackageLimits.CARDS);
        checkAtMost("SELECT count(*) FROM revlog", "the number of reviews", PackageLimits.REVLOG_ROWS);
        checkAtMost("SELECT max(octet_length(flds)) FROM notes", "the bytes in one note", PackageLimits.NOTE_BYTES);
        run("CREATE INDEX IF NOT EXISTS ix_cards_nid ON cards (nid)", Prepared::update);
        run("CREATE INDEX IF NOT EXISTS ix_revlog_cid ON revlog (cid)", Prepared::update);
        checkAtMost(
                "SELECT max(n) FROM (SELECT count(*) AS n FROM revlog GROUP BY cid)",
                "the number of reviews of one card",
                PackageLimits.REVLOG_ROWS_PER_CARD);
    }

    boolean hasTable(String name) {
        return number("SELECT count(*) FROM sqlite_master WHERE type = 'table' AND lower(name) = ?", name) > 0;
    }

    long number(String query, Object... values) {
        return list(query, (row, n) -> row.getLong(1), values).stream()
                .findFirst()
                .orElse(0L);
    }

    <T> List<T> list(String query, RowMapper<T> mapper, Object... values) {
        return run(query, statement -> statement.list(mapper, values));
    }

    static String text(ResultSet row, int column) throws SQLException {
        return requireNonNullElse(row.getString(column), "");
    }

    @Override
    public void close() throws IOException {
        try {
            connection.close();
        } catch (SQLException e) {
            throw new IOException(e);
        }
    }

    private void checkAtMost(String query, String what, long limit) {
        if (number(query) > limit) {
            throw BadPackage.tooLarge(what, Words.number(limit));
        }
    }

    private <T> T run(String query, Function<Prepared, T> work) {
        try {
            return work.apply(statements.computeIfAbsent(query, sql -> new Prepared(connection, sql)));
        } catch (org.springframework.dao.DataAccessException e) {
            throw unreadable(e);
        }
    }

    private static BadPackage unreadable(Exception cause) {
        return switch (SqliteFaults.code(cause).orElse(SQLiteErrorCode.UNKNOWN_ERROR)) {
            case SQLITE_TOOBIG ->
                BadPackage.tooLarge("a value in its database", PackageLimits.size(PackageLimits.VALUE_BYTES));
            case SQLITE_FULL -> new BadPackage("There is not enough free disk space to unpack it.");
            case SQLITE_ERROR -> BadPackage.damaged("its database lacks tables or columns that Anki's has", cause);
            default -> BadPackage.damaged("its database cannot be read", cause);
        };
    }
}

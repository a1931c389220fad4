package dev.reprise.transfer.stream;

import dev.reprise.Refusal;
import dev.reprise.storage.Prepared;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.UncategorizedSQLException;
import org.springframework.jdbc.core.RowMapper;
import org.sqlite.SQLiteConfig;

/** A private copy of another tool's SQLite file, so that the original is never opened. */
public final class ForeignDatabase implements AutoCloseable {
    private final String name;
    private final Connection connection;
    private final Map<String, Prepared> statements = new HashMap<>();

    public ForeignDatabase(Path original, String name, Path workFile) throws IOException {
        this.name = name;
        for (String suffix : List.of("", "-journal", "-wal")) {
            Path part = original.resolveSibling(original.getFileName() + suffix);
            if (suffix.isEmpty() || Files.exists(part)) {
                try (InputStream in = Files.newInputStream(part)) {
                    Files.copy(in, workFile.resolveSibling(workFile.getFileName() + suffix));
                }
            }
        }
        try {
            connection = new SQLiteConfig().createConnection("jdbc:sqlite:" + workFile.toUri());
            connection.setAutoCommit(false);
        } catch (SQLException e) {
            throw unreadable(e);
        }
    }

    public boolean hasTable(String table) {
        return !list("SELECT 1 FROM sqlite_master WHERE type = 'table' AND name = ?", (row, n) -> true, table)
                .isEmpty();
    }

    public <T> List<T> list(String query, RowMapper<T> mapper, Object... values) {
        try {
            return statements
                    .computeIfAbsent(query, sql -> new Prepared(connection, sql))
                    .list(mapper, values);
        } catch (UncategorizedSQLException e) {
            throw unreadable(e);
        }
    }

    public void addIndex(String tableAndColumns) {
        try (Prepared create = new Prepared(
                connection,
                "CREATE INDEX reprise_" + tableAndColumns.replaceAll("\\W", "") + " ON " + tableAndColumns)) {
            create.update();
        } catch (UncategorizedSQLException e) {
            throw unreadable(e);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            connection.close();
        } catch (SQLException e) {
            throw new IOException(e);
        }
    }

    private Refusal unreadable(Exception cause) {
        return new Refusal(name + ": The database is damaged, or lacks tables or columns that it should have.", cause);
    }
}

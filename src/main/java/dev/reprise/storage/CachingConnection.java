package dev.reprise.storage;

import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteDataSource;
import org.sqlite.jdbc4.JDBC4Connection;
import org.sqlite.jdbc4.JDBC4PreparedStatement;

/** A connection that keeps its compiled statements. The driver compiles each anew, which takes longer than most take to run. */
public final class CachingConnection extends JDBC4Connection {
    private static final int MOST_STATEMENTS = 120;

    /** The statements that are not in use, least recently used first. */
    private final Map<String, Reusable> idle = new LinkedHashMap<>();

    public CachingConnection(Path file, SQLiteConfig config) throws SQLException {
        super("jdbc:sqlite:" + SqliteUri.of(file), SqliteUri.of(file), config.toProperties());
    }

    static DataSource source(Path file, SQLiteConfig config) {
        return new SQLiteDataSource(config) {
            @Override
            public SQLiteConnection getConnection(@Nullable String user, @Nullable String password)
                    throws SQLException {
                return new CachingConnection(file, config);
            }
        };
    }

    @Override
    public PreparedStatement prepareStatement(String sql) throws SQLException {
        checkOpen();
        Reusable statement = idle.remove(sql);
        return statement == null ? new Reusable(sql) : statement.take();
    }

    private final class Reusable extends JDBC4PreparedStatement {
        private final String[] columns = rs.colsMeta;
        private boolean inUse = true;

        Reusable(String sql) throws SQLException {
            super(CachingConnection.this, sql);
        }

        Reusable take() {
            inUse = true;
            return this;
        }

        /** The driver would fetch the names of the columns again for every query. */
        @Override
        public ResultSet getResultSet() throws SQLException {
            rs.colsMeta = columns;
            return super.getResultSet();
        }

        @Override
        public void close() throws SQLException {
            if (!inUse) {
                return;
            }
            inUse = false;
            // The driver discards a statement after some errors.
            if (pointer.isClosed() || idle.containsKey(sql)) {
                super.close();
                return;
            }
            rs.close();
            clearParameters();
            idle.put(sql, this);
            if (idle.size() > MOST_STATEMENTS) {
                Reusable oldest = idle.values().iterator().next();
                idle.remove(oldest.sql);
                oldest.internalClose();
            }
        }
    }
}

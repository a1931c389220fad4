package dev.reprise.storage;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariDataSource;
import dev.reprise.storage.backup.Backups;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.ConnectionHolder;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.DataSourceUtils;
import org.springframework.jdbc.datasource.init.ScriptUtils;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteErrorCode;

/**
 * Gives access to the SQLite file. Many can read at once, but only one writes at a time, and a write is on disk when it
 * returns.
 */
public final class Database implements AutoCloseable {
    static final int WRITE_WAIT_MILLIS = 15_000;
    private static final int CONNECTIONS = 6;

    private static final int WAL_BYTES_KEPT = 16 << 20;

    private final Path file;
    private final UseLock inUse;
    private final HikariDataSource pool = new HikariDataSource();
    private final JdbcClient sql = JdbcClient.create(pool);
    private final TransactionTemplate transactions = new TransactionTemplate(new DataSourceTransactionManager(pool));
    /** Writers in this process queue here, in order and without holding a connection, rather than polling SQLite. */
    private final ReentrantLock writer = new ReentrantLock(true);

    /** Only the thread that holds {@link #writer} touches these. */
    private final WaitingRows waiting = new WaitingRows();

    public Database(DataDirectory directory, Backups backups) {
        inUse = UseLock.shared(directory);
        file = directory.database();
        SQLiteDataSource connections = new SQLiteDataSource(config());
        connections.setUrl("jdbc:sqlite:" + SqliteUri.of(file));
        pool.setDataSource(CachingConnection.source(file, config()));
        pool.setMaximumPoolSize(CONNECTIONS);
        pool.setMinimumIdle(1);
        // On macOS only a full fsync reaches the disk itself. It is set here because the driver's own option misspells
        // the pragma.
        pool.setConnectionInitSql("PRAGMA fullfsync = ON");
        try {
            Migrations.apply(directory, connections, backups);
        } catch (RuntimeException e) {
            inUse.close();
            throw SqliteFaults.explain(e, file);
        }
    }

    public JdbcClient.StatementSpec sql(String statement) {
        flush();
        return sql.sql(statement);
    }

    public JdbcClient.StatementSpec sql(Sql statement) {
        return sql(statement.text()).params(statement.arguments());
    }

    /** Returns the first column of a query's first row, or 0 if there is no row or the value is null. */
    public long number(String query, Object... values) {
        return sql(Sql.of(query, values))
                .query((row, n) -> row.getLong(1))
                .optional()
                .orElse(0L);
    }

    /** Returns the first column of every row. */
    public List<Long> numbers(String query, Object... values) {
        return sql(Sql.of(query, values)).query((row, n) -> row.getLong(1)).list();
    }

    /** Returns a map from the first column to the second, in the query's order. */
    public Map<Long, Long> numbersByKey(String query, Object... values) {
        Map<Long, Long> found = new LinkedHashMap<>();
        sql(Sql.of(query, values)).query((RowCallbackHandler) row -> found.put(row.getLong(1), row.getLong(2)));
        return found;
    }

    /**
     * Changes a number in many rows, in the current transaction.
     *
     * @param select gives the key and the number of each row
     * @param update takes the new number, and then the key
     */
    public void mapNumbers(String select, String update, LongUnaryOperator mapping) {
        try (Prepared statement = prepare(update)) {
            numbersByKey(select).forEach((key, number) -> {
                long mapped = mapping.applyAsLong(number);
                if (mapped != number) {
                    statement.update(mapped, key);
                }
            });
        }
    }

    /** @param entityPackage the package that is scanned for entities, with its subpackages */
    public Entities entities(String entityPackage) {
        return new Entities(pool, entityPackage, this::flush);
    }

    public Meta meta() {
        return new Meta(this);
    }

    /** Runs queries on one snapshot. */
    public <T> T read(Supplier<T> work) {
        try {
            return requireNonNull(transactions.execute(status -> work.get()));
        } catch (RuntimeException e) {
            throw SqliteFaults.explain(e, file);
        }
    }

    /** Runs queries on one snapshot, for work that streams its rows and returns nothing. */
    public void scan(Runnable work) {
        read(() -> {
            work.run();
            return true;
        });
    }

    /** Runs work as one transaction: all of it is durable on return, or none of it happened. */
    public <T> T write(Supplier<T> work) {
        if (!acquireWriter(WRITE_WAIT_MILLIS)) {
            throw StorageUnavailable.busy();
        }
        try {
            return read(() -> {
                // This takes the write lock before any read, because only then does SQLite wait for it. The driver's
                // IMMEDIATE mode is no substitute: its commit also opens the next transaction, and so can report a
                // failure after it has committed.
                sql(Meta.TAKE_WRITE_LOCK).update();
                T result = work.get();
                flush();
                return result;
            });
        } finally {
            waiting.clear();
            writer.unlock();
        }
    }

    /** Waits for other writers, in this process or another, for at most the given time. */
    public WriteLock tryLock(int millis) {
        if (!acquireWriter(millis)) {
            return WriteLock.NOT_HELD;
        }
        boolean free = false;
        try {
            free = read(() -> isFreeOfOtherProcesses(millis));
            return free ? new WriteLock(writer) : WriteLock.NOT_HELD;
        } finally {
            if (!free) {
                writer.unlock();
            }
        }
    }

    /**
     * Replaces the whole content with that of another database of Reprise, in one transaction. Readers see either the old
     * content or the new.
     *
     * @param other a copy that may be changed, since it is first migrated
     * @param first runs when nothing else in this process can write to the old content
     */
    public void replaceWith(Path other, Runnable first) {
        Migrations.applyTo(other);
        if (!acquireWriter(WRITE_WAIT_MILLIS)) {
            throw StorageUnavailable.busy();
        }
        try {
            first.run();
            try (Connection connection = pool.getConnection()) {
                new DatabaseFile(other).copyInto(connection);
            }
        } catch (SQLException e) {
            throw SqliteFaults.explain(new IllegalStateException(e), file);
        } finally {
            writer.unlock();
        }
    }

    public void change(Runnable work) {
        write(() -> {
            work.run();
            return true;
        });
    }

    /** Prepares a statement to run many times in the current transaction. */
    public Prepared prepare(String statement) {
        return new Prepared(connection(), statement, values -> flush());
    }

    /** Prepares a query for one id or guid. Unlike any other statement, it lets rows go on waiting, unless it asks for one of them. */
    public Prepared prepareLookUp(String query, Insert table) {
        return new Prepared(connection(), query, values -> {
            if (writer.isHeldByCurrentThread() && waiting.holds(table, requireNonNull(values[0]))) {
                flush();
            }
        });
    }

    /** Inserts a row in the current write transaction. It may wait for others, but is written before any later statement runs. */
    public void insert(Insert insert, @Nullable Object... row) {
        if (!writer.isHeldByCurrentThread() || !TransactionSynchronizationManager.isActualTransactionActive()) {
            throw new IllegalStateException("An insert needs a write transaction");
        }
        waiting.add(insert, row);
        if (waiting.areMany()) {
            flush();
        }
    }

    /** Runs the statements of an SQL resource in the current transaction. */
    public void script(String resource) {
        flush();
        ScriptUtils.executeSqlScript(connection(), new ClassPathResource(resource));
    }

    @Override
    public void close() {
        if (!pool.isClosed()) {
            pool.close();
            inUse.close();
        }
    }

    private void flush() {
        if (writer.isHeldByCurrentThread() && !waiting.isEmpty()) {
            try {
                waiting.write(connection());
            } catch (RuntimeException e) {
                // The error may surface in a statement whose caller catches it, and the transaction must not commit
                // without those rows.
                ((ConnectionHolder) requireNonNull(TransactionSynchronizationManager.getResource(pool)))
                        .setRollbackOnly();
                throw e;
            }
        }
    }

    /** Returns the transaction's connection without the pool's wrapper, which would add a call to every value. */
    private Connection connection() {
        if (!TransactionSynchronizationManager.isActualTransactionActive()) {
            throw new IllegalStateException("A prepared statement needs a transaction");
        }
        try {
            return DataSourceUtils.getConnection(pool).unwrap(SQLiteConnection.class);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private boolean acquireWriter(int millis) {
        try {
            return writer.tryLock(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private boolean isFreeOfOtherProcesses(int millis) {
        try {
            SQLiteConnection connection = DataSourceUtils.getConnection(pool).unwrap(SQLiteConnection.class);
            connection.setBusyTimeout(millis);
            try (Statement lock = connection.createStatement()) {
                lock.executeUpdate(Meta.TAKE_WRITE_LOCK);
                return true;
            } finally {
                connection.setBusyTimeout(WRITE_WAIT_MILLIS);
            }
        } catch (SQLException e) {
            // Any other fault will recur in the work itself, which reports it.
            return e.getErrorCode() != SQLiteErrorCode.SQLITE_BUSY.code;
        }
    }

    private static SQLiteConfig config() {
        SQLiteConfig config = new SQLiteConfig();
        config.setJournalMode(SQLiteConfig.JournalMode.WAL);
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        config.enforceForeignKeys(true);
        config.setBusyTimeout(WRITE_WAIT_MILLIS);
        config.setJournalSizeLimit(WAL_BYTES_KEPT);
        config.setCacheSize(-16_000);
        // A statement that fires triggers keeps its own journal. Keeping that in a file would halve the speed of an
        // import.
        config.setTempStore(SQLiteConfig.TempStore.MEMORY);
        // The driver would otherwise run a second query after every insert.
        config.setGetGeneratedKeys(false);
        return config;
    }
}

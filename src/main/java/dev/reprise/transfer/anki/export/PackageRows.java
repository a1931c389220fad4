package dev.reprise.transfer.anki.export;

import dev.reprise.storage.Prepared;
import dev.reprise.tasks.Futures;
import dev.reprise.transfer.anki.AnkiReview;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.datasource.init.ScriptUtils;

/** Writes the notes, cards and reviews of a package on a second thread, while the next ones are read. */
final class PackageRows implements AutoCloseable {
    private static final int WRITES_PER_BATCH = 500;
    private static final int MOST_REVIEWS_IN_ONE = 32;
    private static final int REVIEW_COLUMNS = 8;
    private static final List<String> INSERT_REVIEWS = IntStream.rangeClosed(1, MOST_REVIEWS_IN_ONE)
            .mapToObj(rows -> "INSERT OR IGNORE INTO revlog VALUES "
                    + String.join(",", Collections.nCopies(rows, "(?, ?, -1, ?, ?, ?, ?, ?, ?)")))
            .toList();

    private final Connection connection;
    /** For a time that is known to be taken, the next that may be free. Only the writing thread touches it. */
    private final Map<Long, Long> takenUntil = new HashMap<>();

    private List<Runnable> batch = new ArrayList<>();
    private CompletableFuture<?> writing = CompletableFuture.completedFuture(true);

    PackageRows(Connection connection) {
        this.connection = connection;
        ScriptUtils.executeSqlScript(connection, new ClassPathResource("anki-schema.sql"));
    }

    void note(Object... values) {
        later(() -> run("INSERT INTO notes VALUES (?, ?, ?, ?, -1, ?, ?, ?, ?, 0, '')", values));
    }

    void card(Object... values) {
        later(() -> run("INSERT INTO cards VALUES (?, ?, ?, ?, ?, -1, ?, ?, ?, ?, ?, ?, ?, ?, 0, 0, ?, ?)", values));
    }

    /** @param reviews oldest first */
    void reviews(long cardId, List<AnkiReview> reviews) {
        later(() -> writeReviews(cardId, reviews));
    }

    /** Writes the row of settings, note types, decks and presets, and returns once everything is written. */
    void finish(Object... values) {
        batch.add(() -> run("INSERT INTO col VALUES (1, ?1, ?2, ?2, 11, 0, 0, 0, ?3, ?4, ?5, ?6, '{}')", values));
        handOver();
        Futures.resultOf(writing);
    }

    /** Waits for the other thread, so that the connection can be closed. */
    @Override
    public void close() {
        writing.handle((result, failure) -> true).join();
    }

    private void later(Runnable write) {
        batch.add(write);
        if (batch.size() == WRITES_PER_BATCH) {
            handOver();
        }
    }

    private void handOver() {
        Futures.resultOf(writing);
        List<Runnable> full = batch;
        batch = new ArrayList<>();
        writing = CompletableFuture.runAsync(() -> full.forEach(Runnable::run));
    }

    /** Anki's log allows one row per millisecond. If another card has taken one of these, the rows go in one by one, each at the next free time. */
    private void writeReviews(long cardId, List<AnkiReview> reviews) {
        int written = 0;
        for (int from = 0; from < reviews.size(); from += MOST_REVIEWS_IN_ONE) {
            List<AnkiReview> part = reviews.subList(from, Math.min(reviews.size(), from + MOST_REVIEWS_IN_ONE));
            Object[] values = new Object[REVIEW_COLUMNS * part.size()];
            for (int index = 0; index < part.size(); index++) {
                System.arraycopy(
                        valuesOf(part.get(index).millis(), cardId, part.get(index)),
                        0,
                        values,
                        REVIEW_COLUMNS * index,
                        REVIEW_COLUMNS);
            }
            written += run(INSERT_REVIEWS.get(part.size() - 1), values);
        }
        if (written < reviews.size()) {
            reviews.forEach(review -> run("DELETE FROM revlog WHERE id = ? AND cid = ?", review.millis(), cardId));
            long id = 0;
            for (AnkiReview review : reviews) {
                id = writeAtFreeTime(Math.max(id + 1, review.millis()), cardId, review);
            }
        }
    }

    /** Returns the time that it took. Each taken time that it passes is made to point beyond it, so that no run of them is walked twice. */
    private long writeAtFreeTime(long wanted, long cardId, AnkiReview review) {
        List<Long> passed = new ArrayList<>();
        long id = wanted;
        while (takenUntil.containsKey(id) || run(INSERT_REVIEWS.get(0), valuesOf(id, cardId, review)) == 0) {
            passed.add(id);
            id = takenUntil.getOrDefault(id, id + 1);
        }
        for (long taken : passed) {
            takenUntil.put(taken, id + 1);
        }
        return id;
    }

    private static Object[] valuesOf(long id, long cardId, AnkiReview review) {
        return new Object[] {
            id,
            cardId,
            review.ease(),
            review.interval(),
            review.lastInterval(),
            review.factor(),
            review.viewMillis(),
            review.type()
        };
    }

    private int run(String statement, Object... values) {
        try (Prepared prepared = new Prepared(connection, statement)) {
            return prepared.update(values);
        }
    }
}

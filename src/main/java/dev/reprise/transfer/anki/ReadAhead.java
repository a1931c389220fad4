package dev.reprise.transfer.anki;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Reads the next batch on a second thread while this one is written. */
final class ReadAhead {
    private ReadAhead() {}

    /** @param batches gives an empty one at the end; it is never running once this has returned or thrown */
    static <T> void each(Supplier<List<T>> batches, Consumer<T> write) {
        List<T> batch = batches.get();
        while (!batch.isEmpty()) {
            CompletableFuture<List<T>> next = CompletableFuture.supplyAsync(batches);
            try {
                batch.forEach(write);
            } finally {
                next.exceptionally(failure -> List.of()).join();
            }
            batch = resultOf(next);
        }
    }

    private static <T> T resultOf(CompletableFuture<T> future) {
        try {
            return future.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}

package dev.reprise.cli;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;

/** Shows the progress of long work on standard error, as a line that rewrites itself. Short work shows nothing. */
final class ProgressLine implements AutoCloseable {
    private static final long FIRST_AFTER_NANOS = TimeUnit.SECONDS.toNanos(2);
    private static final long THEN_EVERY_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final PrintWriter err;
    private long nextAt = System.nanoTime() + FIRST_AFTER_NANOS;
    private boolean shown;

    ProgressLine(PrintWriter err) {
        this.err = err;
    }

    void show(String stage, double done) {
        if (System.nanoTime() - nextAt >= 0) {
            nextAt = System.nanoTime() + THEN_EVERY_NANOS;
            shown = true;
            err.printf("\r%-24s", stage + ": " + Math.round(100 * done) + "%");
            err.flush();
        }
    }

    @Override
    public void close() {
        if (shown) {
            err.printf("\r%24s\r", "");
            err.flush();
        }
    }
}

package dev.reprise.storage;

import static java.util.Objects.requireNonNullElse;

import dev.reprise.errors.Refusal;
import dev.reprise.files.LimitedStream;
import dev.reprise.text.Words;
import java.io.File;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Limits the bytes of an account's database and media. Reviews never ask it, so that none is refused. */
public final class DiskQuota {
    private final Database db;
    private final DataDirectory directory;
    private final LongSupplier limit;

    /** @param limit gives 0 for none */
    public DiskQuota(Database db, DataDirectory directory, LongSupplier limit) {
        this.db = db;
        this.directory = directory;
        this.limit = limit;
    }

    /** Returns what a collection takes on disk, without opening it. */
    public static long bytesOf(DataDirectory of) {
        return of.database().toFile().length() + bytesIn(of.media());
    }

    /** Runs work as one transaction, which is rolled back if it has grown the collection to more than the limit. */
    public <T> T write(Supplier<T> work) {
        return db.write(() -> {
            if (limit.getAsLong() == 0) {
                return work.get();
            }
            long before = used();
            T result = work.get();
            long after = used();
            if (after > before && after > limit.getAsLong()) {
                throw refusal("This would bring your collection to " + Words.bytes(after) + ", which is");
            }
            return result;
        });
    }

    /** Refuses a whole collection of that size. */
    public void admit(long bytes) {
        if (limit.getAsLong() > 0 && bytes > limit.getAsLong()) {
            throw refusal("This is");
        }
    }

    /** Returns a stream that stops an upload which could never fit. */
    public InputStream limited(InputStream upload) {
        return new LimitedStream(upload, this::admit);
    }

    private long used() {
        return db.number(
                        "SELECT (page_count - freelist_count) * page_size FROM pragma_page_count, pragma_freelist_count, pragma_page_size")
                + bytesIn(directory.media())
                + bytesIn(directory.mediaTrash());
    }

    private static long bytesIn(Path folder) {
        return Stream.of(requireNonNullElse(folder.toFile().listFiles(), new File[0]))
                .mapToLong(File::length)
                .sum();
    }

    private Refusal refusal(String opening) {
        return new Refusal(opening + " more than the " + Words.bytes(limit.getAsLong())
                + " that an account may use here. Nothing was changed. Ask an administrator for more room.");
    }
}

package dev.reprise.transfer.anki;

import dev.reprise.collection.media.Attachments;

/** Bounds on a package, set above real use, so that a hostile or broken one is refused before it fills the disk. */
public final class PackageLimits {
    private static final long GIB = 1L << 30;

    public static final long UNPACKED_BYTES = 64 * GIB;

    static final long DATABASE_BYTES = 16 * GIB;
    static final long MEDIA_FILE_BYTES = Attachments.MOST_BYTES;
    static final long MEDIA_LIST_BYTES = 64 << 20;
    static final int MEDIA_FILES = 500_000;
    static final int CARDS = 5_000_000;
    static final int REVLOG_ROWS = 100_000_000;
    static final int REVLOG_ROWS_PER_CARD = 100_000;
    /** This is over twice what a note made here may hold, since an export repeats the fields of a quiz. */
    static final int NOTE_BYTES = 20 << 20;
    /** This limits any single database value, such as the JSON of all note types. */
    static final int VALUE_BYTES = 32 << 20;

    private static final int EXPANSION = 200;

    private PackageLimits() {}

    /**
     * Returns the most bytes that a package may unpack to, which is at least 2 GiB. Real media hardly compress, and
     * real databases compress about tenfold.
     */
    static long unpackedBytes(long packedBytes) {
        return Math.min(UNPACKED_BYTES, Math.max(2 * GIB, EXPANSION * packedBytes));
    }

    static String size(long bytes) {
        return bytes >= GIB ? bytes / GIB + " GiB" : (bytes >> 20) + " MiB";
    }
}

package dev.reprise.files;

import dev.reprise.errors.Refusal;
import dev.reprise.text.Words;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;

/** A stream that has its length checked as it is read, so that one which is too long is refused before its end. */
public final class LimitedStream extends FilterInputStream {
    private final LongConsumer check;
    private long received;

    /** @param check gets the number of bytes so far, and throws if that is too many */
    public LimitedStream(InputStream in, LongConsumer check) {
        super(in);
        this.check = check;
    }

    /** @param what the content, as a sentence would start with it */
    public static InputStream of(InputStream in, long mostBytes, String what) {
        return new LimitedStream(in, bytes -> require(bytes, mostBytes, what));
    }

    public static void require(long bytes, long mostBytes, String what) {
        if (bytes > mostBytes) {
            throw new Refusal(what + " is over the limit of "
                    + (mostBytes % (1L << 30) == 0 ? (mostBytes >> 30) + " GiB" : Words.bytes(mostBytes)) + ".");
        }
    }

    @Override
    public int read() throws IOException {
        int next = super.read();
        count(next < 0 ? 0 : 1);
        return next;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        count(Math.max(0, count));
        return count;
    }

    private void count(int bytes) {
        received += bytes;
        check.accept(received);
    }
}

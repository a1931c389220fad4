package dev.reprise.transfer.text;

import dev.reprise.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Bounds on a text file or a table, far above real use, so that a wrong file is refused before it fills the memory. */
public final class TextLimits {
    public static final int MOST_LINES = 500_000;

    private static final int MOST_MIB = 64;

    /** This is room for the largest note, with its quotes doubled. */
    private static final int MOST_MIB_IN_A_LINE = 20;

    private TextLimits() {}

    public static boolean allow(long bytes, long lines, long longestLine) {
        return bytes <= MOST_MIB << 20 && lines <= MOST_LINES && longestLine <= MOST_MIB_IN_A_LINE << 20;
    }

    /** Returns a problem if the file exceeds a limit. It streams the file and stops at the first limit exceeded. */
    public static Optional<Findings.Problem> exceededBy(Path file) throws IOException {
        long bytes = 0;
        long lineStart = 0;
        int feeds = 0;
        int returns = 0;
        byte[] buffer = new byte[1 << 16];
        try (InputStream in =
                Files.size(file) < MOST_LINES ? InputStream.nullInputStream() : Files.newInputStream(file)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                for (int index = 0; index < count; index++) {
                    feeds += buffer[index] == '\n' ? 1 : 0;
                    returns += buffer[index] == '\r' ? 1 : 0;
                    lineStart = buffer[index] == '\n' || buffer[index] == '\r' ? bytes + index : lineStart;
                }
                bytes += count;
                int ended = Math.max(feeds, returns);
                if (bytes - lineStart > MOST_MIB_IN_A_LINE << 20) {
                    return problem(
                            ended + 1,
                            "This line is over the limit of " + MOST_MIB_IN_A_LINE
                                    + " MiB. Check that this is a file of cards.");
                }
                if (ended > MOST_LINES) {
                    return problem(
                            MOST_LINES + 1,
                            "The file is over the limit of " + Words.number(MOST_LINES) + " lines. Split it.");
                }
                if (bytes > MOST_MIB << 20) {
                    return problem(ended + 1, "Here the file passes the limit of " + MOST_MIB + " MiB. Split it.");
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Findings.Problem> problem(int line, String message) {
        return Optional.of(new Findings.Problem(line, message));
    }
}

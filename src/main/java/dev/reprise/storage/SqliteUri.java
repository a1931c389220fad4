package dev.reprise.storage;

import java.net.URI;
import java.nio.file.Path;

/** Names a file to SQLite. A URI carries any name, whatever the locale. */
final class SqliteUri {
    private SqliteUri() {}

    static String of(Path file) {
        return of(file.toUri());
    }

    /** Java writes the server of a Windows share as the URI's authority, which SQLite refuses. It takes the server as part of the path. */
    static String of(URI file) {
        return file.getRawAuthority() == null
                ? file.toString()
                : "file:////" + file.getRawAuthority() + file.getRawPath();
    }
}

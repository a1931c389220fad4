package dev.reprise.transfer.matching;

import dev.reprise.text.Folding;
import java.util.regex.Pattern;

/** Compares the names of two files or folders to judge whether one may be a new version of the other. */
public final class SourceNames {
    /** Matches the suffixes that browsers, file managers and people add to the name of a copy. */
    private static final Pattern COPY_MARK = Pattern.compile(
            "(?:\\s*\\(\\d+\\)|[\\s._-]+(?:copy|kopie|copie|copia|v\\d+(?:\\.\\d+)*|final|new|fixed|corrected|updated|edited|revised|\\d{4}-?\\d\\d-?\\d\\d)(?: \\d+)?){1,5}$");

    private SourceNames() {}

    static boolean areSame(String first, String second) {
        return plain(first).equals(plain(second));
    }

    /** Returns whether one name starts with the other, as with "words" and "words2". */
    public static boolean areAlike(String first, String second) {
        return plain(first).startsWith(plain(second)) || plain(second).startsWith(plain(first));
    }

    /** Returns the last part of a file's or a folder's key. */
    static String of(String key) {
        return key.replaceFirst("/$", "").replaceFirst("(?s)^(.*/|zip:)", "");
    }

    private static String plain(String key) {
        return COPY_MARK
                .matcher(Folding.caseless(of(key))
                        .replaceFirst("(?<=.)\\.\\p{Alpha}\\w{0,7}$", "")
                        .replaceFirst("^copy of ", ""))
                .replaceFirst("");
    }
}

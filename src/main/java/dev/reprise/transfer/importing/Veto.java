package dev.reprise.transfer.importing;

import dev.reprise.transfer.importing.writing.ImportCounts;

/** What ends an import after everything has been written, and before any of it is committed. */
public enum Veto {
    NONE,
    /** Any problem refuses it. */
    PROBLEMS,
    /** It throws {@link Replaced.Unconfirmed} if it would replace anything. */
    REPLACEMENTS,
    /** It always throws that, and so is a rehearsal. */
    ALWAYS;

    void check(ImportCounts counts) {
        if (this == PROBLEMS) {
            counts.requireNoProblems();
        } else if (this == ALWAYS || (this == REPLACEMENTS && !counts.replaced().equals(Replaced.NONE))) {
            throw new Replaced.Unconfirmed(counts.replaced());
        }
    }
}

package dev.reprise.transfer;

import dev.reprise.scheduling.StudyDays;
import dev.reprise.storage.Database;
import dev.reprise.storage.Prepared;

/** Gives out ids for one table. As in Anki they are creation times in milliseconds, so they stay far below 2^53. */
final class Ids implements AutoCloseable {
    private final Prepared taken;
    private final long latest;
    private long next;

    Ids(Database db, String table, long nowMillis) {
        taken = db.prepare("SELECT 1 FROM " + table + " WHERE id = ?");
        latest = nowMillis + 1000 * StudyDays.DAY;
        next = nowMillis;
    }

    /** The wanted id if it is plausible and free, else a new one. */
    long allocate(long wanted) {
        if (wanted > 0 && wanted <= latest && !taken.finds(wanted)) {
            return wanted;
        }
        while (taken.finds(next)) {
            next++;
        }
        return next++;
    }

    @Override
    public void close() {
        taken.close();
    }
}

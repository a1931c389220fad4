package dev.reprise.transfer.anki;

import dev.reprise.scheduling.Grade;
import dev.reprise.scheduling.LogKind;
import java.sql.ResultSet;
import java.sql.SQLException;

/**
 * A row of Anki's {@code revlog}.
 *
 * @param ease 1 to 4, or 0 for a row that is no answer
 * @param interval days if positive, seconds if negative
 */
record AnkiReview(long millis, int ease, long interval, long lastInterval, int factor, long viewMillis, int type) {
    static final String COLUMNS = "id, ease, ivl, lastIvl, factor, time, type";

    static final int LEARNING = 0;
    static final int REVIEW = 1;
    static final int RELEARNING = 2;
    static final int FILTERED = 3;
    static final int MANUAL = 4;

    static AnkiReview read(ResultSet row) throws SQLException {
        return new AnkiReview(
                row.getLong(1),
                row.getInt(2),
                row.getLong(3),
                row.getLong(4),
                row.getInt(5),
                row.getLong(6),
                row.getInt(7));
    }

    LogKind kind() {
        if (ease < 1 || ease > 4) {
            return type == MANUAL && factor == 0 ? LogKind.RESET : LogKind.RESCHEDULE;
        }
        return type == FILTERED && factor == 0 ? LogKind.PRACTICE : LogKind.ANSWER;
    }

    /** Anki's first scheduler had no Hard button in learning, so its 2 and 3 mean Good and Easy. */
    Grade grade(boolean version1) {
        boolean threeButtons = version1 && (type == LEARNING || type == RELEARNING);
        return Grade.ofRating(threeButtons && (ease == 2 || ease == 3) ? ease + 1 : ease);
    }
}

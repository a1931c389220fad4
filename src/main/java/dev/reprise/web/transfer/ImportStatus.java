package dev.reprise.web.transfer;

import dev.reprise.transfer.ImportReport;
import org.jspecify.annotations.Nullable;

/**
 * How an upload's import stands. It has ended once there is a report or an error.
 *
 * @param done the share of the stage, from 0 to 1
 */
record ImportStatus(
        String id,
        String stage,
        double done,
        @Nullable ImportReport report,
        @Nullable String error) {}

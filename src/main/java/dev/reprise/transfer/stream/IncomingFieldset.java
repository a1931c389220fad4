package dev.reprise.transfer.stream;

import java.util.List;

/**
 * A fieldset with all its cards.
 *
 * @param id kept if it is free; 0 for none
 * @param templatesetSourceId the {@code sourceId} of a templateset given earlier
 */
public record IncomingFieldset(
        long id,
        String guid,
        long templatesetSourceId,
        List<String> fields,
        List<String> tags,
        long modified,
        List<IncomingCard> cards) {}

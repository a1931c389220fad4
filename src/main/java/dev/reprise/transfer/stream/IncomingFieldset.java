package dev.reprise.transfer.stream;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A fieldset with all its cards.
 *
 * @param id kept if it is free; 0 for none
 * @param templatesetSourceId the {@code sourceId} of a templateset given earlier
 * @param tags absent if the format has none, so that those given here stay
 */
public record IncomingFieldset(
        long id,
        String guid,
        long templatesetSourceId,
        List<String> fields,
        @Nullable List<String> tags,
        long modified,
        List<IncomingCard> cards,
        List<@Nullable String> markdown) {
    /** In place of a time, for a source that keeps none: whatever it says is taken. */
    public static final long CURRENT = -1;

    public IncomingFieldset(
            long id,
            String guid,
            long templatesetSourceId,
            List<String> fields,
            @Nullable List<String> tags,
            long modified,
            List<IncomingCard> cards) {
        this(id, guid, templatesetSourceId, fields, tags, modified, cards, List.of());
    }
}

package dev.reprise.collection.fieldsets;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reprise.errors.Refusal;
import dev.reprise.text.Words;
import java.util.List;

/** Bounds on a fieldset, far above real use, within which it can be exported and imported again. */
public final class FieldsetLimits {
    public static final int MOST_BYTES = 8_000_000;

    private static final int MOST_TAGS = 2_000;
    private static final int LONGEST_TAG = 1_000;

    private FieldsetLimits() {}

    /** Refuses a text that is over the limit, unless it was no shorter before, so that such a one can still be mended. */
    public static void requireText(List<String> before, List<String> fields) {
        // No character takes more than three bytes, so a short text needs no exact count.
        if (3 * fields.stream().mapToLong(String::length).sum() <= MOST_BYTES) {
            return;
        }
        long bytes = bytesOf(fields);
        if (bytes > MOST_BYTES && bytes > bytesOf(before)) {
            throw new Refusal("A note is limited to " + Words.bytes(MOST_BYTES) + " of text, and this would have "
                    + Words.bytes(bytes) + ". Attach its pictures as files, or split it.");
        }
    }

    /** Refuses too many tags or too long a one, unless the fieldset had as much before. */
    public static void requireTags(List<String> before, List<String> tags) {
        if (tags.size() > Math.max(MOST_TAGS, before.size())
                || longest(tags) > Math.max(LONGEST_TAG, longest(before))) {
            throw new Refusal("A note is limited to " + Words.number(MOST_TAGS) + " tags of "
                    + Words.number(LONGEST_TAG) + " characters each.");
        }
    }

    /** Refuses the tags of a source only at twice the limit, so that an export with a leech's added tag still comes in. */
    public static void requireImportedTags(List<String> tags) {
        if (tags.size() > 2 * MOST_TAGS || longest(tags) > LONGEST_TAG) {
            requireTags(List.of(), tags);
        }
    }

    private static int longest(List<String> tags) {
        return tags.stream().mapToInt(String::length).max().orElse(0);
    }

    private static long bytesOf(List<String> fields) {
        return fields.stream().mapToLong(field -> field.getBytes(UTF_8).length).sum();
    }
}

package dev.reprise.collection.sources;

import static java.util.Objects.requireNonNullElse;

import dev.reprise.collection.fieldsets.Fieldset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/**
 * A fieldset as it was before it was changed in Reprise. An import compares both sides with this to tell which side
 * changed what.
 *
 * @param templateset the source id of the templateset that it had then
 * @param fields a digest of each field, by its name in the source; null while only tags have changed
 * @param modified its modification time in the source
 * @param changes its modification times in Reprise, by which an import recognises Reprise's own exports
 * @param movedFrom after a change of templateset, the source's name for each field that took another's text
 */
public record FieldsetOriginal(
        long templateset,
        @Nullable Map<String, String> fields,
        List<String> tags,
        long modified,
        List<Long> changes,
        @Nullable Map<String, String> movedFrom) {
    public static FieldsetOriginal of(Fieldset fieldset, long templatesetSourceId) {
        return new FieldsetOriginal(templatesetSourceId, null, fieldset.tags(), fieldset.modified(), List.of(), null);
    }

    public static String digest(String html) {
        return DigestUtils.sha1Hex(html).substring(0, 12);
    }

    /** Returns whether a field's text differs from the source's. */
    public boolean differs(String name, String html) {
        return fields != null && !fields.getOrDefault(name, digest("")).equals(digest(html));
    }

    public FieldsetOriginal changedAt(long time) {
        return new FieldsetOriginal(
                templateset,
                fields,
                tags,
                modified,
                Stream.concat(changes.stream(), Stream.of(time)).distinct().toList(),
                movedFrom);
    }

    /** Returns the source's field for each of the fieldset's. It is empty for one whose namesake in the source has gone to another. */
    public List<String> namesInSource(List<String> names) {
        Map<String, String> moved = requireNonNullElse(movedFrom, Map.of());
        return names.stream()
                .map(name -> moved.getOrDefault(name, moved.containsValue(name) ? "" : name))
                .toList();
    }

    FieldsetOriginal withMovedFrom(@Nullable Map<String, String> moved) {
        return new FieldsetOriginal(templateset, fields, tags, modified, changes, moved);
    }

    FieldsetOriginal withFields(List<String> names, Fieldset fieldset) {
        Map<String, String> digests = new HashMap<>();
        for (int index = 0; index < names.size(); index++) {
            digests.put(names.get(index), digest(fieldset.field(index)));
        }
        return new FieldsetOriginal(templateset, digests, tags, modified, changes, movedFrom);
    }
}

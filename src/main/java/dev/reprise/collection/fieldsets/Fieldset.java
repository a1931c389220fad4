package dev.reprise.collection.fieldsets;

import dev.reprise.render.markup.Html;
import dev.reprise.render.markup.MediaReferences;
import dev.reprise.text.Json;
import dev.reprise.text.Words;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The text behind one or more cards. Anki calls this a note.
 *
 * @param guid identifies it across collections and tools
 * @param fields HTML, in the order of the templateset's fields
 */
public record Fieldset(
        long id, String guid, long templatesetId, List<String> fields, List<String> tags, long modified) {
    /** The columns that {@link #read} expects first in a row. */
    public static final String COLUMNS =
            "fieldsets.id, fieldsets.guid, fieldsets.templateset_id, fieldsets.fields, fieldsets.tags, fieldsets.modified";

    private static final Pattern MASK = Pattern.compile("::image-occlusion:(?!text)");
    private static final Pattern TAG_SEPARATOR = Pattern.compile("[\\s\\u3000]+");

    public static Fieldset read(ResultSet row) throws SQLException {
        return new Fieldset(
                row.getLong(1),
                row.getString(2),
                row.getLong(3),
                Json.readList(row.getString(4), String[].class),
                splitTags(row.getString(5)),
                row.getLong(6));
    }

    public static List<String> splitTags(String spaced) {
        return TAG_SEPARATOR.splitAsStream(spaced).filter(tag -> !tag.isEmpty()).toList();
    }

    /** Returns a field's HTML, or an empty string if the fieldset has no such field. */
    public String field(int index) {
        return index >= 0 && index < fields.size() ? fields.get(index) : "";
    }

    public Fieldset withTags(List<String> changed) {
        return new Fieldset(id, guid, templatesetId, fields, changed, modified);
    }

    /**
     * Returns a copy with a strictly later modification time, since Anki imports a note only if it is newer than Anki's
     * copy.
     */
    public Fieldset changedAt(long now) {
        return new Fieldset(id, guid, templatesetId, fields, tags, Math.max(now, modified + 1));
    }

    public Fieldset withId(long changed) {
        return new Fieldset(changed, guid, templatesetId, fields, tags, modified);
    }

    /** Returns a line of text that identifies the fieldset in a list. */
    public String label() {
        return Words.shortened(
                fields.stream()
                        .map(Html::visibleText)
                        .filter(text -> !text.isEmpty() && !text.contains("::image-occlusion:"))
                        .findFirst()
                        .or(this::describeMasks)
                        .or(() -> fields.stream()
                                .flatMap(field -> MediaReferences.in(field).stream())
                                .findFirst())
                        .orElse("(no text)"),
                120);
    }

    /** The name of an image occlusion's file means nothing to its learner. */
    private Optional<String> describeMasks() {
        long masks =
                fields.stream().flatMap(field -> MASK.matcher(field).results()).count();
        return masks == 0 ? Optional.empty() : Optional.of("Picture with " + Words.count(masks, "mask"));
    }
}

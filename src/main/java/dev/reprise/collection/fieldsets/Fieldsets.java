package dev.reprise.collection.fieldsets;

import dev.reprise.collection.cards.Hold;
import dev.reprise.collection.search.SearchText;
import dev.reprise.collection.sources.LinkedRoot;
import dev.reprise.collection.sources.Originals;
import dev.reprise.errors.NotFound;
import dev.reprise.storage.Database;
import dev.reprise.storage.Entities;
import dev.reprise.storage.Insert;
import dev.reprise.text.Json;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/**
 * Reads fieldsets, and is the only class that writes their table. Single edits go through JPA and bulk writes use SQL;
 * both update the search text.
 */
@Component
public class Fieldsets {
    public static final Insert UPSERT = new Insert(
            "INSERT INTO fieldsets (id, guid, templateset_id, fields, tags, modified, markdown)",
            "?, ?, ?, ?, ?, ?, ?",
            """
        ON CONFLICT (id) DO UPDATE SET templateset_id = excluded.templateset_id, fields = excluded.fields, tags = excluded.tags, modified = excluded.modified,
          markdown = iif(fields = excluded.fields AND excluded.markdown = '[]', markdown, excluded.markdown), version = version + 1""",
            0);

    /** The file and line of a fieldset in a linked folder. */
    public record Place(String file, int line) {}

    private final Database db;
    private final SearchText searchText;
    private final Originals originals;
    private final LinkedRoot linkedRoot;
    private final Clock clock;
    private final Entities entities;

    Fieldsets(
            Database db,
            SearchText searchText,
            Originals originals,
            LinkedRoot linkedRoot,
            Clock clock,
            Entities entities) {
        this.entities = entities;
        this.db = db;
        this.searchText = searchText;
        this.originals = originals;
        this.linkedRoot = linkedRoot;
        this.clock = clock;
    }

    public Fieldset get(long id) {
        return db.sql("SELECT " + Fieldset.COLUMNS + " FROM fieldsets WHERE id = ?")
                .param(id)
                .query((row, n) -> Fieldset.read(row))
                .optional()
                .orElseThrow(() -> new NotFound("There is no note with the id " + id + "."));
    }

    /** Returns a page of fieldsets, newest first. It leaves out those whose cards are all trashed or absent. */
    public List<Fieldset> page(long offset, int limit) {
        return db.sql("SELECT " + Fieldset.COLUMNS
                        + " FROM fieldsets WHERE (SELECT coalesce(max(" + Hold.PRESENT + "), TRUE)"
                        + " FROM cards WHERE fieldset_id = fieldsets.id) ORDER BY id DESC LIMIT ? OFFSET ?")
                .params(limit, offset)
                .query((row, n) -> Fieldset.read(row))
                .list();
    }

    /** Returns the file and line of a linked fieldset, or empty if the file is not in the folder that is linked now. */
    public Optional<Place> linkedPlace(long id) {
        return db.sql("SELECT file, line FROM origins WHERE fieldset_id = ? AND linked")
                .param(id)
                .query((row, n) -> new Place(row.getString(1), row.getInt(2)))
                .optional()
                .filter(place -> linkedRoot.containsFile().test(place.file()));
    }

    /** Returns a JSON array with the Markdown source of each field, and null for a field that has none. */
    public JsonNode markdown(long id) {
        return Json.readOrMissing(db.sql("SELECT markdown FROM fieldsets WHERE id = ?")
                .param(id)
                .query(String.class)
                .single());
    }

    public Optional<Long> idOf(String guid) {
        return db.numbers("SELECT id FROM fieldsets WHERE guid = ?", guid).stream()
                .findFirst();
    }

    public List<Long> duplicatesOf(Fieldset fieldset) {
        return searchText.duplicatesOf(fieldset);
    }

    /** Adds or removes one tag. It checks no limit, since a review may add one. */
    public boolean setTag(long id, String tag, boolean present) {
        Fieldset fieldset = get(id);
        return saveTags(fieldset, withTags(fieldset.tags(), List.of(tag), present));
    }

    /** Adds or removes tags that a person or a tool has asked for, and returns whether the fieldset changed. */
    public boolean setTags(long id, List<String> tags, boolean present) {
        Fieldset fieldset = get(id);
        List<String> changed = withTags(fieldset.tags(), tags, present);
        FieldsetLimits.requireTags(fieldset.tags(), changed);
        return saveTags(fieldset, changed);
    }

    /** Case is ignored. */
    private static List<String> withTags(List<String> own, List<String> given, boolean present) {
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        seen.addAll(present ? own : given);
        return present
                ? Stream.concat(own.stream(), given.stream().filter(seen::add)).toList()
                : own.stream().filter(tag -> !seen.contains(tag)).toList();
    }

    private boolean saveTags(Fieldset fieldset, List<String> tags) {
        boolean changed = !tags.equals(fieldset.tags());
        if (changed) {
            Fieldset tagged = fieldset.withTags(tags).changedAt(clock.instant().getEpochSecond());
            originals.noteChange(fieldset, tagged);
            db.sql("UPDATE fieldsets SET tags = ?, modified = ?, version = version + 1 WHERE id = ?")
                    .params(String.join(" ", tags), tagged.modified(), fieldset.id())
                    .update();
            searchText.index(tagged);
        }
        return changed;
    }

    /**
     * Adds or replaces a fieldset that the learner has written.
     *
     * @param markdown the Markdown source of each field that has one
     */
    public void saveEdited(Fieldset fieldset, List<@Nullable String> markdown) {
        entities.edit(FieldsetRepository.class, repository -> {
            FieldsetEntity entity = repository.findById(fieldset.id()).orElseGet(FieldsetEntity::new);
            if (entity.version != null) {
                originals.noteChange(get(fieldset.id()), fieldset);
            }
            entity.set(fieldset, markdown);
            repository.save(entity);
        });
        searchText.index(fieldset);
    }

    /** Deletes a fieldset permanently, once its last card has gone. */
    public void deleteIfWithoutCards(long id) {
        db.sql("DELETE FROM fieldsets WHERE id = ?1 AND NOT EXISTS (SELECT 1 FROM cards WHERE fieldset_id = ?1)")
                .param(id)
                .update();
    }

    /**
     * Adds or replaces one of many fieldsets.
     *
     * @param markdown the Markdown source of each field that has one
     */
    public void save(Fieldset fieldset, List<@Nullable String> markdown) {
        db.insert(
                UPSERT,
                fieldset.id(),
                fieldset.guid(),
                fieldset.templatesetId(),
                Json.write(fieldset.fields()),
                String.join(" ", fieldset.tags()),
                fieldset.modified(),
                markdown.isEmpty() ? "[]" : Json.write(markdown));
        searchText.index(fieldset);
    }

    /** Returns every tag once, in alphabetical order. Tags that differ only in case count as one. */
    public List<String> tags() {
        Set<String> tags = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        db.sql("SELECT DISTINCT tags FROM fieldsets")
                .query((RowCallbackHandler) row -> tags.addAll(Fieldset.splitTags(row.getString(1))));
        return List.copyOf(tags);
    }
}

package dev.reprise.web.ankiconnect;

import dev.reprise.collection.cards.Card;
import dev.reprise.collection.cards.CardFilter;
import dev.reprise.collection.cards.Cards;
import dev.reprise.collection.cards.FieldsetCards;
import dev.reprise.collection.edit.FieldsetEditor;
import dev.reprise.collection.fieldsets.Fieldset;
import dev.reprise.collection.fieldsets.FieldsetLimits;
import dev.reprise.collection.fieldsets.Fieldsets;
import dev.reprise.collection.search.Search;
import dev.reprise.collection.templatesets.Templateset;
import dev.reprise.errors.NotFound;
import dev.reprise.errors.Refusal;
import dev.reprise.storage.Database;
import dev.reprise.study.actions.Action;
import dev.reprise.study.actions.CardActions;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/** The actions that find, read, change and delete notes. A note in the trash counts as gone. */
@Component
class NoteActions {
    private final Database db;
    private final Cards cards;
    private final Search search;
    private final Fieldsets fieldsets;
    private final FieldsetEditor editor;
    private final CardActions actions;
    private final ModelActions models;
    private final MediaActions media;

    NoteActions(
            Database db,
            Cards cards,
            Search search,
            Fieldsets fieldsets,
            FieldsetEditor editor,
            CardActions actions,
            ModelActions models,
            MediaActions media) {
        this.db = db;
        this.cards = cards;
        this.search = search;
        this.fieldsets = fieldsets;
        this.editor = editor;
        this.actions = actions;
        this.models = models;
        this.media = media;
    }

    List<Long> find(Params params) {
        return cards.fieldsetIds(search.filter(params.text("query")));
    }

    List<Map<String, Object>> info(Params params) {
        return describe(
                params.has("query") ? find(params) : params.ids("notes"),
                note -> Map.of(
                        "noteId",
                        note.fieldset().id(),
                        "modelName",
                        note.templateset().name(),
                        "tags",
                        note.fieldset().tags(),
                        "fields",
                        fieldsOf(note.fieldset(), note.templateset()),
                        "cards",
                        note.cards().stream().map(Card::id).toList(),
                        "mod",
                        note.fieldset().modified(),
                        "profile",
                        "Reprise"));
    }

    List<Map<String, Object>> modificationTimes(Params params) {
        return describe(
                params.ids("notes"),
                note -> Map.of(
                        "noteId", note.fieldset().id(), "mod", note.fieldset().modified()));
    }

    static Map<String, Object> fieldsOf(Fieldset fieldset, Templateset set) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (int order = 0; order < set.fields().size(); order++) {
            fields.put(set.fieldNames().get(order), Map.of("value", fieldset.field(order), "order", order));
        }
        return fields;
    }

    void updateFields(Params params) {
        Params note = params.object("note");
        FieldsetCards present = get(note.id("id"));
        Map<String, String> before = new LinkedHashMap<>();
        present.templateset()
                .fieldNames()
                .forEach(name -> before.put(name, present.fieldset().field(before.size())));
        Map<String, String> given = new LinkedHashMap<>(before);
        note.textsByName("fields").forEach(given::replace);
        Map<String, String> changed = media.attach(note, given);
        changed.entrySet().removeAll(before.entrySet());
        if (!changed.isEmpty()) {
            editor.changeHtml(
                    present.fieldset().id(), new FieldsetEditor.FieldsetChange(null, null, changed, null, true, null));
        }
    }

    void updateModel(Params params) {
        Params note = params.object("note");
        String name = note.text("modelName");
        FieldsetCards present = get(note.id("id"));
        // Two note types can have one name, and the note then stays in its own.
        Templateset set = present.templateset().name().equalsIgnoreCase(name)
                ? present.templateset()
                : ModelActions.find(name, models.all())
                        .orElseThrow(() -> new NotFound("Model '" + name + "' not found"));
        Map<String, String> fields = NoteAdding.fieldsOf(note, set);
        if (fields.values().stream().allMatch(String::isBlank)) {
            throw new Refusal("Give the fields of " + set.name() + ", since all would be empty.");
        }
        editor.changeHtml(
                present.fieldset().id(),
                new FieldsetEditor.FieldsetChange(
                        set.reference(), null, fields, note.optionalTexts("tags"), true, null));
    }

    void setTags(Params params, boolean present) {
        List<String> tags = Fieldset.splitTags(params.text("tags"));
        if (present) {
            FieldsetLimits.requireTags(List.of(), tags);
        }
        Set<String> wanted = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        wanted.addAll(tags);
        db.change(() -> {
            for (long id : cards.fieldsetIds(CardFilter.ofFieldsets(params.ids("notes")))) {
                // A client may ask to remove every tag of the collection, of which a note has few.
                List<String> changing = present
                        ? tags
                        : fieldsets.get(id).tags().stream()
                                .filter(wanted::contains)
                                .toList();
                fieldsets.setTags(id, changing, present);
            }
        });
    }

    List<String> tags() {
        return fieldsets.tags();
    }

    void delete(Params params) {
        if (!params.ids("notes").isEmpty()) {
            actions.apply(Action.DELETE, "", CardFilter.ofFieldsets(params.ids("notes")));
        }
    }

    FieldsetCards get(long id) {
        return Optional.ofNullable(byId(List.of(id)).get(id))
                .orElseThrow(() -> new NotFound("Note was not found: " + id));
    }

    /** An unknown id gives an empty object. */
    private List<Map<String, Object>> describe(
            List<Long> ids, Function<FieldsetCards, Map<String, Object>> description) {
        Map<Long, FieldsetCards> found = byId(ids);
        return ids.stream()
                .map(id -> Optional.ofNullable(found.get(id)).map(description).orElse(Map.of()))
                .toList();
    }

    private Map<Long, FieldsetCards> byId(List<Long> ids) {
        Map<Long, FieldsetCards> found = new HashMap<>();
        cards.forEachFieldset(
                CardFilter.ofFieldsets(ids), note -> found.put(note.fieldset().id(), note));
        return found;
    }
}

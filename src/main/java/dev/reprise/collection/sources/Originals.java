package dev.reprise.collection.sources;

import dev.reprise.collection.fieldsets.Fieldset;
import dev.reprise.collection.templatesets.Templateset;
import dev.reprise.collection.templatesets.Templatesets;
import dev.reprise.storage.Database;
import dev.reprise.text.Json;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads and writes the original versions of fieldsets and templatesets that were changed in Reprise. */
@Component
public class Originals {
    private final Database db;
    private final Templatesets templatesets;

    Originals(Database db, Templatesets templatesets) {
        this.db = db;
        this.templatesets = templatesets;
    }

    public Optional<FieldsetOriginal> ofFieldset(long id) {
        return db.sql("SELECT json FROM fieldsetoriginals WHERE fieldset_id = ?")
                .param(id)
                .query((row, n) -> Json.MAPPER.readValue(row.getString(1), FieldsetOriginal.class))
                .optional();
    }

    public Set<Long> changedFieldsets() {
        return new HashSet<>(db.numbers("SELECT fieldset_id FROM fieldsetoriginals"));
    }

    public Optional<TemplatesetOriginal> ofTemplateset(long id) {
        return db.sql("SELECT json FROM templatesetoriginals WHERE templateset_id = ?")
                .param(id)
                .query((row, n) -> Json.MAPPER.readValue(row.getString(1), TemplatesetOriginal.class))
                .optional();
    }

    /** Returns the stored original, or one made from the templateset itself if it was never edited. */
    public TemplatesetOriginal of(Templateset set) {
        return ofTemplateset(set.id()).orElseGet(() -> TemplatesetOriginal.of(set));
    }

    public void save(long fieldsetId, FieldsetOriginal original) {
        db.sql("INSERT OR REPLACE INTO fieldsetoriginals (fieldset_id, json) VALUES (?, ?)")
                .params(fieldsetId, Json.write(original))
                .update();
    }

    public void save(long templatesetId, TemplatesetOriginal original) {
        db.sql("INSERT OR REPLACE INTO templatesetoriginals (templateset_id, json) VALUES (?, ?)")
                .params(templatesetId, Json.write(original))
                .update();
    }

    /**
     * Records where a change of templateset has put the fields, so that the source's corrections follow them.
     *
     * @param fields for each new field, the index of the old one that fills it, or -1
     */
    public void noteMove(long fieldsetId, Templateset from, Templateset to, List<Integer> fields) {
        ofFieldset(fieldsetId).ifPresent(original -> {
            List<String> old = original.namesInSource(of(from).sourceFieldNames(from));
            List<String> names = of(to).sourceFieldNames(to);
            Map<String, String> moved = new HashMap<>();
            IntStream.range(0, names.size())
                    .filter(index -> fields.get(index) >= 0)
                    .forEach(index -> moved.put(names.get(index), old.get(fields.get(index))));
            save(fieldsetId, original.withMovedFrom(moved));
        });
    }

    public void restoreMoves(long fieldsetId, @Nullable Map<String, String> movedFrom) {
        ofFieldset(fieldsetId).ifPresent(original -> save(fieldsetId, original.withMovedFrom(movedFrom)));
    }

    /**
     * Records a fieldset's original and the time of a change. Call it whenever the learner changes the text or tags.
     */
    public void noteChange(Fieldset before, Fieldset after) {
        FieldsetOriginal original = ofFieldset(before.id())
                .orElseGet(() -> FieldsetOriginal.of(
                        before, db.number("SELECT source_id FROM templatesets WHERE id = ?", before.templatesetId())));
        if (original.fields() == null
                && (!before.fields().equals(after.fields()) || before.templatesetId() != after.templatesetId())) {
            Templateset set = templatesets.get(before.templatesetId());
            original = original.withFields(of(set).sourceFieldNames(set), before);
        }
        save(before.id(), original.changedAt(after.modified()));
    }
}

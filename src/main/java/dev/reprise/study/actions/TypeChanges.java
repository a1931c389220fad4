package dev.reprise.study.actions;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.reprise.collection.cards.CardEffect;
import dev.reprise.collection.cards.CardFilter;
import dev.reprise.collection.edit.FieldsetEditor;
import dev.reprise.collection.edit.Retyping;
import dev.reprise.collection.edit.TypeMap;
import dev.reprise.collection.fieldsets.Fieldset;
import dev.reprise.collection.fieldsets.Fieldsets;
import dev.reprise.collection.templatesets.Templateset;
import dev.reprise.collection.templatesets.Templatesets;
import dev.reprise.errors.Refusal;
import dev.reprise.render.markup.Html;
import dev.reprise.storage.Database;
import dev.reprise.storage.DiskQuota;
import dev.reprise.storage.Entities;
import dev.reprise.storage.Sql;
import dev.reprise.study.log.ChangeLog;
import dev.reprise.study.log.ChangeLog.Change;
import dev.reprise.study.log.LogEditors;
import dev.reprise.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Changes the templateset of one fieldset or of many, in one transaction that can be undone. */
@Component
public class TypeChanges {
    /** The name of its changes in the {@link ChangeLog}. */
    static final String ACTION = "RETYPE";

    private final Database db;
    private final Entities entities;
    private final Fieldsets fieldsets;
    private final Templatesets templatesets;
    private final FieldsetEditor editor;
    private final Retyping retyping;
    private final ChangeLog changes;
    private final LogEditors logs;
    private final DiskQuota quota;

    TypeChanges(
            Database db,
            Entities entities,
            Fieldsets fieldsets,
            Templatesets templatesets,
            FieldsetEditor editor,
            Retyping retyping,
            ChangeLog changes,
            LogEditors logs,
            DiskQuota quota) {
        this.db = db;
        this.entities = entities;
        this.fieldsets = fieldsets;
        this.templatesets = templatesets;
        this.editor = editor;
        this.retyping = retyping;
        this.changes = changes;
        this.logs = logs;
        this.quota = quota;
    }

    /**
     * What the learner asks for.
     *
     * @param from the templateset whose fieldsets are changed; it may be left out if the cards have only one
     */
    public record Request(
            @Nullable String from,
            String to,
            @Nullable Map<String, @Nullable String> fieldMap,
            @Nullable List<@Nullable Integer> cardMap) {}

    /**
     * What a change did or would do. The component names are part of the public API.
     *
     * @param change the id to pass to undo, or 0 for a preview
     * @param linked the fieldsets that were left alone because their text is in a linked folder
     * @param withoutCards the fieldsets that make no card afterwards
     */
    public record Outcome(
            long change, long fieldsets, long linked, long withoutCards, CardEffect effect, List<Dropped> dropped) {}

    /** A field that goes nowhere, with the number of fieldsets that have text in it and the start of one such text. */
    public record Dropped(String name, long fieldsets, String sample) {}

    /** An edited fieldset, with the id to pass to undo if its templateset has changed. */
    public record Edited(
            @JsonUnwrapped FieldsetEditor.EditableFieldset fieldset,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Long change) {}

    /** Returns the number of fieldsets behind some cards, by templateset id, the commonest first. */
    public Map<Long, Long> typesOf(CardFilter filter) {
        return db.numbersByKey(
                "SELECT templateset_id, count(*) FROM fieldsets WHERE id IN (SELECT fieldset_id FROM cards WHERE ?) GROUP BY 1 ORDER BY 2 DESC",
                filter.whenListed());
    }

    public Outcome preview(CardFilter filter, Request request) {
        return db.read(() -> run(filter, mapOf(filter, request, templatesets.named(request.to())), null));
    }

    public Outcome apply(CardFilter filter, Request request) {
        entities.start();
        return quota.write(() ->
                run(filter, mapOf(filter, request, templatesets.stored(templatesets.named(request.to()))), begin()));
    }

    /** Saves an edit of one fieldset. If it names another templateset, the whole edit can be undone. */
    public Edited edit(long id, FieldsetEditor.FieldsetChange wanted) {
        entities.start();
        return db.write(() -> {
            Fieldset before = fieldsets.get(id);
            Templateset from = templatesets.get(before.templatesetId());
            Retyping.Snapshot was = retyping.snapshot(before, from);
            FieldsetEditor.EditableFieldset edited = editor.change(id, wanted);
            Fieldset after = fieldsets.get(id);
            if (after.templatesetId() == from.id()) {
                return new Edited(edited, null);
            }
            retyping.noteMove(id, TypeMap.of(from, templatesets.get(after.templatesetId()), wanted.fieldMap(), null));
            Change change = begin();
            changes.noteType(change, was, Retyping.digestOf(after));
            return new Edited(edited, change.id());
        });
    }

    /** Runs in the transaction of {@link CardActions#undo}. A fieldset that has been edited since stays as it is. */
    CardActions.Undone undo(Change change) {
        List<Boolean> restored = new ArrayList<>();
        changes.forEachType(change, (was, digest) -> {
            Optional<Templateset> set = retyping.wayBack(was, digest);
            set.ifPresent(old -> {
                eraseUnstudiedAdditions(was);
                retyping.restore(was, old);
            });
            restored.add(set.isPresent());
        });
        changes.forget(change);
        long skipped = Collections.frequency(restored, false);
        return new CardActions.Undone(
                change.id(),
                restored.size() - skipped,
                skipped,
                skipped == 0
                        ? "Undone."
                        : (skipped == restored.size() ? "Nothing was undone: " : "Undone, but ")
                                + Words.count(skipped, "note") + " or the old note type changed since.");
    }

    private void eraseUnstudiedAdditions(Retyping.Snapshot was) {
        List<Long> added = db.numbers(
                "SELECT id FROM cards WHERE fieldset_id = ? AND NOT ? AND NOT EXISTS (SELECT 1 FROM revlog WHERE card_id = cards.id)",
                was.fieldsetId(),
                Sql.in("id", was.ordinals().keySet()));
        if (!added.isEmpty()) {
            logs.edit(log -> added.forEach(log::erase));
        }
    }

    private Change begin() {
        return changes.begin(ACTION, "", Sql.of("FALSE"));
    }

    private TypeMap mapOf(CardFilter filter, Request request, Templateset to) {
        if (request.from() != null) {
            return TypeMap.of(templatesets.named(request.from()), to, request.fieldMap(), request.cardMap());
        }
        Set<Long> types = typesOf(filter).keySet();
        if (types.size() != 1) {
            throw new Refusal(
                    types.isEmpty()
                            ? "No note matches."
                            : "These notes have " + types.size() + " note types. Name the one to change in \"from\".");
        }
        return TypeMap.of(templatesets.get(types.iterator().next()), to, request.fieldMap(), request.cardMap());
    }

    private Outcome run(CardFilter filter, TypeMap map, @Nullable Change change) {
        long changed = 0;
        long linked = 0;
        long withoutCards = 0;
        CardEffect effect = CardEffect.NONE;
        Map<Integer, Dropped> dropped = new TreeMap<>();
        for (long id : db.numbers(
                "SELECT id FROM fieldsets WHERE templateset_id = ? AND id IN (SELECT fieldset_id FROM cards WHERE ?)",
                map.from().id(),
                filter.whenListed())) {
            if (fieldsets.linkedPlace(id).isPresent()) {
                linked++;
                continue;
            }
            Fieldset before = fieldsets.get(id);
            Retyping.Result result =
                    change == null ? retyping.apply(before, map, true) : applyUndoably(before, map, change);
            changed++;
            withoutCards += result.makesCards() ? 0 : 1;
            effect = effect.plus(result.effect());
            countDropped(before, map, dropped);
        }
        return new Outcome(
                change == null ? 0 : change.id(), changed, linked, withoutCards, effect, List.copyOf(dropped.values()));
    }

    private Retyping.Result applyUndoably(Fieldset before, TypeMap map, Change change) {
        Retyping.Snapshot was = retyping.snapshot(before, map.from());
        Retyping.Result result = retyping.apply(before, map, false);
        changes.noteType(change, was, Retyping.digestOf(fieldsets.get(before.id())));
        return result;
    }

    private static void countDropped(Fieldset fieldset, TypeMap map, Map<Integer, Dropped> dropped) {
        for (int index : map.dropped()) {
            String html = fieldset.field(index);
            if (!Html.isBlank(html)) {
                dropped.compute(
                        index,
                        (key, known) -> known == null
                                ? new Dropped(
                                        map.from().fieldNames().get(index),
                                        1,
                                        Words.shortened(Html.visibleText(html), 80))
                                : new Dropped(known.name(), known.fieldsets() + 1, known.sample()));
            }
        }
    }
}

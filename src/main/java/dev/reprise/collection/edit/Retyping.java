package dev.reprise.collection.edit;

import dev.reprise.collection.cards.CardEffect;
import dev.reprise.collection.cards.CardMaker;
import dev.reprise.collection.cards.ErasedCards;
import dev.reprise.collection.cards.Ordinals;
import dev.reprise.collection.decks.Deck;
import dev.reprise.collection.decks.Decks;
import dev.reprise.collection.fieldsets.Fieldset;
import dev.reprise.collection.fieldsets.FieldsetLimits;
import dev.reprise.collection.fieldsets.Fieldsets;
import dev.reprise.collection.sources.FieldsetOriginal;
import dev.reprise.collection.sources.Originals;
import dev.reprise.collection.templatesets.Templateset;
import dev.reprise.collection.templatesets.Templatesets;
import dev.reprise.storage.Database;
import dev.reprise.text.Json;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Gives a fieldset another templateset, and puts it back. Its cards keep their progress, and none is deleted. */
@Component
public class Retyping {
    private final Database db;
    private final Fieldsets fieldsets;
    private final Templatesets templatesets;
    private final Originals originals;
    private final CardMaker maker;
    private final ErasedCards erased;
    private final Decks decks;
    private final Clock clock;

    Retyping(
            Database db,
            Fieldsets fieldsets,
            Templatesets templatesets,
            Originals originals,
            CardMaker maker,
            ErasedCards erased,
            Decks decks,
            Clock clock) {
        this.db = db;
        this.fieldsets = fieldsets;
        this.templatesets = templatesets;
        this.originals = originals;
        this.maker = maker;
        this.erased = erased;
        this.decks = decks;
        this.clock = clock;
    }

    /**
     * All that a change of templateset alters. It is stored for undo.
     *
     * @param layout a digest of the names of its templateset's fields and templates, without which the rest means nothing
     * @param ordinals those of its cards, by their ids
     */
    public record Snapshot(
            long fieldsetId,
            long templatesetId,
            String layout,
            BulkEditor.Text text,
            Map<Long, Long> ordinals,
            Set<Integer> erased,
            @Nullable Map<String, String> movedFrom) {}

    /** @param makesCards whether the fieldset still makes any card */
    public record Result(CardEffect effect, boolean makesCards) {}

    public Snapshot snapshot(Fieldset fieldset, Templateset set) {
        return new Snapshot(
                fieldset.id(),
                set.id(),
                layoutOf(set),
                new BulkEditor.Text(
                        fieldset.fields(),
                        FieldsetDraft.of(fieldset, set, fieldsets.markdown(fieldset.id()))
                                .sources()),
                ordinalsById(fieldset.id()),
                erased.ordinalsOf(fieldset.id()),
                originals
                        .ofFieldset(fieldset.id())
                        .map(FieldsetOriginal::movedFrom)
                        .orElse(null));
    }

    /** Returns a value that changes with a fieldset's text and its templateset. */
    public static String digestOf(Fieldset fieldset) {
        return DigestUtils.sha1Hex(fieldset.templatesetId() + Json.write(fieldset.fields()));
    }

    /** Cards that were deleted for good are made again, which the result counts. */
    public Result apply(Fieldset before, TypeMap map, boolean dryRun) {
        FieldsetDraft draft = FieldsetDraft.of(before, map.from(), fieldsets.markdown(before.id()))
                .rearranged(map.to(), map.fields());
        FieldsetLimits.requireText(before.fields(), draft.html());
        Fieldset after = changed(before, map.to(), draft.html());
        Map<Integer, Integer> holds = maker.holds(before.id());
        holds.keySet()
                .retainAll(ordinalsById(before.id()).values().stream()
                        .map(Long::intValue)
                        .toList());
        Map<Integer, Integer> ordinals = map.ordinals(holds.keySet());
        Map<Integer, Integer> moved = new HashMap<>();
        holds.forEach((ordinal, held) -> moved.put(ordinals.get(ordinal), held));
        Set<Integer> wanted = CardMaker.ordinals(after, map.to());
        if (!dryRun) {
            erased.set(before.id(), Set.of());
            maker.renumber(before.id(), ordinals);
            save(before, after, map.to(), draft.sources());
            noteMove(before.id(), map);
        }
        return new Result(CardMaker.effect(wanted, moved), !wanted.isEmpty());
    }

    public void noteMove(long fieldsetId, TypeMap map) {
        originals.noteMove(fieldsetId, map.from(), map.to(), map.fields());
    }

    /** Returns the templateset that a fieldset can go back to, unless either has been changed or deleted since. */
    public Optional<Templateset> wayBack(Snapshot was, String digestAfter) {
        boolean untouched = db.number("SELECT count(*) FROM fieldsets WHERE id = ?", was.fieldsetId()) > 0
                && digestOf(fieldsets.get(was.fieldsetId())).equals(digestAfter);
        return untouched && templatesets.ids().contains(was.templatesetId())
                ? Optional.of(templatesets.get(was.templatesetId()))
                        .filter(set -> layoutOf(set).equals(was.layout()))
                : Optional.empty();
    }

    /** Puts a fieldset back. A card that was added since is retired, and so keeps any answers. */
    public void restore(Snapshot was, Templateset set) {
        long id = was.fieldsetId();
        int retired =
                was.ordinals().values().stream().map(Long::intValue).reduce(Ordinals.FIRST_RETIRED - 1, Math::max);
        Map<Integer, Integer> ordinals = new HashMap<>();
        for (Map.Entry<Long, Long> card : ordinalsById(id).entrySet()) {
            Long old = was.ordinals().get(card.getKey());
            ordinals.put(card.getValue().intValue(), old == null ? ++retired : old.intValue());
        }
        erased.set(id, Set.of());
        maker.renumber(id, ordinals);
        erased.set(id, was.erased());
        Fieldset now = fieldsets.get(id);
        save(now, changed(now, set, was.text().html()), set, was.text().markdown());
        originals.restoreMoves(id, was.movedFrom());
    }

    private void save(Fieldset before, Fieldset after, Templateset set, List<@Nullable String> markdown) {
        originals.noteChange(before, after);
        fieldsets.save(after, markdown);
        maker.update(after, set, () -> decks.idOf(Deck.DEFAULT));
    }

    private Fieldset changed(Fieldset fieldset, Templateset set, List<String> html) {
        return new Fieldset(fieldset.id(), fieldset.guid(), set.id(), html, fieldset.tags(), fieldset.modified())
                .changedAt(clock.instant().getEpochSecond());
    }

    private Map<Long, Long> ordinalsById(long fieldsetId) {
        return db.numbersByKey("SELECT id, ordinal FROM cards WHERE fieldset_id = ?", fieldsetId);
    }

    private static String layoutOf(Templateset set) {
        return DigestUtils.sha1Hex(Json.write(List.of(set.sourceId(), set.fieldNames(), set.templateNames())));
    }
}

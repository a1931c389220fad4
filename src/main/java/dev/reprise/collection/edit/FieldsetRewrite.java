package dev.reprise.collection.edit;

import dev.reprise.collection.cards.CardEffect;
import dev.reprise.collection.cards.CardMaker;
import dev.reprise.collection.cards.Ordinals;
import dev.reprise.collection.decks.Decks;
import dev.reprise.collection.fieldsets.Fieldset;
import dev.reprise.collection.fieldsets.Fieldsets;
import dev.reprise.collection.templatesets.Templateset;
import dev.reprise.errors.Refusal;
import dev.reprise.render.TemplateText;
import dev.reprise.storage.Database;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Updates the fieldsets and cards of a templateset to match an edit of that templateset. */
@Component
class FieldsetRewrite {

    private final Database db;
    private final Fieldsets fieldsets;
    private final Decks decks;
    private final CardMaker maker;

    FieldsetRewrite(Database db, Fieldsets fieldsets, Decks decks, CardMaker maker) {
        this.db = db;
        this.fieldsets = fieldsets;
        this.decks = decks;
        this.maker = maker;
    }

    /** Returns one fieldset with its fields rearranged for the edited templateset, without saving it. */
    Fieldset sample(long id, Templateset old, Templateset set, TemplatesetDraft draft) {
        Fieldset fieldset = fieldsets.get(id);
        return rearranged(fieldset, draftOf(fieldset, old).rearranged(set, draft.fieldOrigins(old)), 0);
    }

    /** @param dryRun whether to count the affected cards without changing anything */
    CardEffect apply(Templateset old, Templateset set, TemplatesetDraft draft, boolean dryRun) {
        List<Integer> fieldOrigins = draft.fieldOrigins(old);
        List<Integer> templateOrigins = draft.templateOrigins(old);
        boolean fieldsMove = !isIdentity(fieldOrigins, old.fields().size());
        boolean cardsMove =
                !set.cloze() && !isIdentity(templateOrigins, old.templates().size());
        if (!fieldsMove && !cardsMove && frontsWithNewNames(old, set).equals(fronts(set))) {
            return CardEffect.NONE;
        }
        CardEffect effect = CardEffect.NONE;

        for (long id : db.numbers("SELECT id FROM fieldsets WHERE templateset_id = ?", old.id())) {
            Fieldset before = fieldsets.get(id);
            requireNoTextLost(before, old, fieldOrigins);
            FieldsetDraft moved = draftOf(before, old).rearranged(set, fieldOrigins);
            Fieldset after = rearranged(before, moved, set.modified());
            Map<Integer, Integer> holds = maker.holds(id);
            Map<Integer, Integer> ordinals = ordinals(holds.keySet(), cardsMove ? templateOrigins : null);
            if (dryRun) {
                Map<Integer, Integer> movedHolds = new HashMap<>();
                holds.forEach((ordinal, held) -> movedHolds.put(ordinals.getOrDefault(ordinal, ordinal), held));
                effect = effect.plus(CardMaker.effect(CardMaker.ordinals(after, set), movedHolds));
                continue;
            }
            if (fieldsMove) {
                fieldsets.save(after, moved.sources());
            }
            if (cardsMove) {
                maker.renumber(id, ordinals);
            }
            effect = effect.plus(maker.update(after, set, () -> decks.idOf(set.name())));
        }

        return effect;
    }

    private FieldsetDraft draftOf(Fieldset fieldset, Templateset set) {
        return FieldsetDraft.of(fieldset, set, fieldsets.markdown(fieldset.id()));
    }

    private static Map<Integer, Integer> ordinals(Set<Integer> existing, @Nullable List<Integer> templateOrigins) {
        int nextRetired = existing.stream().reduce(Ordinals.FIRST_RETIRED - 1, Math::max) + 1;
        Map<Integer, Integer> ordinals = new HashMap<>();
        for (int old : existing) {
            int place = templateOrigins == null || old >= Ordinals.FIRST_RETIRED ? old : templateOrigins.indexOf(old);
            ordinals.put(old, place >= 0 ? place : nextRetired++);
        }
        return ordinals;
    }

    private static void requireNoTextLost(Fieldset fieldset, Templateset old, List<Integer> origins) {
        for (int index = 0; index < old.fields().size(); index++) {
            if (!origins.contains(index) && !fieldset.field(index).isBlank()) {
                throw new Refusal("The field \"" + old.fieldNames().get(index)
                        + "\" holds text, so it cannot be removed. Leave it out of the templates instead.");
            }
        }
    }

    private static Fieldset rearranged(Fieldset fieldset, FieldsetDraft draft, long modified) {
        return new Fieldset(
                fieldset.id(),
                fieldset.guid(),
                fieldset.templatesetId(),
                draft.html(),
                fieldset.tags(),
                Math.max(modified, fieldset.modified()));
    }

    private static boolean isIdentity(List<Integer> origins, int size) {
        return origins.equals(IntStream.range(0, size).boxed().toList());
    }

    /** Renaming a field changes every front that shows it, but makes and blanks no card. The fields must be in their old places. */
    private static List<String> frontsWithNewNames(Templateset old, Templateset set) {
        Map<String, String> renamed = new HashMap<>();
        IntStream.range(0, old.fields().size())
                .filter(index ->
                        !old.fieldNames().get(index).equals(set.fieldNames().get(index)))
                .forEach(index -> renamed.put(
                        old.fieldNames().get(index), set.fieldNames().get(index)));
        return fronts(old).stream()
                .map(front -> TemplateText.withFieldsRenamed(front, renamed))
                .toList();
    }

    private static List<String> fronts(Templateset set) {
        return set.templates().stream().map(Templateset.Template::front).toList();
    }
}

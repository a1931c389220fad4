package dev.reprise.collection.edit;

import dev.reprise.collection.cards.CardEffect;
import dev.reprise.collection.cards.CardMaker;
import dev.reprise.collection.decks.Deck;
import dev.reprise.collection.decks.Decks;
import dev.reprise.collection.fieldsets.Fieldset;
import dev.reprise.collection.fieldsets.FieldsetLimits;
import dev.reprise.collection.fieldsets.Fieldsets;
import dev.reprise.collection.sources.Originals;
import dev.reprise.collection.templatesets.Templateset;
import dev.reprise.collection.templatesets.Templatesets;
import dev.reprise.render.markup.Html;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Changes the text of many fieldsets, and updates their cards to match. */
@Component
public class BulkEditor {
    private final Fieldsets fieldsets;
    private final Templatesets templatesets;
    private final Originals originals;
    private final CardMaker maker;
    private final Decks decks;
    private final Clock clock;

    BulkEditor(
            Fieldsets fieldsets,
            Templatesets templatesets,
            Originals originals,
            CardMaker maker,
            Decks decks,
            Clock clock) {
        this.fieldsets = fieldsets;
        this.templatesets = templatesets;
        this.originals = originals;
        this.maker = maker;
        this.decks = decks;
        this.clock = clock;
    }

    /** The stored text of a fieldset: the HTML of each field, and its Markdown source if it has one. */
    public record Text(List<String> html, List<@Nullable String> markdown) {}

    public record ChangedField(String name, String before, String after) {
        /** Decodes the HTML entities, unless they are all that differs. */
        public ChangedField readable() {
            ChangedField decoded = new ChangedField(name, Html.decode(before), Html.decode(after));
            return decoded.before.equals(decoded.after) ? this : decoded;
        }
    }

    /** What a replacement would do to one fieldset. */
    public record Edit(Text before, Text after, List<ChangedField> fields, CardEffect effect) {}

    /** Returns a session that is valid for one transaction. */
    public Session open() {
        return new Session();
    }

    public final class Session {
        private final Map<Long, Templateset> sets = new HashMap<>();

        private Session() {}

        /** Works out a replacement without saving it. The result is empty if nothing would change. */
        public Optional<Edit> tryOut(long id, Replacement replacement) {
            Fieldset fieldset = fieldsets.get(id);
            FieldsetDraft draft = FieldsetDraft.of(fieldset, setOf(fieldset), fieldsets.markdown(id));
            List<ChangedField> changed = draft.texts().stream()
                    .map(field -> new ChangedField(field.name(), field.text(), replacement.applyTo(field)))
                    .filter(field -> !field.before().equals(field.after()))
                    .toList();
            if (changed.isEmpty()) {
                return Optional.empty();
            }
            FieldsetDraft edited = draft.with(changed.stream()
                    .collect(Collectors.toMap(ChangedField::name, ChangedField::after, (first, second) -> first)));
            FieldsetLimits.requireText(fieldset.fields(), edited.html());
            CardEffect effect = CardMaker.effect(
                    CardMaker.ordinals(withFields(fieldset, edited.html()), setOf(fieldset)), maker.holds(id));
            return Optional.of(new Edit(
                    new Text(fieldset.fields(), draft.sources()),
                    new Text(edited.html(), edited.sources()),
                    changed,
                    effect));
        }

        public void save(long id, Text text) {
            Fieldset before = fieldsets.get(id);
            Fieldset after =
                    withFields(before, text.html()).changedAt(clock.instant().getEpochSecond());
            originals.noteChange(before, after);
            fieldsets.save(after, text.markdown());
            maker.update(after, setOf(after), () -> decks.idOf(Deck.DEFAULT));
        }

        private Templateset setOf(Fieldset fieldset) {
            return sets.computeIfAbsent(fieldset.templatesetId(), templatesets::get);
        }
    }

    private static Fieldset withFields(Fieldset fieldset, List<String> html) {
        return new Fieldset(
                fieldset.id(), fieldset.guid(), fieldset.templatesetId(), html, fieldset.tags(), fieldset.modified());
    }
}

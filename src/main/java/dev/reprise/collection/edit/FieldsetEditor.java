package dev.reprise.collection.edit;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import dev.reprise.collection.cards.Card;
import dev.reprise.collection.cards.CardEffect;
import dev.reprise.collection.cards.CardMaker;
import dev.reprise.collection.cards.Ordinals;
import dev.reprise.collection.decks.Deck;
import dev.reprise.collection.decks.Decks;
import dev.reprise.collection.fieldsets.Fieldset;
import dev.reprise.collection.fieldsets.FieldsetLimits;
import dev.reprise.collection.fieldsets.Fieldsets;
import dev.reprise.collection.templatesets.Templateset;
import dev.reprise.collection.templatesets.Templatesets;
import dev.reprise.errors.Conflict;
import dev.reprise.errors.Refusal;
import dev.reprise.storage.Database;
import dev.reprise.storage.DiskQuota;
import dev.reprise.storage.Entities;
import dev.reprise.storage.Ids;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Creates, previews and changes fieldsets, and updates their cards to match. */
@Component
public class FieldsetEditor {
    /**
     * A change to a fieldset. A null component leaves that property as it is.
     *
     * @param templateset an id or a name
     * @param deck the deck for the cards of a new fieldset
     * @param html whether the fields of a new fieldset are HTML rather than Markdown
     * @param version the version that was read; the edit is refused if the fieldset has changed since
     * @param fieldMap with another templateset, the old field that fills each new one; without it no text is dropped
     * @param cardMap with another templateset, the ordinal of the old card that takes each new template
     * @param deckId the deck for a new fieldset in place of {@code deck}, if it still exists
     * @param guid that of a new fieldset, so that it is added once however often it is sent
     */
    public record FieldsetChange(
            @Nullable String templateset,
            @Nullable String deck,
            @Nullable Map<String, String> fields,
            @Nullable List<String> tags,
            @Nullable Boolean html,
            @Nullable Long version,
            @Nullable Map<String, @Nullable String> fieldMap,
            @Nullable List<@Nullable Integer> cardMap,
            @Nullable Long deckId,
            @Nullable String guid) {
        public FieldsetChange(
                @Nullable String templateset,
                @Nullable String deck,
                @Nullable Map<String, String> fields,
                @Nullable List<String> tags,
                @Nullable Boolean html,
                @Nullable Long version) {
            this(templateset, deck, fields, tags, html, version, null, null, null, null);
        }
    }

    /** @param linkedTo the place in a linked file that holds the text, if any; such text cannot be edited here */
    public record EditableFieldset(
            long id,
            String guid,
            long version,
            String templateset,
            List<FieldText> fields,
            List<String> tags,
            Fieldsets.@Nullable Place linkedTo,
            List<OwnCard> cards) {}

    /** One of a fieldset's cards, including those that are set aside. */
    public record OwnCard(long id, int ordinal, String deck, int reviews, long deckId) {}

    /** A preview of what a change would produce. */
    public record Trial(
            List<FieldText> fields, List<String> html, List<Card> cards, CardEffect effect, List<Long> duplicates) {}

    private final Database db;
    private final Entities entities;
    private final Fieldsets fieldsets;
    private final Templatesets templatesets;
    private final Decks decks;
    private final CardMaker maker;
    private final Clock clock;
    private final DiskQuota quota;

    FieldsetEditor(
            Database db,
            Entities entities,
            Fieldsets fieldsets,
            Templatesets templatesets,
            Decks decks,
            CardMaker maker,
            Clock clock,
            DiskQuota quota) {
        this.db = db;
        this.entities = entities;
        this.fieldsets = fieldsets;
        this.templatesets = templatesets;
        this.decks = decks;
        this.maker = maker;
        this.clock = clock;
        this.quota = quota;
    }

    public EditableFieldset get(long id) {
        return db.read(() -> {
            Fieldset fieldset = fieldsets.get(id);
            FieldsetDraft draft = draftOf(fieldset);
            return new EditableFieldset(
                    id,
                    fieldset.guid(),
                    version(id),
                    draft.templateset().reference(),
                    draft.texts(),
                    fieldset.tags(),
                    fieldsets.linkedPlace(id).orElse(null),
                    db.sql(
                                    "SELECT cards.id, ordinal, name, reviews, deck_id FROM cards JOIN decks ON decks.id = deck_id WHERE fieldset_id = ? ORDER BY ordinal")
                            .param(id)
                            .query((row, n) -> new OwnCard(
                                    row.getLong(1), row.getInt(2), row.getString(3), row.getInt(4), row.getLong(5)))
                            .list());
        });
    }

    /** @param id 0 for a new fieldset */
    public Trial trial(long id, FieldsetChange asked) {
        return db.read(() -> {
            // A preview can cross with the save that changes the templateset, after which its maps mean nothing.
            FieldsetChange change = isOutdated(id, asked)
                    ? new FieldsetChange(
                            asked.templateset(), asked.deck(), asked.fields(), asked.tags(), asked.html(), null)
                    : asked;
            FieldsetDraft draft = draft(id, change);
            Fieldset fieldset = fieldset(id, draft, change);
            Set<Integer> wanted = CardMaker.ordinals(fieldset, draft.templateset());
            Map<Integer, Integer> holds = new HashMap<>();
            Map<Integer, Integer> before = maker.holds(id);
            ordinalsIn(id, draft.templateset(), change)
                    .forEach((old, ordinal) -> holds.put(ordinal, before.getOrDefault(old, 0)));
            List<Card> cards = (wanted.isEmpty() ? Set.of(0) : wanted)
                    .stream()
                            .map(ordinal -> Card.draft(ordinal, fieldset, draft.templateset(), deckName(change)))
                            .toList();
            return new Trial(
                    draft.texts(),
                    draft.html(),
                    cards,
                    CardMaker.effect(wanted, holds),
                    fieldsets.duplicatesOf(fieldset));
        });
    }

    public EditableFieldset create(FieldsetChange change) {
        entities.start();
        return get(quota.write(() -> {
            Optional<Long> sentBefore = Optional.ofNullable(change.guid()).flatMap(fieldsets::idOf);
            if (sentBefore.isPresent()) {
                return sentBefore.get();
            }
            FieldsetDraft draft = stored(draft(0, change));
            Fieldset unsaved = fieldset(0, draft, change);
            if (CardMaker.ordinals(unsaved, draft.templateset()).isEmpty()) {
                throw new Refusal(whyNoCard(draft.templateset()));
            }
            try (Ids ids = new Ids(db, "fieldsets", Fieldsets.UPSERT, clock.millis())) {
                return save(unsaved.withId(ids.allocate(0)), draft, change);
            }
        }));
    }

    public EditableFieldset change(long id, FieldsetChange change) {
        return change(id, change, () -> draft(id, change));
    }

    /** Changes a fieldset with fields that are HTML, even those that were written in Markdown. Unknown fields are ignored. */
    public EditableFieldset changeHtml(long id, FieldsetChange change) {
        return change(id, change, () -> start(id, change).withHtml(requireNonNullElse(change.fields(), Map.of())));
    }

    private EditableFieldset change(long id, FieldsetChange change, Supplier<FieldsetDraft> edited) {
        entities.start();
        return get(quota.write(() -> {
            fieldsets.linkedPlace(id).ifPresent(place -> {
                throw new Refusal(
                        "This card is in a linked folder. Edit it in " + place.file() + ", line " + place.line() + ".");
            });
            if (isOutdated(id, change)) {
                throw new Conflict("This note has been changed elsewhere since you opened it.");
            }
            FieldsetDraft draft = stored(edited.get());
            Fieldset fieldset = fieldset(id, draft, change);

            maker.renumber(id, ordinalsIn(id, draft.templateset(), change));
            return save(fieldset, draft, change);
        }));
    }

    private FieldsetDraft draftOf(Fieldset fieldset) {
        return FieldsetDraft.of(
                fieldset, templatesets.get(fieldset.templatesetId()), fieldsets.markdown(fieldset.id()));
    }

    private long save(Fieldset fieldset, FieldsetDraft draft, FieldsetChange change) {
        fieldsets.saveEdited(fieldset, draft.sources());
        maker.update(fieldset, draft.templateset(), () -> decks.idOf(deckName(change)));

        return fieldset.id();
    }

    private FieldsetDraft draft(long id, FieldsetChange change) {
        return start(id, change).with(requireNonNullElse(change.fields(), Map.of()));
    }

    /** Returns the fields as they are before a change, in the templateset that it names. */
    private FieldsetDraft start(long id, FieldsetChange change) {
        FieldsetDraft draft;
        if (id == 0) {
            draft = FieldsetDraft.blank(
                    templatesets.named(requireNonNullElse(change.templateset(), "Basic")),
                    !Boolean.TRUE.equals(change.html()));
        } else {
            draft = draftOf(fieldsets.get(id));
            if (change.templateset() != null
                    && !change.templateset().equals(draft.templateset().reference())) {
                Templateset target = templatesets.named(change.templateset());
                draft = change.fieldMap() == null
                        ? draft.movedTo(target)
                        : draft.rearranged(
                                target,
                                TypeMap.of(draft.templateset(), target, change.fieldMap(), null)
                                        .fields());
            }
        }
        return draft;
    }

    private FieldsetDraft stored(FieldsetDraft draft) {
        return new FieldsetDraft(templatesets.stored(draft.templateset()), draft.texts(), draft.html());
    }

    private Fieldset fieldset(long id, FieldsetDraft draft, FieldsetChange change) {
        Fieldset old = id == 0 ? new Fieldset(0, guidOf(change), 0, List.of(), List.of(), 0) : fieldsets.get(id);
        List<String> tags = change.tags() == null
                ? old.tags()
                : Fieldset.splitTags(String.join(" ", change.tags())).stream()
                        .distinct()
                        .toList();
        FieldsetLimits.requireText(old.fields(), draft.html());
        FieldsetLimits.requireTags(old.tags(), tags);
        return new Fieldset(id, old.guid(), draft.templateset().id(), draft.html(), tags, old.modified())
                .changedAt(clock.instant().getEpochSecond());
    }

    private Map<Integer, Integer> ordinalsIn(long id, Templateset target, FieldsetChange change) {
        if (id == 0) {
            return Map.of();
        }
        Templateset own = templatesets.get(fieldsets.get(id).templatesetId());
        Set<Integer> existing = maker.holds(id).keySet();
        return change.cardMap() == null || own.id() == target.id()
                ? Ordinals.translate(existing, own, target)
                : TypeMap.of(own, target, null, change.cardMap()).ordinals(existing);
    }

    private static String guidOf(FieldsetChange change) {
        if (change.guid() != null && !change.guid().matches("[!-~]{8,100}")) {
            throw new Refusal("A guid has 8 to 100 letters, digits and signs of ASCII.");
        }
        return requireNonNullElseGet(change.guid(), () -> UUID.randomUUID().toString());
    }

    private boolean isOutdated(long id, FieldsetChange change) {
        return id != 0 && change.version() != null && change.version() != version(id);
    }

    private long version(long id) {
        return db.number("SELECT version FROM fieldsets WHERE id = ?", id);
    }

    private static String whyNoCard(Templateset set) {
        if (!set.occlusionFields().isEmpty()) {
            return "There is no mask yet. Choose a picture, and drag over what to hide.";
        }
        return set.cloze()
                ? "There is no cloze yet. Select what to hide and choose Cloze, or write it as {{c1::this}}."
                : "The front is empty, so there would be no card.";
    }

    private String deckName(FieldsetChange change) {
        List<Deck> candidates = change.deckId() == null ? List.of() : decks.listed();
        return candidates.stream()
                .filter(deck -> Objects.equals(deck.id(), change.deckId()))
                .map(Deck::name)
                .findFirst()
                .orElse(change.deck() == null || change.deck().isBlank() ? Deck.DEFAULT : change.deck());
    }
}

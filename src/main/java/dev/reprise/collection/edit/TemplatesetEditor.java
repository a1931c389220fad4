package dev.reprise.collection.edit;

import static java.util.Objects.requireNonNullElse;

import dev.reprise.collection.cards.Card;
import dev.reprise.collection.cards.CardEffect;
import dev.reprise.collection.cards.CardMaker;
import dev.reprise.collection.decks.Deck;
import dev.reprise.collection.fieldsets.Fieldset;
import dev.reprise.collection.sources.Originals;
import dev.reprise.collection.templatesets.Stock;
import dev.reprise.collection.templatesets.Templateset;
import dev.reprise.collection.templatesets.Templatesets;
import dev.reprise.errors.Conflict;
import dev.reprise.errors.Refusal;
import dev.reprise.render.markup.Html;
import dev.reprise.storage.Database;
import dev.reprise.storage.DiskQuota;
import dev.reprise.storage.Entities;
import dev.reprise.text.Folding;
import dev.reprise.text.Words;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Previews, saves and deletes templatesets, and updates their fieldsets and cards to match. */
@Component
public class TemplatesetEditor {

    public record Outcome(long id, CardEffect effect) {}

    private final Database db;
    private final Templatesets templatesets;
    private final FieldsetRewrite rewrite;
    private final Originals originals;
    private final Clock clock;
    private final Entities entities;
    private final DiskQuota quota;

    TemplatesetEditor(
            Database db,
            Templatesets templatesets,
            FieldsetRewrite rewrite,
            Originals originals,
            Clock clock,
            Entities entities,
            DiskQuota quota) {
        this.entities = entities;
        this.originals = originals;
        this.db = db;
        this.templatesets = templatesets;
        this.rewrite = rewrite;
        this.clock = clock;
        this.quota = quota;
    }

    /** Returns a sample card for each template, made from a real fieldset if there is one. */
    public List<Card> preview(String reference, TemplatesetDraft draft) {
        Templateset old = existing(reference);
        Templateset set = draft.applyTo(old, 0);
        List<String> samples = set.fieldNames().stream()
                .map(name -> set.templates().get(0).front().contains("cloze:" + name)
                        ? Html.escape(name) + " with a {{c1::cloze}}"
                        : Html.escape(name))
                .toList();
        Fieldset fieldset = db.numbers("SELECT id FROM fieldsets WHERE templateset_id = ? LIMIT 1", old.id()).stream()
                .findFirst()
                .map(id -> rewrite.sample(id, old, set, draft))
                .orElse(new Fieldset(0, "", 0, samples, List.of(), 0));
        return set.cloze()
                ? List.of(Card.draft(
                        CardMaker.ordinals(fieldset, set).stream().findFirst().orElse(0), fieldset, set, Deck.DEFAULT))
                : IntStream.range(0, set.templates().size())
                        .mapToObj(ordinal -> Card.draft(ordinal, fieldset, set, Deck.DEFAULT))
                        .toList();
    }

    /**
     * @param reference an id or a name, or empty for a new templateset
     * @param dryRun whether to count the affected cards without changing anything
     */
    public Outcome save(String reference, TemplatesetDraft draft, boolean dryRun) {
        Supplier<Outcome> work = () -> {
            Templateset old = existing(reference);
            if (draft.version() != null && draft.version() != templatesets.version(old.id())) {
                throw new Conflict("This note type has been changed elsewhere since you opened it.");
            }
            Templateset changed = draft.applyTo(old, clock.instant().getEpochSecond());
            requireNoNewFault(old, preview(reference, draft));
            Templateset set = dryRun ? changed : templatesets.saveEdited(changed);
            Outcome outcome = new Outcome(set.id(), rewrite.apply(old, set, draft, dryRun));
            if (!dryRun && reference.isEmpty()) {
                templatesets.markAsOwn(set.id());
            } else if (!dryRun) {
                originals.save(
                        outcome.id(),
                        originals.of(old).afterEdit(old, changed, draft.fieldOrigins(old), draft.templateOrigins(old)));
            }
            return outcome;
        };
        if (dryRun) {
            return db.read(work);
        }
        entities.start();
        return quota.write(work);
    }

    /** Adds a copy of a templateset, without its fieldsets. No later import changes the copy. */
    public Outcome copy(String reference, @Nullable String name) {
        entities.start();
        return quota.write(() -> {
            Templateset original = templatesets.named(reference);
            Set<String> taken = templatesets.offered().stream()
                    .map(set -> Folding.caseless(set.name()))
                    .collect(Collectors.toSet());
            String free = IntStream.iterate(1, number -> number + 1)
                    .mapToObj(number -> original.name() + " copy" + (number == 1 ? "" : " " + number))
                    .filter(each -> !taken.contains(Folding.caseless(each)))
                    .findFirst()
                    .orElseThrow();
            Templateset copy = templatesets.saveEdited(
                    new TemplatesetDraft(requireNonNullElse(name, free), null, null, null, null, null)
                            .applyTo(
                                    original.withId(0).withSourceId(templatesets.freeSourceId(clock.millis())),
                                    clock.instant().getEpochSecond()));
            templatesets.markAsOwn(copy.id());
            return new Outcome(copy.id(), CardEffect.NONE);
        });
    }

    /** Adds the fields and templates that a templateset lacks, and replaces templates by name. */
    public Outcome extend(Templateset old, Templateset more) {
        Map<String, TemplatesetDraft.TemplateDraft> templates = new LinkedHashMap<>();
        Stream.concat(old.templates().stream(), more.templates().stream())
                .forEach(each -> templates.put(
                        each.name(), new TemplatesetDraft.TemplateDraft(each.name(), each.front(), each.back(), null)));
        List<String> names = Stream.concat(old.fieldNames().stream(), more.fieldNames().stream())
                .distinct()
                .toList();
        TemplatesetDraft draft = new TemplatesetDraft(
                null,
                null,
                null,
                names.stream()
                        .map(name -> new TemplatesetDraft.FieldDraft(name, null))
                        .toList(),
                List.copyOf(templates.values()),
                null);
        Templateset changed = Templateset.plain(
                        old.sourceId(),
                        old.name(),
                        old.cloze(),
                        names,
                        templates.values().stream()
                                .map(each -> new Templateset.Template(each.name(), each.front(), each.back()))
                                .toList(),
                        more.templates().isEmpty() ? old.css() : more.css())
                .withId(old.id())
                .withModified(old.modified());
        if (changed.equals(old)) {
            return new Outcome(old.id(), CardEffect.NONE);
        }
        Templateset set =
                templatesets.saveImported(changed.withModified(clock.instant().getEpochSecond()));
        return new Outcome(set.id(), rewrite.apply(old, set, draft, false));
    }

    public void delete(long id) {
        entities.start();
        db.change(() -> {
            long uses = templatesets.uses().getOrDefault(templatesets.get(id).id(), 0L);
            if (uses > 0) {
                throw new Conflict(
                        "This note type is used by " + Words.count(uses, "note") + ", counting those in the trash.");
            }
            templatesets.delete(id);
        });
    }

    /**
     * Refuses a fault only in a new or changed template, so that one that was already faulty does not block other
     * edits.
     */
    private static void requireNoNewFault(Templateset old, List<Card> samples) {
        for (Card card : samples) {
            String fault = card.faces().fault();
            if (fault != null
                    && !old.templates()
                            .contains(
                                    card.templateset().template(card.ordinal()).orElseThrow())) {
                throw new Refusal(fault);
            }
        }
    }

    private Templateset existing(String reference) {
        return reference.isEmpty()
                ? Templateset.plain(
                        templatesets.freeSourceId(clock.millis()), "", false, List.of(), List.of(), Stock.css())
                : templatesets.named(reference);
    }
}

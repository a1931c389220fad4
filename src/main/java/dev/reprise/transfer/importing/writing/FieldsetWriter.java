package dev.reprise.transfer.importing.writing;

import static java.util.Objects.requireNonNullElse;

import dev.reprise.collection.cards.CardMaker;
import dev.reprise.collection.cards.Ordinals;
import dev.reprise.collection.decks.Deck;
import dev.reprise.collection.fieldsets.Fieldset;
import dev.reprise.collection.fieldsets.FieldsetLimits;
import dev.reprise.collection.fieldsets.Fieldsets;
import dev.reprise.collection.sources.FieldsetOriginal;
import dev.reprise.collection.templatesets.Templateset;
import dev.reprise.errors.Refusal;
import dev.reprise.storage.Ids;
import dev.reprise.storage.Prepared;
import dev.reprise.text.Json;
import dev.reprise.text.Words;
import dev.reprise.transfer.merging.FieldsetMerge;
import dev.reprise.transfer.merging.Placement;
import dev.reprise.transfer.stream.IncomingCard;
import dev.reprise.transfer.stream.IncomingFieldset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Adds a fieldset that is new, and merges a known one with what the source says now. Nothing is ever deleted. */
final class FieldsetWriter implements AutoCloseable {
    private final SourceWriter.Stores stores;
    private final CardMaker maker;
    private final CardWriter cards;
    private final SourceImport job;
    private final ImportCounts counts;
    private final TemplateCheck templateCheck = new TemplateCheck();
    private final long now;
    private final Map<Long, Templateset> loaded = new HashMap<>();
    private final IdentityHashMap<Templateset, List<String>> sourceNames = new IdentityHashMap<>();
    private final Set<Long> changedHere;
    private final Ids ids;
    private final Prepared byGuid;

    FieldsetWriter(SourceWriter.Stores stores, CardWriter cards, SourceImport job, long nowMillis) {
        this.stores = stores;
        this.cards = cards;
        this.job = job;
        counts = job.counts();
        maker = stores.maker();
        now = nowMillis / 1000;
        changedHere = stores.originals().changedFieldsets();
        ids = new Ids(stores.db(), "fieldsets", Fieldsets.UPSERT, nowMillis);
        byGuid = stores.db()
                .prepareLookUp("SELECT " + Fieldset.COLUMNS + " FROM fieldsets WHERE guid = ?", Fieldsets.UPSERT);
    }

    /**
     * Writes a fieldset and returns its local id. If the guid belongs to an unrelated fieldset, it writes nothing and
     * returns empty.
     *
     * @param done the share of the source that has been read, from 0 to 1
     */
    OptionalLong write(IncomingFieldset incoming, Placement placement, double done) {
        List<String> fields =
                incoming.fields().stream().map(job.media()::relinkField).toList();
        try {
            // A package has a limit of its own, and only its fieldsets have a time.
            FieldsetLimits.requireText(incoming.modified() == IncomingFieldset.CURRENT ? List.of() : fields, fields);
            FieldsetLimits.requireImportedTags(requireNonNullElse(incoming.tags(), List.of()));
        } catch (Refusal e) {
            job.problem("Left out \"" + Words.shortened(fields.get(0), 40) + "\". " + e.getMessage());
            return OptionalLong.empty();
        }
        OptionalLong id = addOrMerge(incoming, fields, placement);
        if (id.isEmpty()) {
            job.problem("The note with the guid \"" + incoming.guid()
                    + "\" is here already under an unrelated note type, and was left as it is.");
        } else if (!placement.edited()) {
            incoming.cards()
                    .forEach(card -> templateCheck
                            .faultOf(card, fields, placement.stored())
                            .ifPresent(job::problem));
        }
        job.progress().update("Adding cards", done);
        return id;
    }

    @Override
    public void close() {
        ids.close();
        byGuid.close();
    }

    private OptionalLong addOrMerge(IncomingFieldset given, List<String> fields, Placement placement) {
        List<IncomingCard> placed = given.cards().stream()
                .map(card -> card.withOrdinal(placement.ordinal(card.ordinal())))
                .toList();
        Optional<Fieldset> known = byGuid.list((row, n) -> Fieldset.read(row), given.guid()).stream()
                .findFirst();
        if (known.isEmpty()) {
            return OptionalLong.of(add(given, fields, placed, placement));
        }
        Fieldset local = known.get();
        Templateset set = placement.stored();
        Templateset localSet = local.templatesetId() == set.id()
                ? set
                : loaded.computeIfAbsent(local.templatesetId(), stores.templatesets()::get);
        FieldsetOriginal original = (changedHere.contains(local.id())
                        ? stores.originals().ofFieldset(local.id())
                        : Optional.<FieldsetOriginal>empty())
                .orElseGet(() -> FieldsetOriginal.of(local, localSet.sourceId()));
        // Deck generators make guids by hashing the text, so equal guids alone do not prove that two notes are the
        // same.
        if (local.id() != given.id()
                && localSet.sourceId() != set.sourceId()
                && original.templateset() != set.sourceId()
                && !localSet.fieldNames().equals(set.fieldNames())) {
            counts.unchangedFieldsets++;
            return OptionalLong.empty();
        }
        FieldsetMerge.Result merged = new FieldsetMerge(
                        version(localSet, new ArrayList<>(local.fields()), local.tags(), local.modified()),
                        original,
                        version(set, placement.fields(fields), given.tags(), given.modified()))
                .result(now, () -> cards.cameFromOwnCollection(local.id()));
        update(local, localSet, merged, given.modified() == IncomingFieldset.CURRENT, placed);
        cards.merge(local.id(), merged.templateset(), set, placed);
        return OptionalLong.of(local.id());
    }

    private long add(IncomingFieldset given, List<String> fields, List<IncomingCard> placed, Placement placement) {
        Fieldset fieldset = new Fieldset(
                ids.allocate(given.id()),
                given.guid(),
                placement.stored().id(),
                placement.fields(fields).stream()
                        .map(field -> requireNonNullElse(field, ""))
                        .toList(),
                requireNonNullElse(given.tags(), List.of()),
                given.modified() == IncomingFieldset.CURRENT ? now : given.modified());
        stores.fieldsets().save(fieldset, fieldset.fields().equals(given.fields()) ? given.markdown() : List.of());
        placed.forEach(card -> cards.add(fieldset.id(), card.ordinal(), card));
        if (placement.edited() && !maker.holds(fieldset.id()).isEmpty()) {
            counts.addedCards += maker.addMissing(
                    fieldset.id(),
                    CardMaker.ordinals(fieldset, placement.stored()),
                    () -> stores.decks().idOf(Deck.DEFAULT));
        }
        counts.addedFieldsets++;
        return fieldset.id();
    }

    /**
     * @param timeless whether the source has no modification times, so that only different content counts as a change
     */
    private void update(
            Fieldset local,
            Templateset localSet,
            FieldsetMerge.Result merged,
            boolean timeless,
            List<IncomingCard> incomingCards) {
        Fieldset fieldset = new Fieldset(
                local.id(), local.guid(), merged.templateset().id(), merged.fields(), merged.tags(), merged.modified());
        boolean replacesText = localSet.id() != fieldset.templatesetId()
                || IntStream.range(0, fieldset.fields().size())
                        .anyMatch(index -> !fieldset.field(index).equals(local.field(index)));
        boolean differs = replacesText || !fieldset.tags().equals(local.tags());
        if (replacesText) {
            counts.replace(
                    () -> stores.origins().usualDeck(List.of(local.id())).orElse(""),
                    local.fields(),
                    fieldset.fields());
        }
        if (merged.replacesEdit()) {
            keepInTrash(local, localSet);
        }
        if (merged.overridesSource()) {
            counts.note("\"" + local.label() + "\" has changed in "
                    + job.source().name() + ", but you edited it later, so your text stays.");
        }
        if (differs || (!timeless && fieldset.modified() != local.modified())) {
            stores.fieldsets().save(fieldset, markdown(local, fieldset));
        }
        if (changedHere.contains(local.id())
                ? differs || !timeless
                : !merged.original().tags().containsAll(merged.tags())) {
            stores.originals().save(local.id(), merged.original());
            changedHere.add(local.id());
        }
        if (differs) {
            updateCards(fieldset, localSet, merged.templateset(), incomingCards);
            counts.updatedFieldsets++;
        } else {
            counts.unchangedFieldsets++;
        }
    }

    /** Returns the Markdown source of each field whose text is unchanged, and null for the other fields. */
    private List<@Nullable String> markdown(Fieldset before, Fieldset after) {
        JsonNode sources = changedHere.contains(before.id())
                ? stores.fieldsets().markdown(before.id())
                : Json.MAPPER.missingNode();
        List<@Nullable String> kept = new ArrayList<>();
        for (String field : sources.isEmpty() ? List.<String>of() : after.fields()) {
            JsonNode source = sources.path(before.fields().indexOf(field));
            kept.add(source.isString() ? source.asString() : null);
        }
        return kept;
    }

    private void keepInTrash(Fieldset edited, Templateset set) {
        Fieldset copy = new Fieldset(
                ids.allocate(0),
                UUID.randomUUID().toString(),
                set.id(),
                edited.fields(),
                edited.tags(),
                edited.modified());
        stores.fieldsets().save(copy, markdown(edited, edited));
        maker.addToTrash(
                copy.id(), CardMaker.ordinals(copy, set).stream().findFirst().orElse(0), edited.id());
        counts.note("\"" + edited.label() + "\" has changed in " + job.source().name()
                + " since you edited it. The new text was taken, and yours is in the trash.");
    }

    /** Renumbers the cards so that each keeps its template, and puts on hold those that the new text leaves blank. */
    private void updateCards(Fieldset fieldset, Templateset from, Templateset to, List<IncomingCard> incomingCards) {
        if (from.id() != to.id()) {
            maker.renumber(
                    fieldset.id(), Ordinals.translate(maker.holds(fieldset.id()).keySet(), from, to));
        }
        Set<Integer> kept = new HashSet<>(CardMaker.ordinals(fieldset, to));
        if (!changedHere.contains(fieldset.id())) {
            incomingCards.stream()
                    .map(IncomingCard::ordinal)
                    .filter(ordinal -> ordinal < Ordinals.FIRST_RETIRED)
                    .forEach(kept::add);
        }
        counts.setAside += maker.setAsideAllBut(fieldset.id(), kept);
    }

    private FieldsetMerge.Version version(
            Templateset set, List<@Nullable String> fields, @Nullable List<String> tags, long modified) {
        return new FieldsetMerge.Version(
                set,
                sourceNames.computeIfAbsent(
                        set, key -> stores.originals().of(set).sourceFieldNames(set)),
                fields,
                tags,
                modified);
    }
}

package dev.reprise.transfer;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.reprise.collection.Card;
import dev.reprise.collection.Decks;
import dev.reprise.collection.Fieldset;
import dev.reprise.collection.Templateset;
import dev.reprise.collection.Templatesets;
import dev.reprise.transfer.stream.ContentSink;
import dev.reprise.transfer.stream.IncomingCard;
import dev.reprise.transfer.stream.IncomingFieldset;
import java.time.Clock;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.stereotype.Component;

/** Writes the content of one source, within the import's transaction. */
final class SourceWriter implements ContentSink, AutoCloseable {
    private final String sourceName;
    private final SourceMedia media;
    private final ImportTally counts;
    private final ImportProgress progress;
    private final Templatesets templatesets;
    private final Decks.Creator decks;
    private final CardWriter cards;
    private final FieldsetWriter fieldsets;
    private final Map<Long, Templateset> bySourceId = new HashMap<>();
    private final Map<Long, Set<Integer>> checkedTemplates = new HashMap<>();

    /** What a writer needs from the rest of the application. */
    @Component
    record Stores(CardWriter.Stores forCards, Templatesets templatesets, Decks decks, Clock clock) {}

    SourceWriter(Stores stores, String sourceName, SourceMedia media, ImportTally counts, ImportProgress progress) {
        this.sourceName = sourceName;
        this.media = media;
        this.counts = counts;
        this.progress = progress;
        long now = stores.clock().millis();
        templatesets = stores.templatesets();
        decks = stores.decks().creator();
        cards = new CardWriter(stores.forCards(), decks, counts, now);
        fieldsets = new FieldsetWriter(stores.forCards().db(), templatesets, cards, counts, now);
    }

    @Override
    public void deck(String name, String description, boolean autoplay) {
        decks.ensure(name, description, autoplay);
    }

    /** One with other fields or templates than its namesake is stored beside it, so that neither's cards break. */
    @Override
    public void templateset(Templateset given) {
        Templateset incoming = given.withTemplates(given.templates().stream()
                .map(each -> new Templateset.Template(
                        each.name(), media.relinkTemplate(each.front()), media.relinkTemplate(each.back())))
                .toList());
        Templateset stored = templatesets.fromSource(incoming.sourceId()).stream()
                .filter(known -> known.cloze() == incoming.cloze()
                        && known.fieldNames().equals(incoming.fieldNames())
                        && known.templateNames().equals(incoming.templateNames()))
                .findFirst()
                .map(known ->
                        incoming.modified() > known.modified() ? templatesets.save(incoming.withId(known.id())) : known)
                .orElseGet(() -> templatesets.save(incoming));
        bySourceId.put(incoming.sourceId(), stored);
    }

    @Override
    public void fieldset(IncomingFieldset incoming, double done) {
        Templateset templateset = requireNonNull(bySourceId.get(incoming.templatesetSourceId()));
        List<String> fields = incoming.fields().stream().map(media::relinkField).toList();
        Fieldset fieldset = new Fieldset(
                incoming.id(),
                incoming.guid(),
                templateset.id(),
                fields,
                requireNonNullElse(incoming.tags(), List.of()),
                incoming.modified());
        if (fieldsets.write(fieldset, incoming.tags() == null, templateset, incoming.cards())) {
            incoming.cards().forEach(card -> checkTemplate(card, fieldset, templateset));
        } else {
            problem("The note with the guid \"" + incoming.guid()
                    + "\" is here already under an unrelated note type, and was left as it is.");
        }
        progress.update("Adding cards", done);
    }

    @Override
    public void problem(String message) {
        counts.problem(sourceName, message);
    }

    @Override
    public void note(String message) {
        counts.note(message);
    }

    @Override
    public void settings(Map<String, String> always, Map<String, String> ifEmpty) {
        if (counts.beganEmpty) {
            counts.settings.putAll(ifEmpty);
        }
        counts.settings.putAll(always);
    }

    void finish() {
        cards.finish();
        media.describeMissing().ifPresent(this::problem);
    }

    @Override
    public void close() {
        fieldsets.close();
        cards.close();
    }

    /** Renders the first card of each template, so that a fault is reported now rather than met in study. */
    private void checkTemplate(IncomingCard incoming, Fieldset fieldset, Templateset templateset) {
        Set<Integer> checked = checkedTemplates.computeIfAbsent(templateset.id(), id -> new HashSet<>());
        if (checked.add(templateset.cloze() ? 0 : incoming.ordinal())) {
            String fault = Card.draft(incoming.ordinal(), fieldset, templateset, incoming.deck())
                    .faces()
                    .fault();
            if (fault != null) {
                problem(fault);
            }
        }
    }
}

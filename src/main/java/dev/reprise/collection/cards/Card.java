package dev.reprise.collection.cards;

import dev.reprise.collection.decks.Deck;
import dev.reprise.collection.fieldsets.Fieldset;
import dev.reprise.collection.templatesets.Templateset;
import dev.reprise.render.CardRenderer;
import dev.reprise.render.CardSource;
import dev.reprise.render.Faces;
import dev.reprise.render.markup.Html;
import dev.reprise.text.Words;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A card with everything that is needed to render its faces.
 *
 * @param position its place in the order of unseen cards
 * @param held the bits of its {@link Hold}s
 * @param due null while the card is unseen
 */
public record Card(
        long id,
        int ordinal,
        Fieldset fieldset,
        Templateset templateset,
        Deck deck,
        long position,
        int flag,
        int held,
        long modified,
        @Nullable Long due,
        long interval,
        int reviews,
        int lapses) {

    /** Creates an unsaved card, so that its faces can be rendered. */
    public static Card draft(int ordinal, Fieldset fieldset, Templateset templateset, String deck) {
        return new Card(0, ordinal, fieldset, templateset, Deck.draft(deck), 0, 0, 0, 0, null, 0, 0, 0);
    }

    public boolean suspended() {
        return Hold.SUSPENDED.isIn(held);
    }

    @Nullable
    Instant dueTime() {
        return due == null ? null : Instant.ofEpochSecond(due);
    }

    List<String> holds() {
        return Stream.of(Hold.values())
                .filter(hold -> hold.isIn(held))
                .map(Words::of)
                .toList();
    }

    Card withTemplateset(Templateset other) {
        return new Card(
                id, ordinal, fieldset, other, deck, position, flag, held, modified, due, interval, reviews, lapses);
    }

    public Faces faces() {
        return templateset
                .template(ordinal)
                .map(template -> CardRenderer.render(source(template)))
                .orElseGet(() -> CardRenderer.faulty("This card needs template number %d of \"%s\", which has only %d."
                        .formatted(
                                ordinal + 1,
                                templateset.name(),
                                templateset.templates().size())));
    }

    /** Returns a line of text that identifies the card in a list. */
    public String label() {
        return label(Html.visibleText(faces().front().html()));
    }

    String label(String frontText) {
        return frontText.isEmpty() || templateset.template(ordinal).isEmpty()
                ? fieldset.label()
                : Words.shortened(frontText, 120);
    }

    /** Returns whether the fieldset still generates this card. A card that is no longer generated is blank. */
    boolean isGenerated() {
        return templateset
                .template(ordinal)
                .map(template -> CardRenderer.isGenerated(source(template)))
                .orElse(false);
    }

    private CardSource source(Templateset.Template template) {
        Map<String, String> fields = new HashMap<>();
        for (int i = 0; i < templateset.fields().size(); i++) {
            fields.putIfAbsent(templateset.fields().get(i).name(), fieldset.field(i));
        }
        return new CardSource(
                template.front(),
                template.back(),
                fields,
                ordinal,
                templateset.cloze(),
                templateset.latex().svg(),
                new CardSource.Specials(id, fieldset.tags(), deck.name(), templateset.name(), template.name(), flag));
    }
}

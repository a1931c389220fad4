package dev.reprise.collection;

import dev.reprise.render.CardRenderer;
import dev.reprise.render.CardSource;
import dev.reprise.render.Faces;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A card with all that its faces are made from.
 *
 * @param position orders the unseen cards
 * @param due absent while the card is unseen
 */
public record Card(
        long id,
        int ordinal,
        Fieldset fieldset,
        Templateset templateset,
        Deck deck,
        long position,
        int flag,
        boolean suspended,
        @Nullable Long due,
        long interval,
        int reviews) {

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

    private CardSource source(Templateset.Template template) {
        Map<String, String> fields = new HashMap<>();
        for (int i = 0; i < templateset.fields().size(); i++) {
            String value = i < fieldset.fields().size() ? fieldset.fields().get(i) : "";
            fields.putIfAbsent(templateset.fields().get(i).name(), value);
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

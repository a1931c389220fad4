package dev.reprise.collection.cards;

import dev.reprise.collection.templatesets.Templateset;
import dev.reprise.render.Faces;
import dev.reprise.render.TemplateText;
import dev.reprise.render.markup.Html;
import dev.reprise.text.Words;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * A card in a list. It omits the faces, which can be hundreds of kilobytes each. The component names are part of the
 * public API.
 *
 * @param answer the text that the back adds to the front
 */
public record CardRow(
        long id,
        String label,
        String deck,
        @Nullable Instant due,
        long interval,
        int reviews,
        int flag,
        List<String> tags,
        List<String> holds,
        long fieldsetId,
        int ordinal,
        String answer) {
    private static final int LONGEST_ANSWER = 120;

    public static List<CardRow> of(List<Card> cards) {
        Map<Long, Templateset> light = new HashMap<>();
        return cards.stream()
                .map(card -> of(card.withTemplateset(
                        light.computeIfAbsent(card.templateset().id(), id -> lightened(card.templateset())))))
                .toList();
    }

    private static CardRow of(Card card) {
        Faces faces = card.faces();
        String front = Html.visibleText(faces.front().html());
        return new CardRow(
                card.id(),
                card.label(front),
                card.deck().name(),
                card.dueTime(),
                card.interval(),
                card.reviews(),
                card.flag(),
                card.fieldset().tags(),
                card.holds(),
                card.fieldset().id(),
                card.ordinal(),
                Words.shortened(answer(card, front, faces.back().html()), LONGEST_ANSWER));
    }

    private static String answer(Card card, String frontText, String backHtml) {
        if (card.templateset().template(card.ordinal()).isEmpty()) {
            return "Its template is gone";
        }
        if (!card.templateset().occlusionFields().isEmpty()) {
            return "Mask " + (card.ordinal() + 1);
        }
        Element back = Html.visibleBody(backHtml);
        List<String> hidden =
                card.templateset().cloze() ? back.select("span.cloze").eachText() : List.of();
        if (!hidden.isEmpty()) {
            return String.join(", ", hidden);
        }
        String text = Html.visibleText(back);
        return text.startsWith(frontText)
                ? text.substring(frontText.length()).strip()
                : withoutCommonWords(text, frontText);
    }

    /** Drops the words at the start that the back repeats from the front, as one that fills in a blank does. */
    private static String withoutCommonWords(String back, String front) {
        int common = Arrays.mismatch(back.toCharArray(), front.toCharArray());
        return back.substring(back.lastIndexOf(' ', common - 1) + 1);
    }

    private static Templateset lightened(Templateset set) {
        return set.withTemplates(set.templates().stream()
                .map(each -> new Templateset.Template(
                        each.name(),
                        TemplateText.withoutLongAttributes(each.front()),
                        TemplateText.withoutLongAttributes(each.back())))
                .toList());
    }
}

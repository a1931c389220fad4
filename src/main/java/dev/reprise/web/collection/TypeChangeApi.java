package dev.reprise.web.collection;

import dev.reprise.collection.cards.CardFilter;
import dev.reprise.collection.search.Search;
import dev.reprise.collection.templatesets.TemplatesetChoices;
import dev.reprise.errors.Refusal;
import dev.reprise.study.actions.TypeChanges;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The routes that give many fieldsets another templateset. Their cards are chosen by either {@code ids} or {@code q}. */
@RestController
@RequestMapping("/api/v1/cards")
class TypeChangeApi {
    record TypeChangeBody(
            @Nullable List<Long> ids,
            @Nullable String q,
            @Nullable String from,
            @Nullable String to,
            @Nullable Map<String, @Nullable String> fieldMap,
            @Nullable List<@Nullable Integer> cardMap) {}

    /** @param fieldsets the number of the cards' fieldsets, by the reference of each templateset that they have */
    record TypesOfCards(Map<Long, Long> fieldsets, List<TemplatesetChoices.Choice> choices) {}

    private final TypeChanges changes;
    private final TemplatesetChoices choices;
    private final Search search;

    TypeChangeApi(TypeChanges changes, TemplatesetChoices choices, Search search) {
        this.changes = changes;
        this.choices = choices;
        this.search = search;
    }

    /** It changes nothing, and is a POST only because the ids can be many. */
    @PostMapping("/types")
    TypesOfCards types(@RequestBody TypeChangeBody body) {
        return new TypesOfCards(changes.typesOf(search.chosen(body.ids(), body.q())), choices.all());
    }

    @PostMapping("/change-type")
    TypeChanges.Outcome change(@RequestBody TypeChangeBody body, @RequestParam(defaultValue = "false") boolean dryRun) {
        if (body.to() == null) {
            throw new Refusal("Name the new note type in \"to\".");
        }
        CardFilter filter = search.chosen(body.ids(), body.q());
        TypeChanges.Request request = new TypeChanges.Request(body.from(), body.to(), body.fieldMap(), body.cardMap());
        return dryRun ? changes.preview(filter, request) : changes.apply(filter, request);
    }
}

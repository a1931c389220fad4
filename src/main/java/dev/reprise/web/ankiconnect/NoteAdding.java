package dev.reprise.web.ankiconnect;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.reprise.collection.cards.CardFilter;
import dev.reprise.collection.cards.Cards;
import dev.reprise.collection.decks.Deck;
import dev.reprise.collection.edit.FieldsetEditor;
import dev.reprise.collection.search.SearchText;
import dev.reprise.collection.templatesets.Templateset;
import dev.reprise.collection.templatesets.Templatesets;
import dev.reprise.errors.Conflict;
import dev.reprise.errors.Refusal;
import dev.reprise.render.markup.Html;
import dev.reprise.render.markup.MediaReferences;
import dev.reprise.storage.StorageUnavailable;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The actions that add notes, and those that say whether they could. */
@Component
class NoteAdding {
    private final FieldsetEditor editor;
    private final Templatesets templatesets;
    private final ModelActions models;
    private final DeckActions decks;
    private final MediaActions media;
    private final Cards cards;
    private final SearchText searchText;
    private final UnfinishedNotes unfinished;

    NoteAdding(
            FieldsetEditor editor,
            Templatesets templatesets,
            ModelActions models,
            DeckActions decks,
            MediaActions media,
            Cards cards,
            SearchText searchText,
            UnfinishedNotes unfinished) {
        this.unfinished = unfinished;
        this.editor = editor;
        this.templatesets = templatesets;
        this.models = models;
        this.decks = decks;
        this.media = media;
        this.cards = cards;
        this.searchText = searchText;
    }

    /** What many notes of one request are checked against. */
    private record Known(List<Templateset> named, List<Long> templatesetIds, List<String> decks) {}

    long add(Params params) {
        return add(params.object("note"), false);
    }

    /** Gives null for a note that could not be added. */
    List<@Nullable Long> addAll(Params params) {
        List<@Nullable Long> ids = new ArrayList<>();
        for (Params note : params.objects("notes")) {
            try {
                ids.add(add(note, false));
            } catch (StorageUnavailable e) {
                throw e;
            } catch (Refusal e) {
                ids.add(null);
            }
        }
        return ids;
    }

    List<Boolean> canAdd(Params params) {
        return objections(params).stream().map(Optional::isEmpty).toList();
    }

    List<Map<String, Object>> canAddWithReasons(Params params) {
        return objections(params).stream()
                .map(objection -> objection
                        .<Map<String, Object>>map(error -> Map.of("canAdd", false, "error", error))
                        .orElse(Map.of("canAdd", true)))
                .toList();
    }

    /** It is synchronized so that a note sent twice at once is still a duplicate. */
    synchronized long add(Params note, boolean evenIfDuplicate) {
        Templateset set = check(note, known(), evenIfDuplicate);
        return editor.create(new FieldsetEditor.FieldsetChange(
                        set.reference(),
                        note.text("deckName"),
                        media.attach(note, fieldsOf(note, set)),
                        note.optionalTexts("tags"),
                        true,
                        null))
                .id();
    }

    /** Keeps a note for the Add page if it cannot be added as it is, for want of a first field or of a card. */
    Optional<UnfinishedNotes.Note> keepIfUnfinished(Params note) {
        Templateset set = ModelActions.named(note.text("modelName"), models.all());
        DeckActions.require(note.text("deckName"), decks.names());
        Map<String, String> fields = fieldsOf(note, set);
        boolean makesCards = editor.trial(
                                0,
                                new FieldsetEditor.FieldsetChange(
                                        set.reference(), null, fields, note.optionalTexts("tags"), true, null))
                        .effect()
                        .added()
                > 0;
        String first = set.fieldNames().get(0);
        boolean finished =
                content(requireNonNull(fields.get(first))).isEmpty() ? MediaActions.fills(note, first) : makesCards;
        return finished
                ? Optional.empty()
                : Optional.of(unfinished.keep(
                        set.reference(),
                        note.text("deckName"),
                        media.attach(note, fields),
                        requireNonNullElse(note.optionalTexts("tags"), List.of())));
    }

    /** Returns every field of the templateset. The note may spell their names in any case, and its other fields are dropped. */
    static Map<String, String> fieldsOf(Params note, Templateset set) {
        Map<String, String> given = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        given.putAll(note.textsByName("fields"));
        Map<String, String> fields = new LinkedHashMap<>();
        set.fieldNames().forEach(name -> fields.put(name, given.getOrDefault(name, "")));
        return fields;
    }

    private Known known() {
        return new Known(models.all(), templatesets.ids(), decks.names());
    }

    private List<Optional<String>> objections(Params params) {
        Known known = known();
        return params.objects("notes").stream()
                .map(note -> {
                    try {
                        check(note, known, false);
                        return Optional.<String>empty();
                    } catch (Refusal e) {
                        return Optional.of(String.valueOf(e.getMessage()));
                    }
                })
                .toList();
    }

    private Templateset check(Params note, Known known, boolean evenIfDuplicate) {
        Templateset set = ModelActions.named(note.text("modelName"), known.named());
        DeckActions.require(note.text("deckName"), known.decks());
        String name = set.fieldNames().get(0);
        String first = requireNonNull(fieldsOf(note, set).get(name));
        if (content(first).isEmpty()) {
            if (!MediaActions.fills(note, name)) {
                throw new Refusal("cannot create note because it is empty");
            }
        } else if (!evenIfDuplicate
                && !note.optional("options").flag("allowDuplicate", false)
                && isDuplicate(note, first, set, known)) {
            throw new Conflict("cannot create note because it is a duplicate");
        }
        return set;
    }

    private boolean isDuplicate(Params note, String first, Templateset set, Known known) {
        Params scope = note.optional("options").optional("duplicateScopeOptions");
        CardFilter alike = new CardFilter(searchText.withFirstField(
                first, scope.flag("checkAllModels", false) ? known.templatesetIds() : List.of(set.id())));
        String deck = scope.text("deckName", note.text("deckName"));
        boolean anywhere = !note.optional("options").text("duplicateScope", "").equals("deck");
        boolean children = scope.flag("checkChildren", false);
        // The index ignores case, but a word in another case is another word here, as it is in Anki.
        return cards.ids(alike).stream()
                .map(cards::get)
                .anyMatch(card -> content(card.fieldset().field(0)).equals(content(first))
                        && (anywhere
                                || (children
                                        ? card.deck().isWithin(deck)
                                        : Deck.key(card.deck().name()).equals(Deck.key(deck)))));
    }

    /** Returns a field's text with the names of its media. */
    private static String content(String html) {
        return Normalizer.normalize(
                Html.text(html).strip() + String.join(" ", MediaReferences.in(html)), Normalizer.Form.NFC);
    }
}

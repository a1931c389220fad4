package dev.reprise.web.ankiconnect;

import dev.reprise.collection.fieldsets.Fieldset;
import dev.reprise.errors.NotFound;
import dev.reprise.storage.Entities;
import dev.reprise.text.PercentEncoding;
import dev.reprise.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The table of all the actions that one account's clients can call. */
@Component
class Actions {
    static final int VERSION = 6;

    private final Map<String, Function<Params, @Nullable Object>> byName = new TreeMap<>();
    private final Clients clients;

    Actions(
            NoteAdding adding,
            NoteActions notes,
            CardQueries cards,
            DeckActions decks,
            ModelActions models,
            MediaActions media,
            Clients clients,
            Entities entities) {
        this.clients = clients;
        byName.put("version", params -> VERSION);
        byName.put("apiReflect", this::reflect);
        // All that a client writes is in the one collection at once, so there is nothing to sync or to load again.
        command("sync", params -> {});
        command("reloadCollection", params -> {});

        byName.put("deckNames", params -> decks.names());
        byName.put("createDeck", decks::create);
        byName.put("getDecks", decks::ofCards);
        byName.put("getDeckConfig", decks::config);
        byName.put("getDeckStats", decks::stats);
        command("changeDeck", decks::move);
        command("deleteDecks", decks::delete);

        byName.put("modelNames", params -> models.names());
        byName.put("modelFieldNames", models::fieldNames);
        byName.put("modelStyling", models::styling);
        byName.put("createModel", models::create);
        command("updateModelStyling", models::updateStyling);

        byName.put("addNote", adding::add);
        byName.put("addNotes", adding::addAll);
        byName.put("canAddNotes", adding::canAdd);
        byName.put("canAddNotesWithErrorDetail", params -> {
            // A dictionary asks this just before it may add a note.
            entities.startInBackground();
            return adding.canAddWithReasons(params);
        });
        byName.put("findNotes", notes::find);
        byName.put("notesInfo", notes::info);
        byName.put("notesModTime", notes::modificationTimes);
        byName.put("getTags", params -> notes.tags());
        command("updateNoteFields", notes::updateFields);
        command("updateNoteModel", notes::updateModel);
        command("addTags", params -> notes.setTags(params, true));
        command("removeTags", params -> notes.setTags(params, false));
        command("deleteNotes", notes::delete);

        byName.put("findCards", cards::find);
        byName.put("cardsInfo", cards::info);
        byName.put("cardsModTime", cards::modificationTimes);
        byName.put("areSuspended", cards::areSuspended);
        byName.put("suspend", cards::suspend);

        byName.put("storeMediaFile", media::store);
        byName.put("getMediaFilesNames", media::names);
        command("deleteMediaFile", media::delete);

        byName.put("guiBrowse", params -> offerSearch(params.text("query", ""), cards.find(params)));
        byName.put("guiAddCards", params -> {
            if (!params.has("note")) {
                clients.askToShow("add", "the page that adds cards");
                return 0;
            }
            Optional<UnfinishedNotes.Note> unfinished = adding.keepIfUnfinished(params.object("note"));
            unfinished.ifPresent(note -> clients.askToShow("add?unfinished=" + note.id(), "a note for you to finish"));
            // Anki too answers 0 for a note that has not been added yet.
            return unfinished.isPresent()
                    ? 0
                    : offerNote(
                            notes.get(adding.add(params.object("note"), true)).fieldset());
        });
        command("guiEditNote", params -> offerNote(notes.get(params.id("note")).fieldset()));
        byName.put("guiCheckDatabase", params -> {
            clients.askToShow("admin#fix", "the check of the collection");
            return true;
        });
    }

    @Nullable
    Object run(String action, Params params) {
        Function<Params, @Nullable Object> known = byName.get(action);
        if (known == null) {
            throw new NotFound("unsupported action");
        }
        return known.apply(params);
    }

    /** Adds an action whose result is null. */
    private void command(String name, Consumer<Params> action) {
        byName.put(name, params -> {
            action.accept(params);
            return null;
        });
    }

    private Map<String, List<String>> reflect(Params params) {
        List<String> all = Stream.concat(byName.keySet().stream(), Stream.of("multi", "requestPermission"))
                .toList();
        return params.texts("scopes").contains("actions")
                ? Map.of(
                        "scopes",
                        List.of("actions"),
                        "actions",
                        params.has("actions")
                                ? params.texts("actions").stream()
                                        .filter(all::contains)
                                        .toList()
                                : all)
                : Map.of("scopes", List.of());
    }

    private List<Long> offerSearch(String query, List<Long> found) {
        if (!found.isEmpty()) {
            clients.askToShow("browse?q=" + PercentEncoding.encode(query), Words.count(found.size(), "card"));
        }
        return found;
    }

    private long offerNote(Fieldset note) {
        clients.askToShow("edit/" + note.id(), note.label());
        return note.id();
    }
}

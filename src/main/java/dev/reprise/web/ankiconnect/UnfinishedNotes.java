package dev.reprise.web.ankiconnect;

import dev.reprise.collection.fieldsets.FieldsetLimits;
import dev.reprise.errors.Refusal;
import dev.reprise.storage.DataDirectory;
import dev.reprise.storage.JsonFile;
import dev.reprise.text.Json;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.springframework.stereotype.Component;

/** Keeps the notes that a client has sent for the learner to finish, until they are added or discarded. */
@Component
class UnfinishedNotes {
    private static final int MOST = 100;

    /** The component names are part of the public JSON. */
    record Note(String id, String templateset, String deck, Map<String, String> fields, List<String> tags) {}

    private record Stored(List<Note> notes) {}

    private final JsonFile<Stored> file;

    UnfinishedNotes(DataDirectory directory) {
        file = new JsonFile<>(
                directory.root().resolve("unfinished-notes.json"), Stored.class, new Stored(List.of()), "Delete it.");
    }

    List<Note> all() {
        return file.read().notes();
    }

    /** A note that is sent twice is kept once. */
    Note keep(String templateset, String deck, Map<String, String> fields, List<String> tags) {
        Note note = new Note(
                DigestUtils.sha1Hex(Json.write(List.of(templateset, deck, fields, tags))),
                templateset,
                deck,
                fields,
                tags);
        file.change(old -> {
            List<Note> notes = Stream.concat(without(old, note.id()).stream(), Stream.of(note))
                    .toList();
            long characters = notes.stream()
                    .flatMap(each -> each.fields().values().stream())
                    .mapToLong(String::length)
                    .sum();
            if (notes.size() > MOST || characters > FieldsetLimits.MOST_BYTES) {
                throw new Refusal("At most " + MOST
                        + " unfinished notes, with 8 MB of text, can wait. Finish or discard some on the Add page.");
            }
            return new Stored(notes);
        });
        return note;
    }

    void forget(String id) {
        file.change(old -> new Stored(without(old, id)));
    }

    private static List<Note> without(Stored stored, String id) {
        return stored.notes().stream().filter(note -> !note.id().equals(id)).toList();
    }
}

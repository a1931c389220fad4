package dev.reprise.study.log;

import dev.reprise.collection.edit.BulkEditor;
import dev.reprise.collection.edit.Retyping;
import dev.reprise.errors.Conflict;
import dev.reprise.storage.Database;
import dev.reprise.storage.Prepared;
import dev.reprise.storage.Rows;
import dev.reprise.storage.Sql;
import dev.reprise.text.Json;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.LongUnaryOperator;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Component;

/**
 * Records the latest actions on cards with each card's earlier state, so that they can be undone. No other class writes
 * {@code changes} or the tables that refer to it.
 */
@Component
public class ChangeLog {
    private static final int KEPT = 50;

    /** One action, with its name and the value that it was given. */
    public record Change(long id, String action, String value) {
        /** Returns the condition that selects the cards that the action affected. */
        public Sql cards() {
            return Sql.of("id IN (SELECT card_id FROM changedcards WHERE change_id = ?)", id);
        }
    }

    /** A card's state before an action. */
    public record Before(long cardId, long deckId, @Nullable Long due, long interval, long version) {}

    private record Times(@Nullable Long due, long buriedUntil, long changeId, long cardId) {}

    private final Database db;

    ChangeLog(Database db) {
        this.db = db;
    }

    /** Records the current state of the cards that an action is about to change. */
    public Change begin(String action, String value, Sql cards) {
        long id = db.number("INSERT INTO changes (action, value) VALUES (?, ?) RETURNING id", action, value);
        db.sql("DELETE FROM changes WHERE id <= ?").param(id - KEPT).update();
        db.sql(Sql.of(
                        "INSERT INTO changedcards SELECT ?, id, deck_id, flag, buried_until, due, interval, version, position FROM cards WHERE ?",
                        id,
                        cards))
                .update();
        return new Change(id, action, value);
    }

    public Change find(long id) {
        return db.sql("SELECT action, value FROM changes WHERE id = ?")
                .param(id)
                .query((row, n) -> new Change(id, row.getString(1), row.getString(2)))
                .optional()
                .orElseThrow(() -> new Conflict("That has been undone already, or is too long ago."));
    }

    public List<Before> cardsBefore(Change change) {
        return db.sql("SELECT * FROM changedcards WHERE change_id = ? AND card_id IN (SELECT id FROM cards)")
                .param(change.id())
                .query((row, n) -> new Before(
                        row.getLong("card_id"),
                        row.getLong("deck_id"),
                        Rows.optionalLong(row, "due"),
                        row.getLong("interval"),
                        row.getLong("version")))
                .list();
    }

    public List<Long> fieldsetIds(Change change) {
        return db.numbers("SELECT DISTINCT fieldset_id FROM cards WHERE ?", change.cards());
    }

    /** Drops cards that the action left as they were, so that they are neither counted nor undone. */
    public void leaveOut(Change change, Sql cards) {
        db.sql(Sql.of(
                        "DELETE FROM changedcards WHERE change_id = ? AND card_id IN (SELECT id FROM cards WHERE ?)",
                        change.id(),
                        cards))
                .update();
    }

    /** Records the text that a fieldset had before a change. */
    public void noteText(Change change, long fieldsetId, BulkEditor.Edit edit) {
        db.sql("INSERT INTO changedfieldsets VALUES (?, ?, ?, ?, ?)")
                .params(
                        change.id(),
                        fieldsetId,
                        Json.write(edit.before().html()),
                        Json.write(edit.before().markdown()),
                        digest(edit.after().html()))
                .update();
    }

    /** Returns the earlier texts of the fieldsets that still exist and have not been edited since, by their ids. */
    public Map<Long, BulkEditor.Text> restorableTexts(Change change) {
        Map<Long, BulkEditor.Text> texts = new LinkedHashMap<>();
        db.sql(
                        "SELECT id, was.fields, was.markdown, digest_after, fieldsets.fields FROM changedfieldsets AS was JOIN fieldsets ON id = fieldset_id WHERE change_id = ?")
                .param(change.id())
                .query((RowCallbackHandler) row -> {
                    if (row.getString(4).equals(digest(Json.readList(row.getString(5), String[].class)))) {
                        texts.put(
                                row.getLong(1),
                                new BulkEditor.Text(
                                        Json.readList(row.getString(2), String[].class),
                                        Arrays.asList(Json.MAPPER.readValue(row.getString(3), String[].class))));
                    }
                });
        return texts;
    }

    /** Records a fieldset as it was before it got another templateset, with a digest of it as it is now. */
    public void noteType(Change change, Retyping.Snapshot before, String digestAfter) {
        db.sql("INSERT INTO changedtypes VALUES (?, ?, ?, ?)")
                .params(change.id(), before.fieldsetId(), Json.write(before), digestAfter)
                .update();
    }

    /** Passes each recorded fieldset, with its digest, one at a time. */
    public void forEachType(Change change, BiConsumer<Retyping.Snapshot, String> action) {
        for (long id : db.numbers("SELECT fieldset_id FROM changedtypes WHERE change_id = ?", change.id())) {
            Map.Entry<String, String> found = db.sql(
                            "SELECT json, digest_after FROM changedtypes WHERE change_id = ? AND fieldset_id = ?")
                    .params(change.id(), id)
                    .query((row, n) -> Map.entry(row.getString(1), row.getString(2)))
                    .single();
            action.accept(Json.MAPPER.readValue(found.getKey(), Retyping.Snapshot.class), found.getValue());
        }
    }

    public long countTexts(Change change) {
        return db.number("SELECT count(*) FROM changedfieldsets WHERE change_id = ?", change.id());
    }

    /** Records the decks that a change has deleted, or that a move has made. */
    public void noteDecks(long changeId, List<Long> deckIds) {
        db.sql("INSERT INTO changeddecks SELECT ?, value FROM json_each(?)")
                .params(changeId, Json.write(deckIds))
                .update();
    }

    public List<Long> decksOf(long changeId) {
        return db.numbers("SELECT deck_id FROM changeddecks WHERE change_id = ?", changeId);
    }

    public long size(Change change) {
        return db.number("SELECT count(*) FROM changedcards WHERE change_id = ?", change.id());
    }

    public void forget(Change change) {
        db.sql("DELETE FROM changes WHERE id = ?").param(change.id()).update();
    }

    /** Keeps the recorded positions in step with {@code CardTable.shiftPositions}. */
    public void shiftPositions(long distance) {
        db.sql("UPDATE changedcards SET position = position + ?")
                .param(distance)
                .update();
    }

    /** Maps every recorded due time and burial to another time, as a new time zone requires. */
    void mapTimes(LongUnaryOperator mapping) {
        try (Prepared update =
                db.prepare("UPDATE changedcards SET due = ?, buried_until = ? WHERE change_id = ? AND card_id = ?")) {
            db.sql("SELECT due, buried_until, change_id, card_id FROM changedcards WHERE due > 0 OR buried_until > 0")
                    .query((row, n) ->
                            new Times(Rows.optionalLong(row, "due"), row.getLong(2), row.getLong(3), row.getLong(4)))
                    .list()
                    .forEach(times -> update.update(
                            times.due() == null ? null : mapping.applyAsLong(times.due()),
                            times.buriedUntil() == 0 ? 0 : mapping.applyAsLong(times.buriedUntil()),
                            times.changeId(),
                            times.cardId()));
        }
    }

    private static String digest(List<String> fields) {
        return DigestUtils.sha1Hex(Json.write(fields));
    }
}

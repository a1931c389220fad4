package dev.reprise.transfer;

import dev.reprise.Json;
import dev.reprise.collection.Fieldset;
import dev.reprise.collection.Templateset;
import dev.reprise.collection.Templatesets;
import dev.reprise.storage.Database;
import dev.reprise.storage.Ids;
import dev.reprise.storage.Prepared;
import dev.reprise.transfer.stream.IncomingCard;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Adds a fieldset that is new, and updates a known one if the source has the newer edit. Nothing is ever deleted. */
final class FieldsetWriter implements AutoCloseable {
    private final Templatesets templatesets;
    private final CardWriter cards;
    private final ImportTally counts;
    private final Map<Long, Templateset> loaded = new HashMap<>();
    private final Ids ids;
    private final Prepared byGuid;
    private final Prepared upsert;

    FieldsetWriter(Database db, Templatesets templatesets, CardWriter cards, ImportTally counts, long nowMillis) {
        this.templatesets = templatesets;
        this.cards = cards;
        this.counts = counts;
        ids = new Ids(db, "fieldsets", nowMillis);
        byGuid = db.prepare("SELECT " + Fieldset.COLUMNS + " FROM fieldsets WHERE guid = ?");
        upsert = db.prepare("""
                INSERT INTO fieldsets (id, guid, templateset_id, fields, tags, modified) VALUES (?1, ?2, ?3, ?4, ?5, ?6)
                ON CONFLICT (id) DO UPDATE SET templateset_id = ?3, fields = ?4, tags = ?5, modified = ?6,
                    version = version + 1""");
    }

    /** Returns false, with nothing written, if the guid belongs to an unrelated fieldset. */
    boolean write(Fieldset given, boolean keepsTags, Templateset templateset, List<IncomingCard> incomingCards) {
        List<Fieldset> known = byGuid.list((row, n) -> Fieldset.read(row), given.guid());
        Fieldset incoming =
                keepsTags && !known.isEmpty() ? given.withTags(known.get(0).tags()) : given;
        if (known.isEmpty()) {
            long id = ids.allocate(incoming.id());
            save(id, incoming);
            incomingCards.forEach(card -> cards.add(id, card.ordinal(), card));
            counts.addedFieldsets++;
            return true;
        }
        Fieldset local = known.get(0);
        Templateset localSet = loaded.computeIfAbsent(local.templatesetId(), templatesets::get);
        if (!areRelated(local, localSet, incoming, templateset)) {
            counts.unchangedFieldsets++;
            return false;
        }
        boolean moves = localSet.id() != templateset.id();
        boolean newer = incoming.modified() > local.modified()
                || (incoming.modified() == local.modified() && moves && templateset.modified() > localSet.modified());
        if (newer) {
            save(local.id(), incoming);
            if (moves) {
                cards.follow(local.id(), localSet, templateset);
            }
        }
        if (newer
                && (moves
                        || !incoming.fields().equals(local.fields())
                        || !incoming.tags().equals(local.tags()))) {
            counts.updatedFieldsets++;
        } else {
            counts.unchangedFieldsets++;
        }
        cards.merge(local.id(), newer ? templateset : localSet, templateset, incomingCards);
        return true;
    }

    @Override
    public void close() {
        ids.close();
        byGuid.close();
        upsert.close();
    }

    /** Deck generators make guids by hashing the text, so a guid alone does not prove that two notes are one. */
    private static boolean areRelated(
            Fieldset local, Templateset localSet, Fieldset incoming, Templateset incomingSet) {
        return local.id() == incoming.id()
                || localSet.sourceId() == incomingSet.sourceId()
                || localSet.fieldNames().equals(incomingSet.fieldNames());
    }

    private void save(long id, Fieldset fieldset) {
        upsert.update(
                id,
                fieldset.guid(),
                fieldset.templatesetId(),
                Json.write(fieldset.fields()),
                String.join(" ", fieldset.tags()),
                fieldset.modified());
    }
}

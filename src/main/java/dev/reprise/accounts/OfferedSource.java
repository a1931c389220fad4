package dev.reprise.accounts;

import dev.reprise.collection.decks.Deck;
import dev.reprise.collection.templatesets.Templateset;
import dev.reprise.transfer.stream.ContentSink;
import dev.reprise.transfer.stream.IncomingFieldset;
import dev.reprise.transfer.stream.MediaSink;
import dev.reprise.transfer.stream.Source;
import java.io.IOException;
import java.util.Set;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * An offer as it is imported. Its notes and note types get identities that only its owner's offers have, so that it can change
 * nothing else of the taker's, even if both began with the same deck. It brings no settings.
 */
record OfferedSource(Source offer, String ownerId, boolean restoresTrash) implements Source {
    @Override
    public String name() {
        return "the shared deck";
    }

    @Override
    public void readMedia(MediaSink sink) throws IOException {
        offer.readMedia(sink);
    }

    @Override
    public Set<String> missingMedia() {
        return offer.missingMedia();
    }

    @Override
    public void readContent(ContentSink sink) {
        offer.readContent(new ContentSink() {
            @Override
            public void fieldset(IncomingFieldset note, double done) {
                sink.fieldset(
                        new IncomingFieldset(
                                note.id(),
                                DigestUtils.sha1Hex(ownerId + " " + note.guid()).substring(0, 24),
                                ownId(note.templatesetSourceId()),
                                note.fields(),
                                note.tags(),
                                note.modified(),
                                note.cards(),
                                note.markdown()),
                        done);
            }

            @Override
            public void templateset(Templateset set) {
                sink.templateset(set.withSourceId(ownId(set.sourceId())));
            }

            @Override
            public void deck(Deck deck) {
                sink.deck(deck);
            }

            @Override
            public void problem(String message) {
                sink.problem(message);
            }
        });
    }

    private long ownId(long sourceId) {
        return Templateset.sourceIdOf(ownerId + " " + sourceId);
    }
}

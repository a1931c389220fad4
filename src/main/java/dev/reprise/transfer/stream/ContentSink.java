package dev.reprise.transfer.stream;

import dev.reprise.collection.Templateset;
import java.util.Map;

/** Takes what a source holds, a piece at a time. A templateset comes before the fieldsets that use it. */
public interface ContentSink {
    void deck(String name, String description, boolean autoplay);

    void templateset(Templateset templateset);

    /** @param done the share of the source's fieldsets that has been read, from 0 to 1 */
    void fieldset(IncomingFieldset fieldset, double done);

    /** Something that was mended or left out. The import goes on. */
    void problem(String message);

    /** Something that the learner should know, though nothing is wrong. */
    void note(String message);

    /**
     * Settings by key, to be saved once the import is in.
     *
     * @param ifEmpty those that apply only if the collection had no cards
     */
    void settings(Map<String, String> always, Map<String, String> ifEmpty);
}

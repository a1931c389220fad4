package dev.reprise.transfer;

/** Hears how far an import has come. */
@FunctionalInterface
public interface ImportProgress {
    ImportProgress UNHEARD = (stage, done) -> {};

    /** @param done the share of this stage, from 0 to 1 */
    void update(String stage, double done);
}

package dev.reprise.transfer.importing;

import java.util.List;

/**
 * What an import would change of that which is here already. The component names are part of the public JSON.
 *
 * @param fieldsets those whose text or templateset would change
 * @param first the first few of them
 * @param setAside the cards that would lose their template or their cloze
 * @param templatesets the names of those whose templates or style would change
 */
public record Replaced(long fieldsets, List<Replacement> first, long setAside, List<String> templatesets) {
    public static final Replaced NONE = new Replaced(0, List.of(), 0, List.of());

    public record Replacement(String deck, String before, String after) {}

    /** Ends an import before it commits. */
    public static final class Unconfirmed extends RuntimeException {
        private final Replaced replaced;

        Unconfirmed(Replaced replaced) {
            super("The import would replace something");
            this.replaced = replaced;
        }

        public Replaced replaced() {
            return replaced;
        }
    }
}

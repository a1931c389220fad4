package dev.reprise.collection.cards;

/** A reason that keeps a card out of study. A card can have several, so each is one bit of {@code cards.held}. */
public enum Hold {
    SUSPENDED(1),
    /** An edit left the card's front empty. */
    BLANK(2),
    PAUSED(4),
    TRASHED(8),
    /** The card's text is no longer in the linked folder. */
    ABSENT(16);

    /**
     * The SQL condition that a card has no hold, and so is in study. The partial indexes on cards use the same
     * expression.
     */
    public static final String NONE = "held = 0";

    /** The SQL condition that a card is neither trashed nor absent, and so is counted and listed. */
    public static final String PRESENT = "held < 8";

    /**
     * The opposite of {@link #PRESENT}. It must match the text of the index {@code cards_gone}, or SQLite will not use
     * that index.
     */
    public static final String GONE = "held >= 8";

    /** The SQL condition that a card counts as one of its deck's, which one that is set aside as blank does not. */
    public static final String COUNTED = PRESENT + " AND held & 2 = 0";

    private final int bit;

    Hold(int bit) {
        this.bit = bit;
    }

    public int bit() {
        return bit;
    }

    /** Returns whether a card is in the trash or absent from its linked file. */
    public static boolean isGone(int held) {
        return TRASHED.isIn(held) || ABSENT.isIn(held);
    }

    public boolean isIn(int held) {
        return (held & bit) != 0;
    }

    /** Returns the SQL condition that a row has this hold. */
    public String applies() {
        return "held & " + bit + " != 0";
    }

    /** Returns the SQL condition that a row has no hold other than this one. */
    public String excludesOthers() {
        return "held & ~" + bit + " = 0";
    }

    /** Returns an SQL expression that keeps only the trashed and absent bits of {@code held}. */
    static String goneBitsOf(String held) {
        return held + " & " + (TRASHED.bit | ABSENT.bit);
    }
}

package dev.reprise.scheduling;

import java.util.SplittableRandom;

/** The chance that keeps cards learnt together from staying together. One showing of a card has one fuzz. */
public final class Fuzz {
    public static final Fuzz NONE = new Fuzz(false, 0);

    private final boolean active;
    private final double fraction;

    private Fuzz(boolean active, double fraction) {
        this.active = active;
        this.fraction = fraction;
    }

    /** The same seed gives the same fuzz, so an answer can be given the interval that its button showed. */
    public static Fuzz seeded(long seed) {
        return new Fuzz(true, new SplittableRandom(seed).nextDouble());
    }

    /** Uniform from 0 to just under 1. */
    public double fraction() {
        return fraction;
    }

    /** A number of days from {@code least} to {@code most} to use in place of {@code target}. */
    public long days(long least, long target, long most) {
        return active ? least + (long) (fraction * (most - least + 1)) : target;
    }
}

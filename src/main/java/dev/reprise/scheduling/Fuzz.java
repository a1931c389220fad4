package dev.reprise.scheduling;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The chance that keeps cards learnt together from staying together. One showing of a card has one fuzz. */
public final class Fuzz {
    public static final Fuzz NONE = new Fuzz(null, 0);

    /** The cards due on each of {@code count} days, the first of which is {@code daysAhead} from today. */
    @FunctionalInterface
    public interface Load {
        long[] of(long daysAhead, int count);
    }

    /** How strongly a lighter day is preferred: a day with a tenth fewer cards is about 1.5 times as likely. */
    private static final double PREFERENCE = 4;

    private final @Nullable Load load;
    private final double fraction;

    private Fuzz(@Nullable Load load, double fraction) {
        this.load = load;
        this.fraction = fraction;
    }

    public static Fuzz seeded(long seed, Load load) {
        return new Fuzz(load, new SplittableRandom(seed).nextDouble());
    }

    public static Fuzz seeded(long seed, Workload workload, Moment now) {
        return seeded(seed, (daysAhead, count) -> workload.dueByDay(now.day() + daysAhead, count));
    }

    /** Uniform from 0 to just under 1. */
    public double fraction() {
        return fraction;
    }

    /**
     * A number of days near {@code target}, leaning toward the lighter days.
     *
     * @param elapsed the days since the last answer, which a longer interval stays above
     */
    public long days(long target, long elapsed, long maxDays) {
        if (load == null || target < 3) {
            return target;
        }
        double reach = 1
                + 0.15 * (Math.min(target, 7) - 2.5)
                + 0.10 * Math.max(0, Math.min(target, 20) - 7)
                + 0.05 * Math.max(0, target - 20);
        long most = Math.min(maxDays, Math.round(target + reach));
        long least = Math.max(Math.round(target - reach), target > elapsed ? Math.max(2, elapsed + 1) : 2);
        double[] weights = Arrays.stream(load.of(least, (int) (most - least + 1)))
                .mapToDouble(cards -> Math.pow(cards + 1.0, -PREFERENCE))
                .toArray();
        double left = fraction * Arrays.stream(weights).sum();
        int index = 0;
        while (index < weights.length - 1 && left >= weights[index]) {
            left -= weights[index++];
        }
        return least + index;
    }
}

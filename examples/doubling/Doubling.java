import dev.reprise.scheduling.Fuzz;
import dev.reprise.scheduling.IntervalModel;
import dev.reprise.scheduling.Intervals;
import dev.reprise.scheduling.LogEntry;
import dev.reprise.scheduling.ModelState;
import dev.reprise.scheduling.Moment;
import dev.reprise.scheduling.Progress;

/** Doubles the interval with each pass in a row. The state is the number of those passes. */
public final class Doubling implements IntervalModel {
    private static final long DAY = 86_400;
    private static final int MOST_DOUBLINGS = 8;

    @Override
    public Intervals intervals(Progress card, Moment now, Fuzz fuzz) {
        long good = DAY << Math.min(passes(card), MOST_DOUBLINGS);
        return new Intervals(300, Math.max(DAY, good / 2), good, 2 * good);
    }

    @Override
    public ModelState remember(Progress card, LogEntry entry) {
        // Progress that was imported without history has no grade.
        boolean passed = entry.grade() == null || entry.grade().passed();
        return ModelState.of(passed ? passes(card) + 1 : 0);
    }

    private static int passes(Progress card) {
        return card.isSeen() ? (int) card.state().get(0) : 0;
    }
}

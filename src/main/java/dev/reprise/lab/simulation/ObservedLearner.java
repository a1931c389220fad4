package dev.reprise.lab.simulation;

import dev.reprise.scheduling.Grade;
import dev.reprise.scheduling.LogEntry;
import dev.reprise.scheduling.Moment;
import dev.reprise.scheduling.Phase;
import dev.reprise.scheduling.models.fsrs.FsrsFormulas;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/**
 * The real learner, as far as their recent answers show. They forget along the curve by which the statistics count known cards,
 * so that the plan of an exam and its result are one figure.
 */
final class ObservedLearner implements Answerer {
    /** How often each grade is assumed at first sight and later, from Fail to Easy. Many learners never press Hard or Easy, so those are rare. */
    private static final double[] ASSUMED_AT_FIRST = {0.15, 0.04, 0.76, 0.05};

    private static final double[] ASSUMED_LATER = {0.08, 0.04, 0.85, 0.03};
    private static final double ASSUMED_SECONDS = 10;

    /** What is assumed weighs as much as this many real answers. */
    private static final int ASSUMED_WEIGHT = 3;

    /** Numbers from 0 to 1 that spread evenly, unlike random ones. They give the learner average luck, so one run is enough. */
    private static final class EvenDraws {
        private static final double GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;
        private double last;

        double next() {
            last = (last + GOLDEN_RATIO) % 1;
            return last;
        }
    }

    /** How one kind of answer goes. */
    private record Habit(List<Double> grades, double seconds, EvenDraws draws) {
        static Habit of(Collection<LogEntry> answers, Set<Phase> phases, double[] assumed, double assumedSeconds) {
            double[] grades =
                    Arrays.stream(assumed).map(part -> part * ASSUMED_WEIGHT).toArray();
            double seconds = assumedSeconds * ASSUMED_WEIGHT;
            for (LogEntry answer : answers) {
                if (answer.grade() != null && phases.contains(answer.phase())) {
                    grades[answer.grade().rating() - 1]++;
                    seconds += answer.viewMillis() / 1000.0;
                }
            }
            return new Habit(
                    Arrays.stream(grades).boxed().toList(),
                    seconds / Arrays.stream(grades).sum(),
                    new EvenDraws());
        }

        Grade draw(Grade lowest) {
            double left = draws.next()
                    * grades.stream()
                            .skip(lowest.rating() - 1L)
                            .mapToDouble(Double::doubleValue)
                            .sum();
            int rating = lowest.rating();
            for (; rating < Grade.EASY.rating() && left >= grades.get(rating - 1); rating++) {
                left -= grades.get(rating - 1);
            }
            return Grade.ofRating(rating);
        }
    }

    private final FsrsFormulas formulas;
    private final boolean hasStability;
    private final Habit atFirst;
    private final Habit inSteps;
    private final Habit later;
    private final EvenDraws memory = new EvenDraws();

    /** @param hasStability whether FSRS schedules the cards; otherwise a card's interval stands in for its stability */
    ObservedLearner(Collection<LogEntry> answers, FsrsFormulas formulas, boolean hasStability) {
        this.formulas = formulas;
        this.hasStability = hasStability;
        double seconds = Habit.of(answers, EnumSet.allOf(Phase.class), ASSUMED_LATER, ASSUMED_SECONDS)
                .seconds();
        atFirst = Habit.of(answers, Set.of(Phase.UNSEEN), ASSUMED_AT_FIRST, seconds);
        inSteps = Habit.of(answers, Set.of(Phase.LEARNING, Phase.RELEARNING), ASSUMED_LATER, seconds);
        later = Habit.of(answers, Set.of(Phase.REVIEW), ASSUMED_LATER, seconds);
    }

    double recall(SimulatedCard card, long day) {
        return formulas.recall((double) Math.max(0, day - card.progress.last().day()), card.stability(hasStability));
    }

    @Override
    public Grade answer(SimulatedCard card, Moment now, Random chance) {
        if (!card.progress.isSeen() || card.progress.last().day() == now.day()) {
            return habitFor(card).draw(Grade.FAIL);
        }
        return memory.next() < recall(card, now.day()) ? later.draw(Grade.HARD) : Grade.FAIL;
    }

    @Override
    public long millisFor(SimulatedCard card, Grade grade, Random chance) {
        // A script may send answers with no time at all, and a day of those would never end.
        return Math.round(1000 * Math.max(1, habitFor(card).seconds()));
    }

    private Habit habitFor(SimulatedCard card) {
        return !card.progress.isSeen() ? atFirst : card.progress.phase() == Phase.REVIEW ? later : inSteps;
    }
}

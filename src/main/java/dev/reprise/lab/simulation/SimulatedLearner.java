package dev.reprise.lab.simulation;

import static dev.reprise.scheduling.StudyDays.DAY;

import dev.reprise.errors.Refusal;
import dev.reprise.scheduling.Grade;
import dev.reprise.scheduling.Moment;
import java.util.List;
import java.util.Random;

/**
 * A simulated learner with a memory model of its own, so that no interval model is favoured. Recall falls along a
 * hyperbola, and a successful recall strengthens a faint or young memory the most.
 *
 * @param firstStrength the memory strength of a typical card after its first day
 * @param growth what an answer at 90% recall adds to a one-day memory, as a multiple of it
 * @param seconds the mean time of an answer
 */
public record SimulatedLearner(
        String name, double firstStrength, double growth, double knowsAtFirstSight, double seconds)
        implements Answerer {
    public static final SimulatedLearner AVERAGE = new SimulatedLearner("average", 2, 3.2, 0.6, 9);
    public static final List<SimulatedLearner> ALL = List.of(
            new SimulatedLearner("strong", 4, 4.2, 0.8, 6), AVERAGE, new SimulatedLearner("weak", 0.8, 2.2, 0.4, 13));

    private static final double SAME_DAY_RECALL = 0.92;
    private static final double EASE_SPREAD = 0.35;
    private static final double TIME_SPREAD = 0.5;

    public static SimulatedLearner named(String name) {
        return ALL.stream()
                .filter(learner -> learner.name.equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() ->
                        new Refusal("There is no learner called \"" + name + "\". Give strong, average or weak."));
    }

    /** Returns an average learner with the real one's speed, and a memory scaled to the real percent correct. */
    static SimulatedLearner like(double secondsPerAnswer, double memoryScale) {
        return new SimulatedLearner(
                "yours",
                AVERAGE.firstStrength * memoryScale,
                AVERAGE.growth * Math.pow(memoryScale, 0.35),
                AVERAGE.knowsAtFirstSight,
                secondsPerAnswer);
    }

    static double recall(SimulatedCard card, long now) {
        return 1 / (1 + Math.max(0, now - card.progress.last().seconds()) / (9.0 * DAY * card.strength));
    }

    static double drawEase(Random chance) {
        return Math.exp(EASE_SPREAD * chance.nextGaussian());
    }

    @Override
    public Grade answer(SimulatedCard card, Moment now, Random chance) {
        if (!card.progress.isSeen()) {
            card.strength = firstStrength * card.ease;
            return grade(chance.nextDouble() < knowsAtFirstSight, chance);
        }
        if (card.progress.last().day() == now.day()) {
            return grade(chance.nextDouble() < SAME_DAY_RECALL, chance);
        }
        double recall = recall(card, now.seconds());
        boolean recalled = chance.nextDouble() < recall;
        card.strength = recalled
                ? card.strength
                        * (1 + growth * card.ease * Math.pow(card.strength, -0.18) * Math.pow(10 * (1 - recall), 0.8))
                : Math.max(firstStrength * card.ease * 0.7, Math.pow(card.strength, 0.45) * 0.8);
        return grade(recalled, chance);
    }

    @Override
    public long millisFor(SimulatedCard card, Grade grade, Random chance) {
        double effort = !card.progress.isSeen() ? 1.5 : grade.passed() ? 0.8 : 1.4;
        return Math.round(1000
                * seconds
                * effort
                * Math.exp(TIME_SPREAD * chance.nextGaussian() - TIME_SPREAD * TIME_SPREAD / 2));
    }

    private static Grade grade(boolean recalled, Random chance) {
        double feeling = chance.nextDouble();
        return !recalled ? Grade.FAIL : feeling < 0.1 ? Grade.HARD : feeling < 0.93 ? Grade.GOOD : Grade.EASY;
    }
}

package dev.reprise.lab.simulation;

import dev.reprise.settings.Settings;

/**
 * What to simulate.
 *
 * @param awayFrom the first of {@code awayDays} days without study
 */
public record Scenario(Settings settings, SimulatedLearner learner, int days, int awayFrom, int awayDays, long seed) {
    boolean isAwayOn(int day) {
        return day >= awayFrom && day - awayFrom < awayDays;
    }
}

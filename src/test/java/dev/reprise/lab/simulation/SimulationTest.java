package dev.reprise.lab.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.settings.Settings;
import dev.reprise.support.Cli;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.WithLearner;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class SimulationTest extends WithLearner {
    @ParameterizedTest
    @ValueSource(strings = {"strong", "average", "weak"})
    void budgetHoldsForAYearAndAfterAHoliday(String name) {
        Settings settings = learner.bean(Settings.class);
        Comparison.Score score = Comparison.score(settings, SimulatedLearner.named(name), 15, "budget", 2);
        assertThat(score.percentOnBudget()).isGreaterThanOrEqualTo(95);
        assertThat(score.longestDay()).isLessThanOrEqualTo(1.5);
        assertThat(score.daysToNewCards()).isLessThanOrEqualTo(45);
    }

    @Test
    void sameSeedGivesTheSameDaysAndTimeAwayIsEmpty() {
        Object[] args = {"simulate", "--days", 9, "--regulator", "fixed", "--max-new", 7, "--away", "3:2", "--json"};
        JsonNode days = Cli.run(learner.directory, args).json().get("days");
        assertThat(days.findValues("newCards")).extracting(JsonNode::asInt).containsExactly(7, 7, 7, 0, 0, 7, 7, 7, 7);
        assertThat(days.at("/4/known").asDouble())
                .isLessThan(days.at("/2/known").asDouble());
        assertThat(Cli.run(learner.directory, args).json().get("days")).isEqualTo(days);
    }

    @Test
    void startsFromTheCollectionAndChangesNothing() {
        learner.imports(PackageBuilder.basic(5).dueOn(50, 4));
        List<String> before = learner.progress();
        JsonNode days = Cli.run(learner.directory, "simulate", "--days", 30, "--json")
                .json()
                .get("days");
        assertThat(days.findValues("newCards").stream()
                        .mapToInt(JsonNode::asInt)
                        .sum())
                .isEqualTo(4);
        assertThat(days.at("/29/known").asDouble()).isBetween(4.0, 5.0);
        assertThat(learner.progress()).isEqualTo(before);
    }
}

package dev.reprise.lab.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.settings.Settings;
import dev.reprise.support.Cli;
import dev.reprise.support.WithLearner;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class AimsTest extends WithLearner {
    @ParameterizedTest
    @ValueSource(strings = {"strong", "average", "weak"})
    void learningTheMostKnowsMoreForEachMinuteAndKeepsToThem(String name) {
        AimComparison.AimScore score =
                AimComparison.aims(learner.bean(Settings.class), SimulatedLearner.named(name), 20, 2);
        assertThat(score.gain()).isGreaterThanOrEqualTo(15);
        assertThat(score.percentOnBudget()).isGreaterThanOrEqualTo(95);
    }

    @ParameterizedTest
    @CsvSource({
        "strong, 0.7, 97",
        "average, 0.7, 97",
        "weak, 0.7, 97",
        "strong, 1.5, 78",
        "average, 1.5, 78",
        "weak, 1.5, 78"
    })
    void anExamIsMetWithinTheMinutesAndLeavesNoWall(String name, double size, double percent) {
        AimComparison.ExamScore score =
                AimComparison.exam(learner.bean(Settings.class), SimulatedLearner.named(name), 20, size, 5);
        assertThat(score.withDate()).isGreaterThanOrEqualTo(percent);
        assertThat(score.longestDay()).isLessThanOrEqualTo(1.1);
    }

    @Test
    void aRestDayIsEmptyAndTheDayAfterItIsNoLonger() {
        // Day 4 is a Monday.
        Settings settings = learner.bean(Settings.class)
                .with(Map.of("aim", "most", "targetStudyTime", "20 minutes", "weekdayMinutes", "Sat 8, Sun 0"));
        List<SimulatedDay> days = Simulation.run(
                new Scenario(settings, SimulatedLearner.AVERAGE, 140, 0, 0, 1), StartingCollection.endlessDeck(4));
        assertThat(IntStream.range(0, 7)
                        .mapToObj(weekday -> Math.round(IntStream.range(0, 20)
                                .mapToDouble(
                                        week -> days.get(7 * week + weekday).minutes())
                                .average()
                                .orElseThrow())))
                .containsExactly(20L, 20L, 20L, 20L, 20L, 8L, 0L);
    }

    @Test
    void theCommandPlaysADeckWithAndWithoutAnExam() {
        Function<String, Double> known = more -> Cli.run(learner.directory, (Object[])
                        ("simulate --json --days 30 --cards 300 --aim most" + more).split(" ", -1))
                .json()
                .at("/days/29/known")
                .asDouble();
        assertThat(known.apply(" --exam-day 30")).isGreaterThan(294).isGreaterThan(known.apply(""));
        assertThat(Cli.run(learner.directory, "simulate", "--exam-day", 3).err())
                .contains("needs --cards");
    }
}

package dev.reprise.study.review;

import static dev.reprise.scheduling.StudyDays.DAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.collection.cards.CardFilter;
import dev.reprise.scheduling.Grade;
import dev.reprise.scheduling.Intervals;
import dev.reprise.scheduling.Scheduler;
import dev.reprise.settings.Settings;
import dev.reprise.settings.StudyClock;
import dev.reprise.stats.KnownCards;
import dev.reprise.stats.Range;
import dev.reprise.study.queue.DeckPlans;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.TextFiles;
import dev.reprise.support.WithLearner;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AimTest extends WithLearner {
    @Test
    void aNewCollectionHasOneStepAndNoDailyCount() {
        learner.imports(PackageBuilder.basic(40));
        Intervals first = learner.forced().intervals();
        assertThat(first.fail()).isEqualTo(600);
        assertThat(first.good()).isGreaterThanOrEqualTo(DAY);
        assertThat(learner.studyDay()).isEqualTo(40);
    }

    @ParameterizedTest
    @CsvSource({
        "3, maxInterval=1 year, 90",
        "500, maxInterval=1 year, 85",
        "500, maxNewCardsPerDay=5, 90",
        "500, percentCorrectTarget=92, 92",
        "500, aim=sure, 90",
        "500, regulator=fixed, 90"
    })
    void theTargetIsLowerOnlyWhileNewCardsWaitForMinutes(int unseen, String setting, double percent) {
        learner.restart(setting);
        learner.imports(PackageBuilder.basic(unseen));
        assertThat(learner.bean(DeckPlans.class)
                        .targetPercent(
                                learner.bean(Scheduler.class).model(),
                                0,
                                learner.bean(StudyClock.class).now()))
                .isCloseTo(percent, within(1e-9));
    }

    @Test
    void theButtonsFollowTheTargetAndAChangeMovesNoDueDate() {
        learner.restart("aim=sure");
        learner.imports(PackageBuilder.basic(500).dueOn(59, 30));
        long sure = learner.next().showing().intervals().good();
        List<String> before = learner.progress();
        learner.restart("aim=most");
        assertThat(learner.bean(Study.class)
                        .resume(5500, CardFilter.ALL, false)
                        .showing()
                        .intervals()
                        .good())
                .isGreaterThan(sure * 3 / 2);
        assertThat(learner.progress()).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(strings = {"30s 5m 1h", "30 seconds, 5 minutes, 1 hour", "30, 300; 3600"})
    void stepsThatTheLearnerSetWin(String steps) {
        learner.restart("learningSteps=" + steps);
        learner.imports(PackageBuilder.basic(1));
        assertThat(learner.forced().intervals().fail()).isEqualTo(30);
        for (int answer = 0; answer < 3; answer++) {
            learner.answer(learner.forced(), Grade.GOOD);
        }
        assertThat(learner.rows("SELECT min(interval, 86400) FROM revlog")).containsExactly("300", "3600", "86400");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "learningSteps | 1 10",
                "learningSteps | 2 days",
                "weekdayMinutes | Sonntag 5",
                "weekdayMinutes | Sat 5, Sun"
            })
    void aBadValueIsRefused(String key, String text) {
        assertThatThrownBy(() -> learner.bean(Settings.class).save(Map.of(key, text)))
                .hasMessageContaining("such as");
    }

    @Test
    void aRestDayOffersNothingAndNoCardFallsDueOnIt() {
        // The clock starts on a Monday.
        learner.restart("weekdayMinutes=Tue 0, wednesday: 0");
        learner.imports(PackageBuilder.basic(30));
        learner.studyDay();
        assertThat(learner.cards("prop:due<3")).isEmpty();
        learner.imports(new TextFiles(folder).write("more.csv", "uno,one\n"));
        learner.clock.advance(Duration.ofDays(1));
        assertThat(learner.next().showing()).isNull();
        assertThat(learner.next().admission().reason()).isEqualTo("Today is a rest day.");
        assertThat(learner.forced()).isNotNull();
    }

    @Test
    void cardsKnownIsTheSumOfTheChances() {
        learner.restart("aim=most");
        learner.imports(PackageBuilder.basic(10));
        learner.studyDay();
        learner.clock.advance(Duration.ofDays(20));
        // FSRS gives a first Good 2.3065 days of stability, and so 70.7% after 20 days.
        assertThat(learner.summary().known()).isEqualTo(7.1);
        List<Double> history = learner.bean(KnownCards.class)
                .withHistory(CardFilter.ALL, Range.MONTH)
                .history()
                .series()
                .get(0)
                .values();
        assertThat(history.get(8)).isZero();
        assertThat(history.get(9)).isCloseTo(10, within(0.1));
        assertThat(history).endsWith(7.1);
    }
}

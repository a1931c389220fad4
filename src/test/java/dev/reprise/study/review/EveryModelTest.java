package dev.reprise.study.review;

import static dev.reprise.scheduling.StudyDays.DAY;
import static dev.reprise.support.PackageBuilder.BASIC;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.lab.ModelPreview;
import dev.reprise.lab.ModelSwitch;
import dev.reprise.scheduling.Fuzz;
import dev.reprise.scheduling.Grade;
import dev.reprise.scheduling.IntervalModel;
import dev.reprise.scheduling.LogEntry;
import dev.reprise.scheduling.Moment;
import dev.reprise.scheduling.Progress;
import dev.reprise.scheduling.Scheduler;
import dev.reprise.settings.ModelKind;
import dev.reprise.study.actions.CardActions;
import dev.reprise.study.log.Revlog;
import dev.reprise.study.log.Schedules;
import dev.reprise.study.repair.Repair;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.WithLearner;
import dev.reprise.tasks.TaskMonitor;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class EveryModelTest extends WithLearner {
    @ParameterizedTest
    @MethodSource
    void anyHistoryGivesSaneIntervalsAndReplaysToTheStoredState(String setting) {
        learner.restart(setting);
        learner.imports(PackageBuilder.basic(2).dueOn(55, 20));
        Random chance = new Random(7);
        List<Duration> waits = List.of(
                Duration.ofSeconds(-10),
                Duration.ofMinutes(7),
                Duration.ofDays(2),
                Duration.ofDays(40),
                Duration.ofDays(3_650),
                Duration.ofDays(-30));
        for (int step = 0; step < 70; step++) {
            Showing showing = learner.forced();
            assertThat(Stream.of(Grade.values()).map(showing.intervals()::of))
                    .allMatch(seconds -> seconds > 0 && seconds <= 365 * DAY);
            Grade grade = Grade.ofRating(1 + chance.nextInt(4));
            learner.answer(showing, grade);
            Schedules.Stored stored =
                    learner.bean(Schedules.class).get(showing.card().id());
            assertThat(Progress.replay(learner.bean(Revlog.class).of(stored.cardId()), stored.model()))
                    .isEqualTo(stored.schedule().progress());
            if (grade == Grade.FAIL) {
                assertThat(stored.schedule().due() - learner.clock.instant().getEpochSecond())
                        .isLessThan(3_700);
            }
            learner.clock.advance(
                    waits.get(step < 60 ? chance.nextInt(100) < 4 ? 4 : chance.nextInt(4) : chance.nextInt(2) * 5));
        }
    }

    static Stream<String> anyHistoryGivesSaneIntervalsAndReplaysToTheStoredState() {
        return Stream.concat(
                Stream.of(ModelKind.values()).map(kind -> "scheduler=" + kind.label()), Stream.of("earlyRamp=true"));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(textBlock = """
            scheduler=sm2,          GGGFG,  1440 8640 21600 10 1440
            scheduler=sm2-srs,      GGFGG,  1440 8640 10 1440 8640
            scheduler=soft-leitner, GGFGF,  4320 10080 10 4320 1
            scheduler=tanki,        GGGFG,  1440 1440 2880 1 1440
            earlyRamp=true,         GGG,    1 10 1440
            """)
    void knownSequencesInMinutes(String setting, String grades, String minutes) {
        learner.restart(setting);
        IntervalModel model = learner.bean(Scheduler.class).model();
        Progress card = Progress.UNSEEN;
        List<String> given = new ArrayList<>();
        long seconds = 0;
        for (int at = 0; at < grades.length(); at++) {
            Grade grade = grades.charAt(at) == 'G' ? Grade.GOOD : Grade.FAIL;
            Moment now = new Moment(1000 * seconds, seconds / DAY);
            card = card.after(
                    LogEntry.answer(
                            now,
                            grade,
                            card,
                            model.intervals(card, now, Fuzz.NONE).of(grade),
                            0),
                    model);
            seconds += card.interval();
            given.add(Long.toString(card.interval() / 60));
        }
        assertThat(String.join(" ", given)).isEqualTo(minutes);
    }

    @Test
    void retryUnderSrfLeavesTheIntervalThatTheFailGave() {
        learner.restart("scheduler=srf");
        learner.imports(PackageBuilder.basic(1).dueOn(60, 10));
        learner.answer(learner.forced(), Grade.FAIL);
        assertThat(learner.studyDay()).isEqualTo(1);
        assertThat(learner.cards().get(0).interval()).isEqualTo(5 * DAY);
    }

    @Test
    void learnAheadShowsACardInItsStepsEarly() {
        learner.restart("learnAhead=20 minutes");
        learner.imports(PackageBuilder.basic(1));
        assertThat(learner.answer(learner.forced(), Grade.FAIL).showing()).isNotNull();
    }

    @Test
    void oneDeckSwitchesWithAnUndoableRescheduleAndBackToTheSameState() {
        learner.imports(PackageBuilder.basic(1).deck("Own").note(BASIC, "q", "a"));
        learner.studyDay();
        List<String> before = learner.progress();
        ModelSwitch switcher = learner.bean(ModelSwitch.class);
        assertThat(learner.bean(ModelPreview.class)
                        .preview("leitner", "Own", TaskMonitor.NONE)
                        .dueNow()
                        .get(2))
                .isEqualTo(1);
        CardActions.Done done =
                switcher.apply("leitner", "Own", true, TaskMonitor.NONE).orElseThrow();
        assertThat(learner.cards())
                .extracting(card -> card.interval() == 2 * DAY)
                .containsExactly(true, false);
        learner.bean(CardActions.class).undo(done.change());
        switcher.apply("", "Own", false, TaskMonitor.NONE);
        learner.bean(Repair.class).run(TaskMonitor.NONE);
        assertThat(learner.progress()).isEqualTo(before);
    }
}

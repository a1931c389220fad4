package dev.reprise.stats;

import static dev.reprise.support.PackageBuilder.BASIC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.reprise.collection.search.Search;
import dev.reprise.scheduling.Grade;
import dev.reprise.study.repair.Recount;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.WithLearner;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Today is 2 March, day 60 of the package. Every imported answer took five seconds. */
class StatsReportTest extends WithLearner {
    @BeforeEach
    void history() {
        learner.imports(new PackageBuilder()
                .deck("A")
                .note(BASIC, "steady", "")
                .dueOn(88, 30)
                .review("2026-02-20T10:00:00Z", 4, 0, 8, 0)
                .review("2026-02-28T10:00:00Z", 3, 1, 30, 8)
                .deck("B")
                .note(BASIC, "shaky", "")
                .dueOn(59, 1)
                .review("2026-02-20T11:00:00Z", 3, 0, 1, 0)
                .review("2026-02-24T11:00:00Z", 1, 1, -600, 1)
                .review("2026-02-24T11:10:00Z", 2, 2, 1, -600)
                .review("2026-02-27T11:00:00Z", 1, 1, 1, 1)
                .review("2026-02-28T11:00:00Z", 3, 1, 1, 1)
                .note(BASIC, "unseen", "")
                .note(BASIC, "suspended", "")
                .cardHas("queue = -1"));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            grades  | Fail      | sum(grade = 1)
            grades  | Hard      | sum(grade = 2)
            grades  | Good      | sum(grade = 3)
            grades  | Easy      | sum(grade = 4)
            new     | New cards | sum(phase = 0)
            time    | Studied   | round(sum(view_ms) / 60000.0, 1)
            correct | Correct   | avg(iif(phase = 2, 100 * (grade > 1), NULL))
            """)
    void dailyChartsEqualAPlainQueryOfTheLog(String chart, String series, String expression) {
        List<Double> values = series(dashboard(""), chart, series);
        long firstDay = LocalDate.parse("2026-02-01").toEpochDay();
        for (int day = 0; day < 30; day++) {
            String expected = learner.rows("SELECT " + expression + " FROM revlog WHERE day = " + (firstDay + day))
                    .get(0);
            assertThat(values.get(day))
                    .as("day %d", day)
                    .isEqualTo(
                            expected.equals("null")
                                    ? (chart.equals("correct") ? null : (Double) 0.0)
                                    : Double.valueOf(expected));
        }
    }

    @Test
    void figuresHaveTheirKnownValues() {
        StatsReport all = dashboard("");
        assertThat(all.stages()).extracting(LabelledValue::value).containsExactly("1", "1", "0", "1", "0", "1", "2");
        assertThat(all.facts())
                .extracting(LabelledValue::value)
                .containsExactly("1 min", "7", "2", "50.0%", "5.0 s", "0", "3.5", "None yet");
        assertThat(dashboard("A").facts())
                .extracting(LabelledValue::value)
                .containsExactly("under 1 min", "2", "1", "100.0%", "5.0 s", "0", "2.0", "None yet");
        assertThat(all.oftenFailed())
                .extracting(StatsReport.OftenFailed::front, StatsReport.OftenFailed::lapses)
                .containsExactly(tuple("shaky", 2));
        assertThat(List.of(all.calendar().streak(), all.calendar().longestStreak()))
                .containsExactly(0, 2);
        // From 20 February on.
        assertThat(series(all, "backlog", "Backlog").subList(19, 30))
                .containsExactly(0.0, 1.0, 1.0, 1.0, 0.0, 1.0, 1.0, 0.0, 0.0, 1.0, 1.0);
        assertThat(series(all, "late", "Days late").get(23)).isEqualTo(3);
        assertThat(series(all, "stages", "Young").subList(18, 28))
                .containsExactly(0.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 0.0);
        assertThat(series(all, "due", "Due")).startsWith(1.0, 0.0).endsWith(1.0, 0.0);
        assertThat(series(all, "intervals", "Cards")).startsWith(0.0, 1.0, 0.0).endsWith(1.0);
    }

    @Test
    void homeCountsThePastAndNextDay() {
        learner.answer(learner.next().showing(), Grade.FAIL);
        learner.answer(learner.next().showing(), Grade.GOOD);
        HomeFigures.Around around = learner.bean(HomeFigures.class).around();
        assertThat(around.facts())
                .extracting(LabelledValue::value)
                .containsExactly("under 1 min", "under 1 min", "under 1 min", "0.2", "40.0%", "In 10 minutes");
        assertThat(around.facts())
                .extracting(LabelledValue::detail)
                .contains("on 2 cards", "to clear 1 card due by then");
        assertThat(around.perHour().series())
                .extracting(series -> series.values().get(24))
                .containsExactly(0.2, 0.2, 0.1);
    }

    @Test
    void anotherTimeZoneLeavesPastDaysAsTheyWere() {
        List<String> before = learner.rows("SELECT * FROM dailystats");
        learner.restart("timeZone=Pacific/Honolulu");
        learner.bean(Recount.class).dailyTotals();
        assertThat(learner.rows("SELECT * FROM dailystats")).isEqualTo(before);
    }

    @Test
    void stagesFollowTheirSettings() {
        learner.restart("matureThreshold=60 days");
        learner.bean(Recount.class).followSettings();
        assertThat(series(dashboard(""), "stages", "Young")).endsWith(1.0);
    }

    private StatsReport dashboard(String deck) {
        return learner.bean(StatsReports.class).of(learner.bean(Search.class).inDeck(deck), Range.MONTH);
    }

    private static List<Double> series(StatsReport dashboard, String chart, String name) {
        return dashboard.charts().stream()
                .filter(each -> each.id().equals(chart))
                .flatMap(each -> each.series().stream())
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow()
                .values();
    }
}

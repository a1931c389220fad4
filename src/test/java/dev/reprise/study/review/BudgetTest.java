package dev.reprise.study.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.reprise.collection.cards.CardFilter;
import dev.reprise.scheduling.Grade;
import dev.reprise.scheduling.Light;
import dev.reprise.stats.ForecastCharts;
import dev.reprise.stats.Range;
import dev.reprise.support.Learner;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.WithLearner;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BudgetTest extends WithLearner {
    @Test
    void dailyLimitStopsNewCardsUntilTheNextStudyDay() {
        learner.restart("maxNewCardsPerDay=3");
        learner.imports(PackageBuilder.basic(10));
        assertThat(learner.next().admission().light()).isEqualTo(Light.GO);
        assertThat(learner.studyDay()).isEqualTo(3);
        assertThat(learner.next().admission().reason()).contains("3 new cards");
        assertThat(learner.forced()).isNotNull();
        learner.clock.set(Instant.parse("2026-03-03T03:59:00Z"));
        assertThat(learner.next().showing()).isNull();
        learner.clock.advance(Duration.ofMinutes(1));
        assertThat(learner.next().showing()).isNotNull();
    }

    @Test
    void overdueCardHoldsBackNewOnes() {
        learner.imports(PackageBuilder.basic(3).dueOn(50, 4));
        assertThat(learner.next().admission().light()).isEqualTo(Light.STOP);
        assertThat(learner.answer(learner.next().showing(), Grade.GOOD)
                        .admission()
                        .light())
                .isEqualTo(Light.GO);
    }

    @Test
    void fillingDaySpreadsNewCardsAmongReviews() {
        learner.restart("targetStudyTime=10 minutes", "minStudyTime=2 minutes", "maxNewCardsPerDay=5");
        learner.imports(PackageBuilder.basic(30)
                .sql("UPDATE cards SET type = 2, queue = 2, due = 60, ivl = 9 WHERE id <= 5020"));
        assertThat(learner.next().admission().light()).isEqualTo(Light.SLOW);
        for (int i = 0; i < 13; i++) {
            learner.answer(learner.next().showing(), Grade.EASY);
        }
        assertThat(learner.next().today().newCards()).isBetween(2L, 3L);
    }

    /** New York and Paris both change their clocks within these four weeks. */
    @ParameterizedTest
    @ValueSource(strings = {"America/New_York", "Europe/Paris", "Pacific/Kiritimati", "Pacific/Pago_Pago"})
    void weeksOfStudyKeepToTheBudget(ZoneId zone) {
        learner.restart("timeZone=" + zone, "targetStudyTime=3 minutes", "minStudyTime=2 minutes");
        learner.imports(PackageBuilder.basic(300));
        LocalDate first = LocalDate.parse("2026-03-04");
        for (LocalDate date : first.datesUntil(first.plusDays(28)).toList()) {
            learner.clock.set(date.atTime(23, 55).atZone(zone).toInstant());
            int answers = learner.studyDay();
            assertThat(answers * 10).as("seconds on %s", date).isBetween(120, 240);
            assertThat(learner.number("SELECT count(*) FROM revlog WHERE day = " + date.toEpochDay()))
                    .isEqualTo(answers);
            assertThat(learner.next().today().reviews()).isEqualTo(answers);
        }
        assertThat(learner.cards())
                .filteredOn(card -> card.due() != null)
                .allMatch(card -> card.due().atZone(zone).getHour() == 4);
    }

    @Test
    void unseenCardsRunOutAboutWhenTheForecastSaid() {
        learner.restart("targetStudyTime=4 minutes");
        learner.imports(PackageBuilder.basic(150));
        long forecast = 0;
        long day = 0;
        for (; learner.summary().unseen() > 0; day++) {
            learner.studyDay();
            if (day == 5) {
                forecast = day
                        + learner
                                .bean(ForecastCharts.class)
                                .forecast(CardFilter.ALL, Range.MONTH, 4)
                                .series()
                                .get(1)
                                .values()
                                .stream()
                                .filter(minutes -> minutes > 0)
                                .count();
            }
            learner.clock.set(Instant.parse(Learner.START).plus(Duration.ofDays(day + 1)));
        }
        assertThat(forecast).isCloseTo(day, withinPercentage(25));
    }
}

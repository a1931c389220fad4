package dev.reprise.lab;

import static dev.reprise.support.PackageBuilder.BASIC;
import static dev.reprise.support.PackageBuilder.CLOZE;
import static dev.reprise.support.PackageBuilder.REVERSED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reprise.collection.cards.Card;
import dev.reprise.collection.cards.CardFilter;
import dev.reprise.collection.cards.Cards;
import dev.reprise.collection.cards.Schedule;
import dev.reprise.collection.decks.Deck;
import dev.reprise.collection.decks.Decks;
import dev.reprise.collection.edit.DeckEditor;
import dev.reprise.collection.search.Search;
import dev.reprise.scheduling.Grade;
import dev.reprise.scheduling.models.fsrs.FsrsFormulas;
import dev.reprise.settings.StudyClock;
import dev.reprise.stats.KnownCards;
import dev.reprise.storage.Database;
import dev.reprise.study.review.Answer;
import dev.reprise.study.review.Showing;
import dev.reprise.study.review.Study;
import dev.reprise.study.review.StudyState;
import dev.reprise.support.Corpus;
import dev.reprise.support.PackageBuilder;
import dev.reprise.support.WithLearner;
import dev.reprise.text.Json;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Plays the real queue day by day, one sitting a day, and holds the statistics on the exam's morning against the plan. */
class ExamPromiseTest extends WithLearner {
    private final Random chance = new Random(5);
    private int seconds = 10;
    private double failsAtFirstSight = 0.15;
    private double owedFailures;

    @ParameterizedTest(name = "{0} notes of {1} cards, {2} minutes, {3} days, {4} overdue elsewhere")
    @CsvSource({
        "20, 2, 30, 1, 200",
        "100, 2, 10, 3, 100",
        "30, 2, 5, 12, 300",
        "75, 2, 5, 10, 0",
        "6, 12, 5, 9, 100",
        "40, 1, 3, 34, 50"
    })
    void recallOnTheDayIsAsPlanned(int notes, int cardsEach, int minutes, int days, int overdue) {
        learner.set("targetStudyTime=" + minutes + " minutes");
        PackageBuilder deck = new PackageBuilder();
        add(deck.deck("Exam"), notes, cardsEach);
        deck.deck("Other");
        for (int n = 0; n < overdue; n++) {
            deck.note(BASIC, "old " + n, "back").dueOn(40, 20);
        }
        add(deck, 30, 1);
        learner.imports(deck);
        setExam("Exam", days);

        assertKept(Map.of("Exam", days));
    }

    @Test
    void twoExamsAreKeptForAQuickLearnerWhoKnowsLittleAtFirst() {
        seconds = 6;
        failsAtFirstSight = 0.5;
        learner.set("targetStudyTime=8 minutes");
        PackageBuilder deck = new PackageBuilder();
        add(deck.deck("Earlier"), 150, 1);
        add(deck.deck("Near"), 30, 2);
        add(deck.deck("Far::Part"), 50, 2);
        learner.imports(deck);
        for (int day = 0; day < 4; day++) {
            sit();
        }
        setExam("Near", 4);
        setExam("Far", 9);

        assertKept(Map.of("Near", 4, "Far", 9));
    }

    @Test
    void theRealDeckWithReverseCardsIsAllShownBeforeTomorrow() {
        learner.imports(Corpus.file("anki/srf-chinese.apkg"));
        String exam = Deck.levels(learner.cards().get(0).deck()).get(0);
        learner.imports(Corpus.file("anki/japanese-mining.apkg"));
        setExam(exam, 1);

        assertKept(Map.of(exam, 1));
        assertThat(learner.cards(Search.forDeck(exam) + " is:new -is:suspended"))
                .isEmpty();
    }

    @Test
    void anExamThatHasHadItsMinutesIsNotSaidToWaitForOtherCards() {
        learner.set("targetStudyTime=1 minute");
        PackageBuilder deck = PackageBuilder.basic(50)
                .sql("UPDATE cards SET type = 2, queue = 2, due = 40, ivl = 20 WHERE id <= 5050");
        add(deck.deck("Exam"), 20, 2);
        learner.imports(deck);
        setExam("Exam", 1);
        learner.studyDay();

        StudyState state =
                learner.bean(Study.class).next(learner.bean(Search.class).inDeck("Exam"), false);
        assertThat(state.left().othersDue()).isFalse();
        assertThat(state.admission().reason()).startsWith("Today's minutes are used");
    }

    private void assertKept(Map<String, Integer> daysToExams) {
        Map<String, Long> planned = plan();
        for (int day = 1; day <= Collections.max(daysToExams.values()); day++) {
            sit();
            for (String deck : daysToExams.keySet()) {
                if (daysToExams.get(deck) == day) {
                    CardFilter cards = learner.bean(Search.class).filter(Search.forDeck(deck) + " -is:suspended");
                    double known = 100
                            * learner.bean(KnownCards.class).now(cards)
                            / learner.bean(Cards.class).count(cards);
                    assertThat(known).as(deck).isCloseTo(planned.get(deck), within(3.0));
                    assertThat((double) plan().get(deck))
                            .as("on the morning")
                            .isCloseTo(Math.min(99, known), within(0.6));
                }
            }
        }
    }

    private Map<String, Long> plan() {
        return learner.bean(ExamOutlook.class).all().stream()
                .collect(Collectors.toMap(ExamOutlook.Expectation::deck, ExamOutlook.Expectation::percent));
    }

    /** Studies what the page would show, with no pause, and then goes on to the next morning. */
    private void sit() {
        Instant began = learner.clock.instant();
        Study study = learner.bean(Study.class);
        for (StudyState state = learner.next();
                state.showing() != null || state.left().earlyCardId() != null; ) {
            Showing shown = state.showing() != null
                    ? state.showing()
                    : study.resume(state.left().earlyCardId(), CardFilter.ALL, false)
                            .showing();
            Grade grade = gradeOf(shown.card());
            learner.clock.advance(Duration.ofSeconds(seconds));
            state = study.answer(
                            new Answer(shown.card().id(), shown.turn(), grade, 1000L * seconds), CardFilter.ALL, false)
                    .next();
        }
        learner.clock.set(began.plus(Duration.ofDays(1)));
    }

    /** The learner remembers as the statistics say, and has average luck, which is what a plan can promise. */
    private Grade gradeOf(Card card) {
        double recall = card.due() == null
                ? 1 - failsAtFirstSight
                : learner.bean(Database.class)
                        .sql("SELECT ? - last_day, " + Schedule.STABILITY + " FROM cards WHERE id = ?")
                        .params(learner.bean(StudyClock.class).today(), card.id())
                        .query((row, n) -> row.getLong(1) == 0
                                ? 0.92
                                : FsrsFormulas.of(List.of()).recall(row.getDouble(1), row.getDouble(2)))
                        .single();
        owedFailures += 1 - recall;
        if (owedFailures < 0.5) {
            return Grade.GOOD;
        }
        owedFailures--;
        return Grade.FAIL;
    }

    private void setExam(String deck, int days) {
        JsonNode date = Json.MAPPER.valueToTree(
                LocalDate.ofEpochDay(learner.bean(StudyClock.class).today() + days)
                        .toString());
        learner.bean(DeckEditor.class)
                .change(
                        learner.bean(Decks.class).find(deck).orElseThrow().id(),
                        new DeckEditor.DeckChange(null, null, null, null, null, null, null, date));
    }

    /** Adds notes with one card each, with a reverse card too, or with more clozes than that. */
    private void add(PackageBuilder deck, int notes, int cardsEach) {
        for (int n = 0; n < notes; n++) {
            String word = "word " + chance.nextInt();
            String clozes = IntStream.rangeClosed(1, cardsEach)
                    .mapToObj(number -> "{{c" + number + "::" + word + "}}")
                    .collect(Collectors.joining(" "));
            deck.note(
                    cardsEach == 1 ? BASIC : cardsEach == 2 ? REVERSED : CLOZE, cardsEach > 2 ? clozes : word, "back");
            IntStream.range(cardsEach == 2 ? 2 : 1, cardsEach).forEach(deck::card);
        }
    }
}

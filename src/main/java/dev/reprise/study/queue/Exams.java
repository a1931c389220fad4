package dev.reprise.study.queue;

import dev.reprise.collection.cards.CardFilter;
import dev.reprise.collection.cards.Hold;
import dev.reprise.scheduling.Moment;
import dev.reprise.scheduling.exam.Exam;
import dev.reprise.settings.LearnerKeys;
import dev.reprise.settings.Settings;
import dev.reprise.storage.Database;
import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Component;

/** Provides the exams that concern a sitting. */
@Component
public class Exams {
    private final Database db;
    private final WeakCards weakCards;
    private final Settings settings;

    Exams(Database db, WeakCards weakCards, Settings settings) {
        this.db = db;
        this.weakCards = weakCards;
        this.settings = settings;
    }

    /** Returns the exams that have a card among those that the filter matches. */
    public List<Exam> of(DeckPlan plan, CardFilter filter, Moment now) {
        List<Exam> exams = new ArrayList<>();
        for (DeckPlan.ExamDecks decks : plan.exams()) {
            CardFilter own = filter.and(decks.filter());
            if (filter.isAll()
                    || db.number("SELECT EXISTS (SELECT 1 FROM cards WHERE " + Hold.NONE + " AND ?)", own.condition())
                            > 0) {
                exams.add(new StoredExam(
                        decks,
                        own,
                        new StoredQueue(db, own, now.seconds(), List.of(decks.deckIds())),
                        weakCards,
                        settings.get(LearnerKeys.SIBLING_GAP),
                        true));
            }
        }
        return exams;
    }
}

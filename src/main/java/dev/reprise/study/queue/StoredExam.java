package dev.reprise.study.queue;

import dev.reprise.collection.cards.CardFilter;
import dev.reprise.scheduling.DayTotals;
import dev.reprise.scheduling.Moment;
import dev.reprise.scheduling.exam.Exam;
import java.util.List;
import java.util.OptionalLong;

/** The stored cards of one exam that also pass the filter of a sitting. */
final class StoredExam implements Exam {
    private final DeckPlan.ExamDecks decks;
    private final CardFilter filter;
    private final StoredQueue queue;
    private final WeakCards weakCards;
    private final long siblingGap;
    private final boolean keepsGap;

    StoredExam(
            DeckPlan.ExamDecks decks,
            CardFilter filter,
            StoredQueue queue,
            WeakCards weakCards,
            long siblingGap,
            boolean keepsGap) {
        this.keepsGap = keepsGap;
        this.decks = decks;
        this.filter = filter;
        this.queue = queue;
        this.weakCards = weakCards;
        this.siblingGap = siblingGap;
    }

    @Override
    public long day() {
        return decks.day();
    }

    @Override
    public long cards() {
        return decks.cards();
    }

    @Override
    public long unseen() {
        return decks.unseen();
    }

    @Override
    public DayTotals today() {
        return decks.today();
    }

    @Override
    public long countDue(long time) {
        return queue.countDue(time);
    }

    @Override
    public long countInSteps(long time) {
        return queue.countInSteps(time);
    }

    @Override
    public OptionalLong firstInSteps(long now) {
        return queue.firstInSteps(now);
    }

    @Override
    public OptionalLong firstDue(long now) {
        OptionalLong due =
                queue.earliestDue(now, 1).stream().mapToLong(Long::longValue).findFirst();
        return due.isPresent() || keepsGap ? due : queue.firstDeferred(now, siblingGap);
    }

    @Override
    public OptionalLong firstUnseen(long now) {
        return keepsGap ? queue.firstUnseenApart(now, siblingGap) : queue.firstUnseenFurthestFromSiblings();
    }

    @Override
    public List<Long> weakest(Moment now) {
        return weakCards.of(filter, day(), keepsGap ? siblingGap : 0, now);
    }

    @Override
    public Exam withoutSiblingGap() {
        return new StoredExam(decks, filter, queue, weakCards, siblingGap, false);
    }
}

package dev.reprise.lab.simulation;

import static dev.reprise.scheduling.StudyDays.DAY;

import dev.reprise.scheduling.DayTotals;
import dev.reprise.scheduling.Moment;
import dev.reprise.scheduling.exam.Exam;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The cards of one exam in a simulation. */
final class SimulatedExam implements Exam {
    private final long day;
    private final long unseenId;
    private final List<SimulatedCard> dueToday;
    private final boolean hasStability;
    private final List<SimulatedCard> seen = new ArrayList<>();
    private final Set<Long> weak = new LinkedHashSet<>();
    private long unseen;
    private DayTotals today = DayTotals.ZERO;

    /**
     * @param unseenId the id that stands for its next unseen card
     * @param dueToday the collection's list, which holds the cards of all decks
     * @param hasStability whether FSRS schedules the cards; otherwise a card's interval stands in for its stability
     */
    SimulatedExam(long day, long unseen, long unseenId, List<SimulatedCard> dueToday, boolean hasStability) {
        this.day = day;
        this.unseen = unseen;
        this.unseenId = unseenId;
        this.dueToday = dueToday;
        this.hasStability = hasStability;
    }

    void beginDay(long first) {
        today = DayTotals.ZERO;
        weak.clear();
        if (first <= day && isClose(first)) {
            seen.stream()
                    .filter(card -> card.progress.last().day() < first && faintness(card, day) >= SAFE)
                    .sorted(Comparator.comparingDouble(card -> -faintness(card, first)))
                    .forEach(card -> weak.add((long) card.id));
        }
    }

    void add(SimulatedCard card, boolean wasUnseen) {
        card.exam = this;
        seen.add(card);
        unseen -= wasUnseen ? 1 : 0;
    }

    void log(SimulatedCard card, DayTotals answer) {
        weak.remove((long) card.id);
        today = today.plus(answer);
    }

    /** Returns the part of its cards, from 0 to 1, that the learner would remember. */
    double recall(ToDoubleFunction<SimulatedCard> chance) {
        return seen.stream().mapToDouble(chance).sum() / cards();
    }

    @Override
    public long day() {
        return day;
    }

    @Override
    public long cards() {
        return seen.size() + unseen;
    }

    @Override
    public long unseen() {
        return unseen;
    }

    @Override
    public DayTotals today() {
        return today;
    }

    @Override
    public long countDue(long time) {
        return due(time).count();
    }

    @Override
    public long countInSteps(long time) {
        return due(time).filter(card -> card.progress.interval() < DAY).count();
    }

    @Override
    public OptionalLong firstInSteps(long now) {
        return due(now).filter(card -> card.progress.interval() < DAY)
                .mapToLong(card -> card.id)
                .findFirst();
    }

    @Override
    public OptionalLong firstDue(long now) {
        return due(now).mapToLong(card -> card.id).findFirst();
    }

    @Override
    public OptionalLong firstUnseen(long now) {
        return unseen > 0 ? OptionalLong.of(unseenId) : OptionalLong.empty();
    }

    @Override
    public List<Long> weakest(Moment now) {
        return weak.stream().limit(WEAKEST).toList();
    }

    /** Simulated cards have no siblings. */
    @Override
    public Exam withoutSiblingGap() {
        return this;
    }

    @SuppressWarnings("ReferenceEquality") // A card belongs to one exam object.
    private Stream<SimulatedCard> due(long time) {
        return dueToday.stream().filter(card -> card.exam == this && card.due <= time);
    }

    private double faintness(SimulatedCard card, long onDay) {
        return (onDay - card.progress.last().day()) / card.stability(hasStability);
    }
}

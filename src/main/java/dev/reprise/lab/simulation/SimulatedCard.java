package dev.reprise.lab.simulation;

import static dev.reprise.scheduling.StudyDays.DAY;

import dev.reprise.scheduling.Progress;
import dev.reprise.scheduling.models.fsrs.FsrsModel;
import org.jspecify.annotations.Nullable;

/** A card as the scheduler knows it, and as the learner really remembers it. */
final class SimulatedCard {
    final int id;
    /** This is above 1 for a card that is easier to remember than most. */
    final double ease;

    @Nullable
    SimulatedExam exam;

    Progress progress = Progress.UNSEEN;
    long due;
    /** The days after which the learner's recall is down to 90%. */
    double strength;

    SimulatedCard(int id, double ease) {
        this.id = id;
        this.ease = ease;
    }

    /** @param ofFsrs whether FSRS schedules it; otherwise its interval stands in, as it does for a stored card */
    double stability(boolean ofFsrs) {
        return Math.max(0.001, ofFsrs ? FsrsModel.memory(progress).stability() : (double) progress.interval() / DAY);
    }
}

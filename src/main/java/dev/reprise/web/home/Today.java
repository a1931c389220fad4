package dev.reprise.web.home;

import dev.reprise.Words;
import dev.reprise.scheduling.Share;
import dev.reprise.study.StudyState;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The top of the home page.
 *
 * @param hasCard whether the limits leave a card to study
 * @param shareMinutes present during a backlog
 * @param nextDueIn in words; absent if a card is due or none is scheduled
 */
public record Today(
        boolean hasCard,
        boolean hasCards,
        long due,
        long studiedMinutes,
        long budgetMinutes,
        long newCards,
        String light,
        String reason,
        boolean capped,
        @Nullable Long shareMinutes,
        boolean done,
        @Nullable String nextDueIn) {

    static Today of(StudyState state) {
        long wait = state.nextDue() == null
                ? 0
                : Duration.between(state.now(), state.nextDue()).toSeconds();
        Share share = state.admission().share();
        return new Today(
                state.showing() != null,
                state.hasCards(),
                state.due(),
                Math.round(state.today().studySeconds() / 60),
                Math.round(state.budgetSeconds() / 60.0),
                state.today().newCards(),
                state.admission().light().label(),
                state.admission().reason(),
                state.admission().capped(),
                share == null ? null : Math.round(share.seconds() / 60.0),
                state.isDoneForToday(),
                wait > 0 ? Words.duration(wait) : null);
    }
}

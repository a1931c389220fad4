package dev.reprise.web.study;

import dev.reprise.collection.Card;
import dev.reprise.render.Clip;
import dev.reprise.render.Faces;
import dev.reprise.render.TypedAnswer;
import dev.reprise.scheduling.Intervals;
import dev.reprise.scheduling.Share;
import dev.reprise.study.Showing;
import dev.reprise.study.StudyState;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answer of the study routes. The names are a published interface. */
record StudyJson(
        @Nullable ShownCard card, Status status, @Nullable Leech leech) {
    record Leech(long cardId, long fieldsetId, int lapses) {}

    record ShownCard(
            long id,
            long turn,
            String front,
            String back,
            Intervals intervals,
            String css,
            int ordinal,
            String deck,
            boolean autoplay,
            List<Clip> frontClips,
            List<Clip> backClips,
            @Nullable TypedAnswer typed) {}

    record Status(
            String light,
            String reason,
            long due,
            @Nullable Instant nextDue,
            boolean hasCards,
            long studiedSeconds,
            long budgetSeconds,
            @Nullable Long shareSeconds,
            boolean doneForToday,
            boolean canUndo,
            Instant now) {}

    static StudyJson of(StudyState state) {
        return of(state, null);
    }

    static StudyJson of(StudyState state, @Nullable Card leech) {
        Share share = state.admission().share();
        return new StudyJson(
                state.showing() == null ? null : card(state.showing()),
                new Status(
                        state.admission().light().label(),
                        state.admission().reason(),
                        state.due(),
                        state.nextDue(),
                        state.hasCards(),
                        Math.round(state.today().studySeconds()),
                        state.budgetSeconds(),
                        share == null ? null : share.seconds(),
                        state.isDoneForToday(),
                        state.canUndo(),
                        state.now()),
                leech == null ? null : new Leech(leech.id(), leech.fieldset().id(), leech.lapses()));
    }

    private static ShownCard card(Showing showing) {
        Card card = showing.card();
        Faces faces = card.faces();
        return new ShownCard(
                card.id(),
                showing.turn(),
                faces.front().html(),
                faces.back().html(),
                showing.intervals(),
                card.templateset().css(),
                card.ordinal(),
                card.deck().name(),
                card.deck().autoplay(),
                faces.front().clips(),
                faces.back().clips(),
                faces.typed());
    }
}

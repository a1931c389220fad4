package dev.reprise.scheduling;

import java.util.List;
import java.util.OptionalLong;

/** The cards that may be shown: the collection or a part of it, less the suspended. Lists hold card ids. */
public interface CardQueue {
    /** Due cards, shortest interval first. */
    List<Long> shortestDue(long now, int limit);

    /** Seen cards due by {@code time}, earliest first. */
    List<Long> earliestDue(long time, int limit);

    /** The due card that an order puts first. */
    OptionalLong firstOfBacklog(long now, BacklogOrder order);

    /** The earliest due card whose interval is under a day. */
    OptionalLong firstInSteps(long now);

    boolean contains(long cardId);

    /** The first unseen card. */
    OptionalLong firstUnseen();

    /** The first unseen card with no sibling answered in the last {@code gap} seconds, or due in the next. */
    OptionalLong firstUnseenApart(long now, long gap);
}

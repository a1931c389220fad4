// Says which card of the pack comes next. It only looks up what the server has worked
// out: the order, each day's time and new cards, and what each grade gives.

import { partsOf } from "./pieces.js";

/** @import {Card, State} from "../study/study-view.js" */
/** @import {Entry} from "./journal.js" */
/** @import {Pack, PackCard} from "./pack-store.js" */

const DAY_MS = 86_400_000;
/** A repeat may come this early when nothing else is left, as on the server. */
const EARLY_MS = 20 * 60_000;
/** Repeats are finished until the day is this multiple of its time. */
const LONGEST_DAY = 1.2;
/** What Fail gives a card for which the pack has no outcome. */
export const RETRY_SECONDS = 600;

/** @typedef {{deck: string, force: boolean, cardId?: number}} Wish a deck's name or "", whether to go past the limits, and a card to show first */

/**
 * @param {Pack} pack
 * @param {Entry[]} entries
 * @param {number} time in milliseconds
 * @param {Wish} wish
 * @returns {State}
 */
export function offlineState(pack, entries, time, { deck, force, cardId }) {
  const now = Math.max(time, Date.parse(pack.madeAt), entries.at(-1)?.at ?? 0);
  const day = dayAt(pack, now);
  const today = entries.filter((entry) => entry.at >= day.starts);
  const studied = today.reduce(
    (sum, entry) => sum + Math.min(entry.seconds, pack.maxViewTime),
    0,
  );
  const last = new Map(entries.map((entry) => [entry.cardId, entry]));
  /** @param {PackCard} card */
  const dueAt = (card) => dueTime(card, last.get(card.id), pack);
  /** @param {PackCard} card */
  const isRepeat = (card) =>
    (last.get(card.id)?.interval ?? Number.POSITIVE_INFINITY) * 1000 < DAY_MS;
  const recent = entries.filter(
    (entry) => entry.at > now - 1000 * pack.siblingGap,
  );
  const cards = pack.cards.filter((card) =>
    `${card.deck}::`
      .toLowerCase()
      .startsWith(deck && `${deck}::`.toLowerCase()),
  );
  /** @param {PackCard} card */
  const isApart = (card) =>
    !recent.some(
      (entry) =>
        entry.fieldsetId === card.fieldsetId && entry.cardId !== card.id,
    );
  // The cards of a close exam go first. Siblings among them come last, but do not give way to another deck.
  const apart = [
    ...cards.filter((card) => card.forExam && isApart(card)),
    ...cards.filter((card) => card.forExam && !isApart(card)),
    ...cards.filter((card) => !card.forExam && isApart(card)),
  ];
  const repeats = cards
    .filter((card) => isRepeat(card) && (dueAt(card) ?? 0) <= now + EARLY_MS)
    .sort((a, b) => (dueAt(a) ?? 0) - (dueAt(b) ?? 0));
  const due = apart.filter(
    (card) =>
      !isRepeat(card) && (dueAt(card) ?? Number.POSITIVE_INFINITY) <= now,
  );
  const unseen = apart.filter((card) => dueAt(card) === null);
  const admitted = force ? unseen : withinLimits(unseen, pack, day, today);
  const free = day.seconds - studied - repeats.length * pack.pace.perAnswer;
  const ready = new Set(force || free > 0 ? [...due, ...admitted] : []);
  const open =
    force ||
    studied < LONGEST_DAY * day.seconds + repeats.length * pack.pace.perAnswer
      ? repeats
      : [];
  const next =
    pack.cards.find((card) => card.id === cardId) ??
    open.find((card) => (dueAt(card) ?? 0) <= now) ??
    apart.find((card) => ready.has(card)) ??
    open[0];
  const newCards = force || free <= 0 ? 0 : admitted.length;
  const seconds =
    due.length * pack.pace.perOldCard + newCards * pack.pace.perNewCard;
  const upcoming = Math.min(
    ...cards.map((card) => dueAt(card) ?? 0).filter((at) => at > now),
  );
  return {
    card: next ? shown(next, last.get(next.id), pack, day.index) : null,
    status: {
      light: "stop",
      reason:
        "These are the cards on this device. More may come when the server can be reached.",
      due: due.length,
      nextDue: Number.isFinite(upcoming)
        ? new Date(upcoming).toISOString()
        : null,
      hasCards: due.length + unseen.length + repeats.length > 0,
      hasUnseen: true,
      studiedSeconds: studied,
      budgetSeconds: Math.max(1, day.seconds),
      shareSeconds: null,
      doneForToday: !next && due.length > 0,
      canUndo: entries.length > 0,
      now: new Date(now).toISOString(),
      left: {
        newCards,
        repeats: repeats.length,
        forExams: 0,
        seconds:
          Math.max(0, Math.min(seconds, free)) +
          repeats.length * pack.pace.perAnswer,
        earlyCardId: null,
        othersDue: false,
      },
      offline: true,
    },
  };
}

/**
 * A day past the end of the pack is like its last, for the cards that are left.
 * @param {Pack} pack
 * @param {number} time
 * @returns {{index: number, starts: number, seconds: number, newCards: number}}
 */
function dayAt({ days }, time) {
  const index = Math.max(
    0,
    days.findLastIndex((day) => Date.parse(day.starts) <= time),
  );
  const { starts, ends, seconds, newCards } = /** @type {Pack["days"][0]} */ (
    days[index]
  );
  const beyond = time - Date.parse(ends);
  if (beyond < 0)
    return { index, starts: Date.parse(starts), seconds, newCards };
  return {
    index: days.length,
    starts: time - (beyond % DAY_MS),
    seconds: Math.max(...days.map((day) => day.seconds)),
    newCards,
  };
}

/**
 * @param {PackCard} card
 * @param {Entry | undefined} last its latest answer on this device
 * @param {Pack} pack
 * @returns {number | null} null for a new card
 */
function dueTime(card, last, pack) {
  if (!last) return card.due === null ? null : Date.parse(card.due);
  if (last.interval === null) return Number.POSITIVE_INFINITY;
  return (
    1000 * last.interval +
    (1000 * last.interval < DAY_MS ? last.at : dayAt(pack, last.at).starts)
  );
}

/**
 * @param {PackCard[]} unseen
 * @param {Pack} pack
 * @param {{index: number, newCards: number}} day
 * @param {Entry[]} today
 * @returns {PackCard[]} the first of them that the day and the limits of their decks leave room for
 */
function withinLimits(unseen, pack, day, today) {
  const taken = pack.cards.filter((card) =>
    today.some((entry) => entry.wasNew && entry.cardId === card.id),
  );
  let room = day.newCards - today.filter((entry) => entry.wasNew).length;
  const limits = pack.limits.map(({ deckIds, perDay, leftToday }) => ({
    deckIds,
    left:
      (day.index === 0 ? leftToday : perDay) -
      taken.filter((card) => deckIds.includes(card.deckId)).length,
  }));
  const notes = new Set();
  return unseen.filter((card) => {
    const own = card.forExam
      ? []
      : limits.filter((limit) => limit.deckIds.includes(card.deckId));
    if (
      room <= 0 ||
      own.some((limit) => limit.left <= 0) ||
      (pack.siblingGap > 0 && !card.forExam && notes.has(card.fieldsetId))
    )
      return false;
    for (const limit of own) limit.left--;
    notes.add(card.fieldsetId);
    room--;
    return true;
  });
}

/**
 * @param {PackCard} card
 * @param {Entry | undefined} last
 * @param {Pack} pack
 * @param {number} day
 * @returns {Card} whose buttons have no times if the pack does not reach that far
 */
function shown(card, last, pack, day) {
  return {
    ...card,
    front: partsOf(card.front, pack).join(""),
    back: partsOf(card.back, pack).join(""),
    css: pack.styles[card.style] ?? "",
    turn: 0,
    offline: true,
    unseen: !last && card.due === null,
    intervals: last ? card.repeats[last.interval ?? 0] : card.byDay[day],
  };
}

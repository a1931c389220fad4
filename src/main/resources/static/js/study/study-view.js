// Draws the study page around the card.

import { messageOf } from "../lib/api.js";
import { find } from "../lib/dom.js";
import { longDuration, shortDuration } from "../lib/format.js";
import { unsentCount } from "../offline/outbox.js";
import { summary } from "./sitting.js";

/** @typedef {"fail" | "hard" | "good" | "easy"} Grade */
/** @typedef {import("../card/card-frame.js").Card & {turn: number, offline?: boolean, unseen?: boolean, daysSinceReview?: number | null, intervals?: Record<Grade, number>}} Card */

/**
 * @typedef {object} State
 * @property {Card | null} card
 * @property {Status} [status]
 * @property {{done: number, of: number, missed: number}} [practice] in place of the status
 * @property {{cardId: number, fieldsetId: number, lapses: number} | null} [leech]
 * @property {string | Node} [notice] for an answer, why it was not counted
 * @property {string} [remark] a message that stays
 */
/**
 * @typedef {object} Status
 * @property {string} light
 * @property {string} reason
 * @property {number} due
 * @property {string | null} nextDue
 * @property {boolean} hasCards
 * @property {boolean} hasUnseen
 * @property {number} studiedSeconds
 * @property {number} budgetSeconds
 * @property {number | null} shareSeconds
 * @property {boolean} doneForToday
 * @property {boolean} canUndo
 * @property {string} now
 * @property {boolean} [offline] whether this device has worked it out
 * @property {{newCards: number, repeats: number, forExams: number, seconds: number, earlyCardId: number | null, othersDue: boolean}} left
 */

/** @type {Grade[]} */
export const GRADES = ["fail", "hard", "good", "easy"];

const NOTICE_MS = 6000;
const SHORT_PAUSE_MS = 15 * 60_000;
const OTHERS_FIRST = "Your other cards come first";
let noticeTimer = 0;
let countdownTimer = 0;
/** The longest that the rest of this sitting has been estimated to take. */
let mostSecondsLeft = 1;

/**
 * @param {State} state
 * @param {boolean} canUndo
 */
export function showStatus({ card, status, practice }, canUndo) {
  const bar = /** @type {HTMLProgressElement} */ (find("#progress"));
  find("#undo").toggleAttribute("disabled", !canUndo);
  if (status) {
    mostSecondsLeft = Math.max(mostSecondsLeft, status.left.seconds);
    bar.value = card ? 1 - status.left.seconds / mostSecondsLeft : 1;
    const waiting = status.offline ? unsentCount() : 0;
    find("#figures").textContent = [
      card && describeLeft(status),
      waiting > 0 && `${waiting} unsent`,
    ]
      .filter(Boolean)
      .join(" · ");
  } else if (practice) {
    bar.value = practice.done / (practice.of || 1);
    find("#figures").textContent =
      `Practice: ${Math.min(practice.done + 1, practice.of)} of ${practice.of}`;
  }
}

/**
 * @param {Status} status
 * @returns {string} as in "12 due · 5 new · 6 min left"
 */
function describeLeft({ due, left }) {
  const parts = [
    due + left.repeats > 0 &&
      `${(due + left.repeats).toLocaleString("en")} due`,
    left.newCards > 0 && `${left.newCards} new`,
    left.forExams > 0 &&
      due + left.newCards === 0 &&
      `${left.forExams} for exams`,
    left.seconds > 0 &&
      `${Math.max(1, Math.round(left.seconds / 60))} min left`,
  ].filter(Boolean);
  return parts.join(" · ") || "Extra study";
}

/** @param {Card} card */
export function showFlag(card) {
  find("#card").dataset.flag = `${card.flag}`;
  find("#flag span").textContent = card.flag ? "Take the flag off" : "Flag";
}

/** @param {Grade} proposed the grade that Space gives */
export function showProposal(proposed) {
  for (const grade of GRADES)
    find(`[data-grade="${grade}"]`).classList.toggle(
      "primary",
      grade === proposed,
    );
}

/** @param {unknown} error */
export function notifyOf(error) {
  notify(messageOf(error), { brief: true });
}

/** @param {Card} card */
export function showFront(card) {
  setStage("front");
  find("#deck").textContent = card.deck.replaceAll("::", " › ");
  find("#replay").hidden = card.frontClips.length === 0;
  for (const grade of GRADES)
    find(`[data-grade="${grade}"] small`).textContent = card.intervals
      ? shortDuration(card.intervals[grade])
      : "";
  Object.assign(find("#late"), {
    hidden: !card.daysSinceReview,
    textContent: `Remembered after ${card.daysSinceReview?.toLocaleString("en")} days? Then it can rest longer.`,
  });
  showFlag(card);
}

/** @param {Card} card */
export function showBack(card) {
  setStage("back");
  find("#replay").hidden = card.frontClips.length + card.backClips.length === 0;
}

/** @param {State} state */
export function showFinished({ status, practice }) {
  setStage("finished");
  find("#deck").textContent = "Study";
  find("#replay").hidden = true;
  find("#anyway").hidden = !(status?.hasCards ?? practice?.missed);
  find("#sitting").textContent = summary();

  if (!status) {
    find("#finished-title").textContent = practice?.of
      ? "That is the end of the practice"
      : "There are no cards to practise here";
    return;
  }
  const query = new URLSearchParams(location.search).get("q") ?? "";
  const [title, reason] = explainEnd(status, query);
  find("#finished-title").textContent = title;
  find("#reason").textContent = reason;
  const heldBack = title === OTHERS_FIRST;
  find("#anyway").textContent = heldBack
    ? "Study these anyway"
    : "Study anyway";
  find("#anyway").classList.toggle("primary", heldBack);
  find("#get-more").hidden =
    status.hasUnseen || status.doneForToday || query !== "";
  // The wait is counted from the server's time, since this device's clock may
  // differ.
  const dueAt =
    status.nextDue && !status.doneForToday
      ? Date.now() + Date.parse(status.nextDue) - Date.parse(status.now)
      : undefined;
  countDown(dueAt);
  countdownTimer = setInterval(() => countDown(dueAt), 1000);
}

/**
 * @param {Status} status
 * @param {string} query
 * @returns {[string, string]} a title, and why there is no card
 */
function explainEnd(status, query) {
  if (status.budgetSeconds === 0) return ["Today is a rest day", ""];
  if (status.doneForToday)
    return ["You are done for today", "The rest can wait for the coming days."];
  if (status.offline) return ["You are finished for now", status.reason];
  if (!status.hasCards)
    return [
      "There are no cards to study here",
      query &&
        `Nothing in ${query} is in study. If the deck is paused, its menu on the Today page resumes it.`,
    ];
  const wait = Date.parse(status.nextDue ?? "") - Date.parse(status.now);
  if (query && status.hasUnseen && status.left.othersDue)
    return [
      OTHERS_FIRST,
      `All your decks draw on the same minutes. ${status.reason}`,
    ];
  return [
    wait < SHORT_PAUSE_MS ? "A short pause" : "You are finished for now",
    status.hasUnseen ? status.reason : "",
  ];
}

/**
 * Shows a message until the next one, or for a few seconds if it is brief.
 * @param {string | Node} message empty to clear it
 * @param {{brief?: boolean}} [options]
 */
export function notify(message, { brief = false } = {}) {
  clearTimeout(noticeTimer);
  find("#notice").replaceChildren(...(message ? [message] : []));
  if (brief) noticeTimer = setTimeout(() => notify(""), NOTICE_MS);
}

/**
 * Offers a card's link outside the frame, since a card cannot reach the
 * network.
 * @param {string} address
 */
export function offerLink(address) {
  const link = Object.assign(document.createElement("a"), {
    href: address,
    target: "_blank",
    rel: "noreferrer",
  });
  link.textContent = `Open ${link.host} in a new tab`;
  if (/^https?:$/.test(link.protocol) && link.host !== location.host)
    notify(link, { brief: true });
}

/** @param {number | undefined} dueAt */
function countDown(dueAt) {
  const seconds = dueAt === undefined ? undefined : (dueAt - Date.now()) / 1000;
  find("#continue").hidden = seconds === undefined || seconds > 0;
  find("#next-due").textContent =
    seconds === undefined
      ? ""
      : seconds > 0
        ? `The next card is due in ${longDuration(seconds)}.`
        : "A card is due now.";
}

/** @param {"front" | "back" | "finished"} stage */
function setStage(stage) {
  clearInterval(countdownTimer);
  find("#study").dataset.stage = stage;
  find("#card").hidden = stage === "finished";
  find("#more").hidden = stage === "finished";
  find("#controls").hidden = stage === "finished";
  find("#finished").hidden = stage !== "finished";
  find("#flip").hidden = stage !== "front";
  find("#grades").hidden = stage !== "back";
}

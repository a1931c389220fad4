// Runs the study loop, which shows a front, then its back, and takes a grade.
import { call } from "../lib/api.js";
import { leechOffer, openEditor, setFlag } from "./card-tools.js";
import { showInfo } from "./info-panel.js";
import { silence } from "./page-sound.js";
import { followRewordings, reworded, toggleRewording } from "./rewording.js";
import { noteAnswer, noteUndo } from "./sitting.js";
import * as view from "./study-view.js";

/** @import {CardFrame} from "../card/card-frame.js" */
/** @import {PracticeQueue} from "./practice-queue.js" */
/** @import {StudyQueue} from "./study-queue.js" */
/** @import {Grade, State} from "./study-view.js" */

export class StudySession {
  #frame;
  #queue;
  /** @type {State} */
  #state = { card: null };
  #flipped = false;
  /**
   * Whether a request is under way. Only one runs at a time, so that nothing
   * acts on a card that is being replaced.
   */
  #waiting = false;
  #shownAt = 0;
  /** @type {Grade} */
  #proposed = "good";
  /** @type {(number | undefined)[]} what undo takes back: the id of an action on a card, or else an answer */
  #steps = [];

  /**
   * @param {CardFrame} frame
   * @param {StudyQueue | PracticeQueue} queue
   */
  constructor(frame, queue) {
    this.#frame = frame;
    this.#queue = queue;
  }

  /**
   * @param {number} flippedId the card whose answer was showing when the learner left for the editor, or 0
   * @returns {Promise<void>}
   */
  async start(flippedId) {
    await this.#request(() => this.#queue.start());
    if (this.#state.card?.id === flippedId) this.flip();
  }

  /**
   * Handles Space: flips the card, or gives the proposed grade, or looks for a
   * card if none is showing.
   */
  advance() {
    if (!this.#state.card) this.refresh();
    else if (this.#flipped) this.grade(this.#proposed);
    else this.flip();
  }

  flip() {
    const { card } = this.#state;
    if (!card || this.#flipped || this.#waiting) return;
    this.#flipped = true;
    this.#frame.showBack(card);
    view.showBack(card);
  }

  /** @returns {boolean} whether the front has a box to type in */
  isTyping() {
    return (
      !this.#flipped &&
      /<input[^>]*(id="?typeans|quiz-gap)/.test(this.#state.card?.front ?? "")
    );
  }

  /**
   * @param {string} code of a key
   * @returns {boolean} whether it picks an option of the card
   */
  isChoosing(code) {
    return (
      !this.#flipped &&
      /^(Digit|Numpad)[1-9]$/.test(code) &&
      Boolean(this.#state.card?.front.includes("quiz-option"))
    );
  }

  /** @param {Grade} grade */
  propose(grade) {
    if (!this.#flipped || !view.GRADES.includes(grade)) return;
    this.#proposed = grade;
    view.showProposal(grade);
  }

  /** @param {Grade} grade */
  grade(grade) {
    const { card } = this.#state;
    if (!card || !this.#flipped) return;
    const answer = {
      cardId: card.id,
      turn: card.turn,
      grade,
      viewTimeMs: Math.round(performance.now() - this.#shownAt),
    };
    this.#request(async () => {
      const next = await this.#queue.answer(answer, card);
      if (!next.notice) {
        noteAnswer(answer);
        this.#steps.push(undefined);
      }
      const { leech } = next;
      if (!leech) return next;
      const notice = leechOffer(
        leech.lapses,
        () => this.edit({ id: leech.cardId, fieldsetId: leech.fieldsetId }),
        () => this.setAside("suspend", { cardId: leech.cardId }),
      );
      return { ...next, notice };
    });
  }

  undo() {
    if (!this.#canUndo())
      return view.notify("There is nothing to undo.", { brief: true });
    this.#request(async () => {
      const change = this.#steps.pop();
      if (change === undefined) {
        noteUndo();
        return this.#queue.undo();
      }
      await call("POST", `changes/${change}/undo`);
      return {
        ...(await this.#queue.next()),
        notice: "The card is back in study.",
      };
    });
  }

  /**
   * @param {"suspend" | "bury" | "delete" | "due"} action
   * @param {{cardId?: number, value?: string}} [options]
   */
  setAside(action, { cardId = this.#state.card?.id, value } = {}) {
    if (cardId === undefined) return;
    this.#request(async () => {
      const done = await call("POST", "cards/actions", {
        action,
        value,
        ids: [cardId],
      });
      this.#steps.push(done.change);
      return {
        ...(cardId === this.#state.card?.id
          ? await this.#queue.skip(this.#state.card)
          : this.#state),
        notice: done.message,
      };
    });
  }

  /** @param {number} [flag] absent to turn the flag on or off */
  flag(flag) {
    if (this.#state.card) setFlag(this.#state.card, flag);
  }

  /** @returns {boolean} */
  hasCard() {
    return this.#state.card !== null;
  }

  /** @param {{id: number, fieldsetId: number} | null} [edited] */
  edit(edited = this.#state.card) {
    if (this.#state.status?.offline)
      view.notify("Editing needs the server.", { brief: true });
    else if (edited && !this.#waiting)
      openEditor(edited.fieldsetId, this.#state, this.#flipped);
  }

  refresh() {
    this.#request(() => this.#queue.next());
  }

  /**
   * Shows the card again if its file in the linked folder has changed.
   * @returns {Promise<void>}
   */
  async followEdits() {
    const before = this.#state;
    if (this.#waiting || !("again" in this.#queue)) return;
    const now = await this.#queue.again(before.card?.id ?? 0).catch(() => null);
    if (!now || this.#waiting || this.#state !== before) return;
    const sameCard = now.card?.id === before.card?.id;
    if (
      sameCard &&
      now.card?.front === before.card?.front &&
      now.card?.back === before.card?.back
    )
      return;
    const wasFlipped = this.#flipped;
    this.#show(now);
    if (sameCard && wasFlipped) this.flip();
  }

  reword() {
    toggleRewording();
    if (this.#state.card && !this.#flipped) this.#showFront(this.#state.card);
  }

  goOn() {
    this.#request(() => this.#queue.goOn());
  }

  /** @returns {boolean} */
  #canUndo() {
    return this.#steps.length > 0 || Boolean(this.#state.status?.canUndo);
  }

  /**
   * @param {() => Promise<State>} work
   * @returns {Promise<void>}
   */
  async #request(work) {
    if (this.#waiting) return;
    this.#waiting = true;
    try {
      const state = await work();
      view.notify(state.notice ?? state.remark ?? "", {
        brief: typeof state.notice === "string",
      });
      this.#show(state);
    } catch (error) {
      view.notifyOf(error);
    } finally {
      this.#waiting = false;
    }
  }

  /** @param {view.Card} card */
  #showFront(card) {
    this.#frame.showFront(reworded(card));
    followRewordings(card, () => {
      if (this.#state.card === card && !this.#flipped)
        this.#frame.showFront(reworded(card));
    });
  }

  /** @param {State} state */
  #show(state) {
    silence();
    this.#state = state;
    this.#proposed = "good";
    view.showProposal("good");
    this.#flipped = false;
    this.#shownAt = performance.now();
    view.showStatus(state, this.#canUndo());
    showInfo(state);
    if (state.card) {
      view.showFront(state.card);
      this.#showFront(state.card);
    } else {
      this.#frame.clear();
      view.showFinished(state);
    }
  }
}

// The study loop: front, back, grade, next.

import { ApiError, call } from "./api.js";
import { flush, send, unsent } from "./outbox.js";
import { noteAnswer, noteUndo } from "./sitting.js";
import * as view from "./study-view.js";

/** @import {CardFrame} from "./card-frame.js" */
/** @import {Card, Grade, Status} from "./study-view.js" */
/** @typedef {{card: Card | null, status: Status}} State */

const CONFLICT = 409;

/** @param {string} reason */
const sayKept = (reason) =>
  view.notify(
    `${reason} Your answer is kept, and will be sent as soon as possible.`,
  );

export class StudySession {
  #frame;
  #query = new URLSearchParams(location.search);
  /** @type {State} */
  #state;
  #flipped = false;
  /** One request at a time, so that nothing acts on a card that is on its way out. */
  #waiting = false;
  #shownAt = 0;

  /**
   * @param {CardFrame} frame
   * @param {State} first
   */
  constructor(frame, first) {
    this.#frame = frame;
    this.#state = first;
  }

  start() {
    if (unsent().length === 0) this.#show(this.#state);
    else this.#request(() => flush(sayKept).then(() => this.#fetchNext()));
  }

  /** What Space does: flip, then Good, and with no card, look for one. */
  advance() {
    if (!this.#state.card) this.refresh();
    else if (this.#flipped) this.grade("good");
    else this.flip();
  }

  flip() {
    const { card } = this.#state;
    if (!card || this.#flipped || this.#waiting) return;
    this.#flipped = true;
    this.#frame.showBack(card);
    view.showBack(card);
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
      try {
        const next = await send(answer, `${this.#query}`, sayKept);
noteAnswer(answer);
return next;
      } catch (error) {
        if (!(error instanceof ApiError) || error.status !== CONFLICT)
          throw error;
        return {
          ...(await this.#fetchNext()),
          notice: `${error.message} This answer was not counted.`,
        };
      }
    });
  }

  undo() {
    if (this.#state.status.canUndo)
      this.#request(() => call("POST", `undo?${this.#query}`).then((state) => { noteUndo(); return state; }));
    else view.notify("There is nothing to undo.", { brief: true });
  }

  refresh() {
    this.#request(() => this.#fetchNext());
  }

  studyAnyway() {
    this.#query.set("force", "true");
    history.replaceState(null, "", `?${this.#query}`);
    this.refresh();
  }

  /** @returns {Promise<State>} */
  #fetchNext() {
    return call("GET", `study?${this.#query}`);
  }

  /**
   * @param {() => Promise<State & {notice?: string}>} work
   * @returns {Promise<void>}
   */
  async #request(work) {
    if (this.#waiting) return;
    this.#waiting = true;
    try {
      const state = await work();
      view.notify(state.notice ?? "", { brief: true });
      this.#show(state);
    } catch (error) {
      view.notify(error instanceof Error ? error.message : `${error}`, {
        brief: true,
      });
    } finally {
      this.#waiting = false;
    }
  }

  /** @param {State} state */
  #show(state) {
    this.#state = state;
    this.#flipped = false;
    this.#shownAt = performance.now();
    view.showStatus(state.status);
    if (state.card) {
      view.showFront(state.card);
      this.#frame.showFront(state.card);
    } else {
      this.#frame.clear();
      view.showFinished(state.status);
    }
  }
}

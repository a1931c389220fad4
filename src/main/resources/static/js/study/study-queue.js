// The scheduled cards, as the server gives them, or from this device's pack while it cannot be reached.

import { ApiError, call, pause } from "../lib/api.js";
import { DeviceCards } from "../offline/device-cards.js";
import { now, pageAskedAt, setServerTime } from "../offline/device-clock.js";
import {
  confirm,
  flush,
  keep,
  newId,
  refusals,
  unsent,
} from "../offline/outbox.js";
import { notify } from "./study-view.js";

/** @import {Card, Grade, State} from "./study-view.js" */
/** @import {Kept} from "../offline/outbox.js" */

/** @typedef {{cardId: number, turn: number, grade: Grade, viewTimeMs: number}} Answer */

/** These parameters leave the address once they have been read. The last is the service worker's. */
const FOR_ONE_LOAD = ["card", "flipped", "direct"];
const CONFLICT = 409;
const LOGIN_NEEDED = 401;
/** With these statuses the server has rejected the request itself, so a retry would not help. */
const FINAL_STATUSES = [400, 404, CONFLICT];
/** How long the server may take while the pack could go on in its place, and while it could not. */
const PATIENCE_MS = 2500;
const TIMEOUT_MS = 30_000;
const RETRY_MS = 2000;

export class StudyQueue {
  #query = new URLSearchParams(location.search);
  #device = new DeviceCards(this.#query);
  #first;
  #answersLeft;
  #paused = false;
  /** Whether the server failed when it was last tried. It is then tried in the background, so that study does not wait for it. */
  #away;
  #isTrying = false;
  /** @type {Kept[]} the answers of this sitting, which undo takes back by id, since another device may have answered since */
  #given = [];

  /**
   * @param {State | undefined} first the state that came with the page; absent if that came from the service worker
   * @param {number} sitting the answers after which to pause; 0 for no limit
   */
  constructor(first, sitting) {
    this.#answersLeft = sitting;
    this.#first = first;
    this.#away = !first;
    if (first?.status) setServerTime(first.status.now, pageAskedAt());
    if (!FOR_ONE_LOAD.some((name) => this.#query.has(name))) return;
    for (const name of FOR_ONE_LOAD) this.#query.delete(name);
    history.replaceState(
      null,
      "",
      `${location.pathname}${this.#query.size > 0 ? "?" : ""}${this.#query}`,
    );
  }

  /** @returns {Promise<State>} */
  async start() {
    if (this.#away) this.#keepTrying();
    else this.#device.keepFresh();
    return this.#first && unsent().length === 0
      ? this.#orEarly(this.#first)
      : this.next();
  }

  /** @returns {Promise<State>} */
  next() {
    this.#paused = false;
    return this.#fromServerOrPack(async (signal) => {
      await this.#flush(signal);
      return call("GET", `study?${this.#query}`, undefined, signal);
    });
  }

  /**
   * @param {Answer} answer
   * @param {Card} card
   * @returns {Promise<State>}
   */
  async answer(answer, card) {
    /** @type {Kept} */
    const kept = {
      ...answer,
      id: newId(),
      answeredAt: new Date(now()).toISOString(),
    };
    const isStored = keep(kept);
    this.#device.note(kept, card);
    let isLive = !card.offline && !this.#away;
    try {
      const next = await this.#fromServerOrPack(async (signal) => {
        // Only the first attempt goes by itself. From then on the answer is late, and carries its time.
        if (!isLive) {
          await this.#flush(signal);
          return call("GET", `study?${this.#query}`, undefined, signal);
        }
        isLive = false;
        const reply = await call(
          "POST",
          `reviews?${this.#query}`,
          { ...answer, id: kept.id },
          signal,
        );
        confirm(kept);
        return reply;
      });
      if (!isStored && this.#away)
        next.remark =
          "This browser cannot store your answers. Keep this page open until they are sent.";
      this.#given.push(kept);
      this.#paused = --this.#answersLeft === 0;
      return this.#paused && next.status
        ? {
            ...next,
            card: null,
            status: {
              ...next.status,
              reason: "This deck asks for a pause after this many cards.",
            },
          }
        : next;
    } catch (error) {
      if (
        !(error instanceof ApiError) ||
        !unsent().some(({ id }) => id === kept.id)
      )
        throw error;
      confirm(kept);
      this.#device.forgetLast();
      return {
        ...(await this.next()),
        notice: `${error.message} This answer was not counted.`,
      };
    }
  }

  /**
   * @param {number} cardId
   * @returns {Promise<State | null>} the state, with that card if it is still in study; null during a pause
   */
  async again(cardId) {
    return this.#paused || this.#away
      ? null
      : call("GET", `study?${this.#query}&card=${cardId}`);
  }

  /**
   * @param {Card} card
   * @returns {Promise<State>} the state after the card has been taken out of study
   */
  skip(card) {
    this.#device.setAside(card);
    return this.next();
  }

  /** @returns {Promise<State>} */
  async undo() {
    const last = this.#given.at(-1);
    if (this.#away) return this.#undoOnDevice();
    try {
      await flush();
      const state = await (last
        ? this.#takeBack(last)
        : call("POST", `undo?${this.#query}`));
      this.#given.pop();
      this.#device.forgetLast();
      return state;
    } catch (error) {
      if (
        !(error instanceof ApiError) ||
        error.status !== 0 ||
        !(await this.#device.isUsable())
      )
        throw error;
      this.#away = true;
      this.#keepTrying();
      return this.#undoOnDevice();
    }
  }

  /** @returns {State} */
  #undoOnDevice() {
    const state = this.#device.undo();
    this.#given.pop();
    return state;
  }

  /**
   * @param {Kept} answer
   * @returns {Promise<State>}
   */
  async #takeBack({ id, cardId }) {
    const {
      results: [result],
    } = await call("POST", "reviews/batch", { answers: [{ id, undo: true }] });
    if (result.status === "refused") throw new Error(result.reason);
    return call("GET", `study?${this.#query}&card=${cardId}`);
  }

  /** @returns {Promise<State>} */
  goOn() {
    this.#query.set("force", "true");
    history.replaceState(null, "", `?${this.#query}`);
    return this.next();
  }

  /**
   * @param {Card} card
   * @returns {ReturnType<DeviceCards["filesOf"]>}
   */
  filesOf(card) {
    return this.#device.filesOf(card);
  }

  /**
   * Asks the server, and turns to the pack if that fails. Without a pack it asks until it gets an answer.
   * @param {(signal: AbortSignal) => Promise<State>} request
   * @returns {Promise<State>}
   */
  async #fromServerOrPack(request) {
    const hasPack = await this.#device.isUsable();
    while (!(hasPack && this.#away)) {
      try {
        const state = await request(
          AbortSignal.timeout(hasPack ? PATIENCE_MS : TIMEOUT_MS),
        );
        this.#away = false;
        return await this.#orEarly(state);
      } catch (error) {
        if (
          !(error instanceof ApiError) ||
          FINAL_STATUSES.includes(error.status)
        )
          throw error;
        this.#away = true;
        const reason =
          error.status === LOGIN_NEEDED
            ? "Your login has ended. Load the page again to log in."
            : error.message;
        if (hasPack) {
          this.#keepTrying();
          return {
            ...this.#device.state(),
            ...(error.status === LOGIN_NEEDED && { remark: reason }),
          };
        }
        notify(
          `${reason} ${unsent().length > 0 ? "Your answer is kept, and will be sent as soon as possible." : "Trying again."}`,
        );
        await pause(RETRY_MS / 4);
      }
    }
    this.#keepTrying();
    return this.#device.state();
  }

  /**
   * @param {AbortSignal} signal
   * @returns {Promise<void>}
   */
  #flush(signal) {
    return Promise.race([
      flush(),
      new Promise((_, reject) =>
        signal.addEventListener("abort", () =>
          reject(new ApiError(0, "Cannot reach the server.")),
        ),
      ),
    ]);
  }

  /** @returns {Promise<void>} once the server has all the answers and replies again */
  async #keepTrying() {
    if (this.#isTrying) return;
    this.#isTrying = true;
    while (this.#away) {
      await pause(RETRY_MS);
      const refused = refusals().length;
      await flush()
        .then(() =>
          call("GET", "study", undefined, AbortSignal.timeout(PATIENCE_MS)),
        )
        .then(
          () => {
            this.#away = false;
          },
          () => {},
        );
      if (refusals().length > refused) notify(refusals().at(-1) ?? "");
    }
    this.#isTrying = false;
    this.#device.keepFresh();
  }

  /**
   * Fills a state that has no card with a repeat that is nearly due, so that the sitting needs no pause.
   * @param {State} state
   * @returns {Promise<State>}
   */
  async #orEarly(state) {
    const id = state.card ? null : state.status?.left.earlyCardId;
    if (!id) return state;
    // A failure here must not hide that the answer before it was saved.
    const early = await call(
      "GET",
      `study?${this.#query}&card=${id}`,
      undefined,
      AbortSignal.timeout(PATIENCE_MS),
    ).catch(() => state);
    return { ...early, leech: state.leech };
  }
}

// Controls the sandboxed card frame from the page. The two talk over a channel
// that is handed over before any deck script runs, so such a script cannot post
// anything that the page listens to.

import { isDark, make } from "../lib/dom.js";
import { Shell } from "./shell.js";
import { speak, stopSpeech } from "./speech.js";

/** @import {Clip, FromFrame, Stores, ToFrame, Typed} from "../../../frame/messages.js" */

/**
 * @typedef {object} Card
 * @property {number} id
 * @property {number} fieldsetId
 * @property {string} front
 * @property {string} back
 * @property {string} css
 * @property {number} ordinal
 * @property {string} deck
 * @property {number} flag
 * @property {boolean} autoplay
 * @property {Clip[]} frontClips
 * @property {Clip[]} backClips
 * @property {Typed | null} typed
 * @property {string | null} fault
 * @property {boolean} [offline] whether it comes from this device's pack
 */

const SCRIPTED = /<script|[\s/"']on[a-z]+\s*=|javascript:/i;

const READY_WITHIN_MS = 5000;
const NOT_LOADED =
  "The card could not be loaded. Load the page again. Behind a proxy that asks for a login, let /frame/ through without one.";

export class CardFrame {
  #holder;
  #onMessage;
  #filesOf;
  #shell = new Shell();
  /** @type {HTMLIFrameElement | undefined} */
  #frame;
  #channel = new MessageChannel();
  /** Whether a deck's script may have run in the frame. */
  #tainted = true;
  /** Whether the frame is the one that gets its files from this device. */
  #local = false;
  /** @type {Stores} the decks' storage, which is kept across frames as Anki keeps it across cards */
  #stores = { sessionStorage: {}, localStorage: {} };
  /** @type {{card: Card, side: "front" | "back"} | undefined} */
  #showing;
  #scriptsOff = false;
  /** Messages wait for the files of the card before them. */
  #posting = Promise.resolve();

  /**
   * @param {HTMLElement} holder whose data names the frame's title, and its address unless the page came from the service worker
   * @param {(message: FromFrame) => void} [onMessage] absent for a preview, which plays nothing by itself
   * @param {(card: any) => Promise<Map<string, Blob> | undefined>} [filesOf] gives a card's files, if this device has the card
   */
  constructor(holder, onMessage, filesOf) {
    this.#holder = holder;
    this.#onMessage = onMessage;
    this.#filesOf = filesOf;
    matchMedia("(prefers-color-scheme: dark)").addEventListener(
      "change",
      () => {
        this.post({ type: "theme", dark: isDark() });
      },
    );
  }

  /**
   * Shows a card's front. After a card with scripts the frame is replaced, since nothing else reliably undoes their effects.
   * @param {Card} card
   */
  showFront(card) {
    const local = Boolean(card.offline) || !this.#holder.dataset.frame;
    this.#scriptsOff = false;
    if (this.#tainted || local !== this.#local) this.#renew(local);
    this.#show(card, "front");
  }

  /** @param {Card} card */
  showBack(card) {
    this.#show(card, "back");
  }

  /** Removes the frame, and with it any sound or script that is still going. */
  clear() {
    stopSpeech();
    this.#frame?.remove();
    this.#tainted = true;
    this.#showing = undefined;
  }

  /** @param {ToFrame | Promise<ToFrame>} message */
  post(message) {
    const port = this.#channel.port1;
    this.#posting = this.#posting
      .then(() => message)
      .then((ready) => port.postMessage(ready), reportError);
  }

  /**
   * @param {Card} card
   * @param {"front" | "back"} side
   */
  #show(card, side) {
    const html = `<style>${card.css}</style>${card[side]}`;
    const scripted = SCRIPTED.test(html);
    this.#showing = { card, side };
    this.#tainted ||= scripted;
    if (this.#local && side === "front")
      this.post(
        Promise.resolve(this.#filesOf?.(card)).then((files = new Map()) => ({
          type: "files",
          files,
        })),
      );
    this.post({
      type: "show",
      side,
      html,
      scripts: this.#scriptsOff ? "off" : scripted ? "some" : "none",
      ordinal: card.ordinal,
      clips: { q: card.frontClips, a: card.backClips },
      autoplay: card.autoplay && Boolean(this.#onMessage),
      preview: !this.#onMessage,
      typed: card.typed,
      dark: isDark(),
    });
  }

  /** @param {boolean} local */
  #renew(local) {
    const frame = Object.assign(document.createElement("iframe"), {
      title: this.#holder.dataset.title,
      allow: "autoplay",
    });
    frame.setAttribute("sandbox", "allow-scripts");
    const channel = new MessageChannel();
    const failure = make(
      "p",
      { className: "error", role: "alert" },
      NOT_LOADED,
    );
    const overdue = setTimeout(async () => {
      if (
        this.#frame === frame &&
        !(await this.#turnToDevice()) &&
        !frame.matches(".ready")
      )
        this.#holder.prepend(failure);
    }, READY_WITHIN_MS);
    channel.port1.onmessage = ({ data }) => {
      if (data.type === "silence") stopSpeech();
      if (data.type === "ready") {
        clearTimeout(overdue);
        failure.remove();
        frame.classList.add("ready");
      } else if (data.type === "store") this.#stores = data.stores;
      else if (data.type === "speak")
        speak(data.speech).then((notice) =>
          channel.port1.postMessage({
            type: "sounded",
            serial: data.serial,
            played: !notice,
            notice,
          }),
        );
      else if (data.type === "missing") this.#turnToDevice(`${data.name}`);
      else if (data.type === "height" && !this.#onMessage)
        this.#holder.style.setProperty(
          "--card-height",
          `${Number(data.pixels)}px`,
        );
      else this.#onMessage?.(data);
    };
    let loaded = false;
    frame.addEventListener("load", () => {
      if (loaded) return this.#recover();
      loaded = true;
      frame.contentWindow?.postMessage(this.#stores, "*", [channel.port2]);
    });
    stopSpeech();
    this.#channel.port1.close();
    this.#frame?.remove();
    this.#channel = channel;
    this.#frame = frame;
    this.#tainted = false;
    this.#local = local;
    if (local)
      this.#shell.hold(frame, this.#holder, () => this.#frame === frame);
    else {
      frame.src = `${this.#holder.dataset.frame}?host=${location.host}`;
      this.#holder.replaceChildren(frame);
    }
  }

  /**
   * Shows the card again from this device, after the connection has dropped under it.
   * @param {string} [missing] the file that did not come, which must be here for that to help
   * @returns {Promise<boolean>} whether it did so
   */
  async #turnToDevice(missing) {
    const card = this.#showing?.card;
    const files =
      card && !this.#local ? await this.#filesOf?.(card) : undefined;
    const showing = this.#showing;
    if (
      !files ||
      this.#local ||
      !showing ||
      showing.card !== card ||
      (missing && !files.has(missing))
    )
      return false;
    this.#renew(true);
    this.#show(showing.card, "front");
    if (showing.side === "back") this.#show(showing.card, "back");
    return true;
  }

  /** Shows the card again without its scripts, after it has navigated its frame away. */
  #recover() {
    if (!this.#showing || this.#scriptsOff) return;
    const { card, side } = this.#showing;
    this.#scriptsOff = true;
    this.#renew(this.#local);
    this.#tainted = true;
    if (this.#local && side === "back") this.#show(card, "front");
    this.#show(card, side);
  }
}

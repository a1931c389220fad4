// The frame's end of the channel to the page. Deck scripts share this window
// and can replace any built-in, so the built-ins that handle the port and real
// keys are captured here before those scripts run.

/** @import {FromFrame, Speech, Stores, ToFrame} from "./messages.js" */

const { apply } = Reflect;
const { postMessage } = MessagePort.prototype;
const dataOf = getter(MessageEvent.prototype, "data");
const keyOf = getter(KeyboardEvent.prototype, "key");
const codeOf = getter(KeyboardEvent.prototype, "code");
const repeatOf = getter(KeyboardEvent.prototype, "repeat");
const shiftOf = getter(KeyboardEvent.prototype, "shiftKey");

/** @type {MessagePort | undefined} */
let port;

/**
 * Waits for the page to hand over the channel. It works only once, since a deck
 * can import this module too.
 * @param {(stores: Stores) => void} onConnect
 * @param {(message: ToFrame) => void} onMessage
 */
export function connect(onConnect, onMessage) {
  if (port) return;
  addEventListener("message", (event) => {
    if (port || event.source !== top || !event.ports[0]) return;
    port = event.ports[0];
    post({ type: "ready" });
    onConnect(event.data);
    port.onmessage = (message) => {
      const data = dataOf(message);
      // The message is handled in a later task, because during this event a
      // deck's script could reach the port through window.event.
      later(() => onMessage(data));
    };
  });
  addEventListener("keydown", forwardKey, true);
}

export function askToFlip() {
  post({ type: "flip" });
}

/** @param {"fail" | "hard" | "good"} grade */
export function propose(grade) {
  post({ type: "propose", grade });
}

/** @param {string} address */
export function askToOpen(address) {
  post({ type: "link", address: `${address}` });
}

/** @param {number} pixels */
export function reportHeight(pixels) {
  post({ type: "height", pixels });
}

/** @param {string} name of a file that did not load, which this device may have */
export function reportMissing(name) {
  post({ type: "missing", name });
}

/**
 * @param {string} file
 * @param {number} serial comes back with the answer
 */
export function askToPlay(file, serial) {
  post({ type: "sound", file: `${file}`, serial });
}

/**
 * @param {Speech} speech
 * @param {number} serial comes back with the answer
 */
export function askToSpeak(speech, serial) {
  post({ type: "speak", speech, serial });
}

export function askForSilence() {
  post({ type: "silence" });
}

/** @param {Stores} stores */
export function saveStores(stores) {
  post({ type: "store", stores });
}

/** @param {FromFrame} message */
function post(message) {
  if (port) apply(postMessage, port, [message]);
}

const later = (
  (schedule) => (/** @type {() => void} */ task) =>
    schedule(task, 0)
)(setTimeout.bind(window));

/** @param {KeyboardEvent} event */
function forwardKey(event) {
  if (!event.isTrusted || event.altKey) return;
  const withControl = event.ctrlKey || event.metaKey;
  if (withControl && (keyOf(event) !== "z" || event.shiftKey)) return;
  // Safari ends a composition before its Enter arrives, but still marks that key with 229.
  if (event.isComposing || event.keyCode === 229) return;
  // Ctrl+Z is passed on as the page's own key for undo.
  const key = withControl ? "u" : keyOf(event);
  const target = event.composedPath()[0];
  if (target instanceof HTMLElement) {
    if (
      target.isContentEditable ||
      target.matches(
        "textarea, select, input:not([type=checkbox], [type=radio], [type=button])",
      )
    ) {
      if (key === "Escape") target.blur();
      if (
        key !== "Enter" ||
        !target.matches("#typeans, .quiz-gap") ||
        event.shiftKey
      )
        return;
      const gaps = [...document.querySelectorAll("input.quiz-gap")];
      const nextGap =
        target.matches(".quiz-gap") && gaps[gaps.indexOf(target) + 1];
      if (nextGap instanceof HTMLElement) return nextGap.focus();
    } else if (
      key === "Enter" &&
      target.matches("a, button, summary, input") &&
      reachedByTab
    ) {
      return;
    }
  }
  reachedByTab = key === "Tab" || (reachedByTab && key === "Shift");
  if (key === " " || key === "Enter") event.preventDefault();
  post({
    type: "key",
    key,
    code: codeOf(event),
    repeat: repeatOf(event),
    shiftKey: shiftOf(event),
  });
}

/** Enter presses a control that was tabbed to, but not one that merely kept the focus after a click. */
let reachedByTab = true;
addEventListener("pointerdown", () => {
  reachedByTab = false;
});

/**
 * @param {object} prototype
 * @param {string} name
 * @returns {(event: Event) => any}
 */
function getter(prototype, name) {
  const get = /** @type {() => unknown} */ (
    Object.getOwnPropertyDescriptor(prototype, name)?.get
  );
  return (event) => apply(get, event, []);
}

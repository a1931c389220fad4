// Shows the faces that the study page sends. One document serves both sides of a card, as in Anki.

import {
  provideGlobals,
  resetPage,
  runHooks,
  setNightMode,
} from "./anki-page.js";
import { askToOpen, connect, propose, reportMissing } from "./bridge.js";
import { highlight } from "./code.js";
import { keepReadable } from "./contrast.js";
import {
  isLocal,
  nameOf,
  receive,
  watchForNames,
  withAddresses,
} from "./local-files.js";
import { prepareMaths, replaceLatexImage, typeset } from "./maths.js";
import { clearNotices, tell } from "./notices.js";
import { setUpOcclusion } from "./occlusion.js";
import { resetZoom, widenOnLoad } from "./pictures.js";
import { keepPlaced } from "./placement.js";
import {
  explainFailure,
  loadClips,
  onSounded,
  playButton,
  playSide,
  replay,
} from "./player.js";
import { judge, markQuiz, pick, readGaps, startQuiz } from "./quiz.js";
import { loadLibrary, runScripts, withoutScripts } from "./scripts.js";
import { provideStorage } from "./storage.js";
import { flipOnTap } from "./tap.js";
import { showComparison } from "./typed-answer.js";

/** @import {PassedKey, Show, ToFrame} from "./messages.js" */

const JQUERY = "jquery/3.7.1/jquery.min.js";
/** @type {Record<string, number>} how far each key scrolls, in heights of the frame */
const SCROLLING = {
  ArrowDown: 0.1,
  ArrowUp: -0.1,
  PageDown: 0.9,
  PageUp: -0.9,
};

const face = /** @type {HTMLElement} */ (document.getElementById("qa"));
/** @type {Show | undefined} */
let current;
/** The back waits for the front's scripts, whose state it may need. */
let showing = Promise.resolve();

provideGlobals();
if (isLocal) watchForNames();
connect(provideStorage, onMessage);
addEventListener("click", onClick);
flipOnTap();
addEventListener("error", onLoadError, true);
document.addEventListener("load", widenOnLoad, true);

/** @param {ToFrame} message */
function onMessage(message) {
  if (message.type === "show")
    showing = showing.then(() => show(message)).catch(reportError);
  else if (message.type === "files")
    showing = showing.then(() => receive(message.files)).catch(reportError);
  else if (message.type === "letter") typeLetter(message.key);
  else if (message.type === "sounded") onSounded(message);
  else if (message.type === "theme") {
    setNightMode(message.dark);
    keepReadable(face, message.dark);
  } else if (message.type === "key") passKey(message);
  else if (message.type === "pick") pick(message.index);
  else if (current) replay(current.side);
}

/**
 * @param {Show} next
 * @returns {Promise<void>}
 */
async function show(next) {
  const input = /** @type {HTMLInputElement | null} */ (
    document.querySelector("input#typeans, textarea#typeans")
  );
  const typedText = input?.value ?? "";
  const proposes = typedText.trim() !== "" && input?.closest(".proposes");
  readGaps();
  if (next.scripts === "some")
    await Promise.all([loadLibrary(JQUERY), prepareMaths(next.html)]);
  current = next;
  clearNotices();
  resetZoom();
  loadClips(next.clips);
  resetPage(next.ordinal);
  setNightMode(next.dark);
  if (!face.isConnected) document.body.replaceChildren(face);
  if (next.scripts === "off") {
    face.replaceChildren(withoutScripts(withAddresses(next.html)));
    tell(
      "This card tried to leave its frame, so it is shown without its scripts.",
    );
  } else {
    face.innerHTML = withAddresses(next.html);
  }
  keepPlaced(next.preview);
  scrollTo(0, 0);
  if (next.side === "back" && next.typed)
    showComparison(face, typedText, next.typed);
  if (next.side === "front") startQuiz();
  else if (proposes && next.typed)
    propose(judge(typedText, next.typed.expected));
  else if (!next.preview) markQuiz();
  if (next.autoplay) playSide(next.side === "front" ? "q" : "a");
  if (next.side === "front" && !next.preview)
    /** @type {HTMLElement | null} */ (
      document.querySelector("#typeans, input.quiz-gap")
    )?.focus();
  keepReadable(face, next.dark);
  await runScripts(face);
  if (next.scripts === "some") keepReadable(face, next.dark);
  finish(next).catch(reportError);
}

/**
 * Draws masks, formulas and code, and runs the deck's hooks. This is slow, so a
 * flip does not wait for it.
 * @param {Show} shown
 * @returns {Promise<void>}
 */
async function finish(shown) {
  if (
    shown.scripts !== "some" ||
    !/imageOcclusion|setupImageCloze/.test(shown.html)
  )
    setUpOcclusion();
  await runHooks("onUpdateHook");
  await Promise.all([typeset(face), highlight(face)]);
  if (current !== shown) return;
  if (shown.side === "back") followAnswer(shown);
  await runHooks("onShownHook");
}

/**
 * Scrolls to the answer, and again once late pictures have pushed it down,
 * unless the learner has scrolled.
 * @param {Show} shown
 * @returns {Promise<void>}
 */
async function followAnswer(shown) {
  scrollToAnswer();
  const left = scrollY;
  const late = [...face.querySelectorAll("img")].filter(
    (image) => !image.complete,
  );
  await Promise.allSettled(late.map((image) => image.decode()));
  if (late.length > 0 && current === shown && scrollY === left)
    scrollToAnswer();
}

/**
 * Scrolls the frame, but not the page, to the answer if that starts below the
 * middle.
 */
function scrollToAnswer() {
  const top =
    document.getElementById("answer")?.getBoundingClientRect().top ?? 0;
  if (top > innerHeight / 2) scrollBy(0, top);
}

/** @param {string} key a letter or Backspace, which the page got in place of the box */
function typeLetter(key) {
  const box = [
    document.activeElement,
    ...document.querySelectorAll("#typeans, input.quiz-gap"),
  ].find((each) => each instanceof HTMLInputElement);
  if (!box) return;
  box.value =
    key === "Backspace"
      ? [...box.value].slice(0, -1).join("")
      : box.value + key;
  box.dispatchEvent(new Event("input", { bubbles: true }));
}

/** @param {PassedKey} key */
function passKey(key) {
  const unhandled = document.body.dispatchEvent(
    new KeyboardEvent("keydown", { ...key, bubbles: true, cancelable: true }),
  );
  document.body.dispatchEvent(
    new KeyboardEvent("keyup", { ...key, bubbles: true }),
  );
  if (unhandled) scrollBy(0, (SCROLLING[key.key] ?? 0) * innerHeight);
}

/** @param {MouseEvent} event */
function onClick(event) {
  const link =
    event.target instanceof Element ? event.target.closest("a[href]") : null;
  if (!(link instanceof HTMLAnchorElement) || link.protocol === "javascript:")
    return;
  if (link.dataset.clip) playButton(link.dataset.clip);
  // A frame that has no address of its own would leave for such a link.
  else if (link.getAttribute("href")?.match(/^#./)) {
    if (!isLocal) return;
    document.getElementById(nameOf(link.hash.slice(1)))?.scrollIntoView();
  } else if (event.isTrusted && !event.defaultPrevented) askToOpen(link.href);
  event.preventDefault();
}

/** @param {Event} event */
function onLoadError({ target }) {
  if (target instanceof Element && !isLocal)
    reportMissing(
      nameOf(
        target.getAttribute("src") ?? target.getAttribute("href") ?? "?",
      ).replace("tex-chtml", "tex-svg") || "?",
    );
  if (target instanceof HTMLImageElement) {
    if (target.matches(".latex")) replaceLatexImage(target);
    else if (!target.alt && !target.onerror)
      target.alt = describeMissingImage(target.getAttribute("src") ?? "");
  } else if (
    target instanceof HTMLMediaElement ||
    target instanceof HTMLSourceElement
  ) {
    if (
      target.getAttribute("src") &&
      !target.nextElementSibling?.matches("source")
    )
      explainFailure(target.src);
  }
}

/**
 * @param {string} source
 * @returns {string}
 */
function describeMissingImage(source) {
  if (/^(https?:)?\/\//i.test(source))
    return "Image from the internet, not loaded (Settings can allow it)";
  return source ? "Missing image" : "";
}

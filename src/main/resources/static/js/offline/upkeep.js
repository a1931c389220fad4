// Keeps this browser ready for study with no connection, and says how ready it is.

import { messageOf, pause, url } from "../lib/api.js";
import { make } from "../lib/dom.js";
import { count } from "../lib/format.js";
import {
  dismissRefusals,
  flush,
  refusals,
  unsent,
  unsentCount,
} from "./outbox.js";
import {
  dropOthersPacks,
  dropPack,
  isPossible,
  offlineDays,
  refreshPack,
} from "./pack-store.js";

/** @import {Pack, Progress} from "./pack-store.js" */

const FIRST_RETRY_MS = 2000;
const LONGEST_RETRY_MS = 30_000;
const NEEDS_HTTPS =
  "Offline study is off, since browsers allow it only over HTTPS or on localhost. The manual's page on hosting shows how to get HTTPS at home.";

/**
 * Prepares this browser, and tries again for as long as files are missing.
 * @param {(text: string) => void} say
 * @returns {Promise<void>}
 */
export function prepareFully(say) {
  return retryUntil(async () => (await prepare(say)) !== "incomplete");
}

/**
 * Installs the service worker and refreshes the cards.
 * @param {(text: string) => void} say
 * @param {(pack: Pack) => void} [onPack]
 * @returns {Promise<"incomplete" | void>}
 */
export async function prepare(say, onPack) {
  await dropOthersPacks().catch(() => {});
  if (offlineDays === 0) return turnOff();
  if (!isPossible)
    return say(
      isSecureContext
        ? "This browser cannot keep cards for offline study. A private window often cannot."
        : NEEDS_HTTPS,
    );
  try {
    const installed = navigator.serviceWorker
      .register(url("service-worker.js"))
      .then(() => navigator.serviceWorker.ready)
      .catch(() => {
        throw new Error("The pages could not be kept.");
      });
    /** @type {Progress | undefined} */
    let done;
    await Promise.all([
      installed,
      refreshPack((progress, pack) => {
        done = progress;
        onPack?.(pack);
        if (progress.files > 0)
          say(
            `Saving for offline study: ${progress.filesDone} of ${count(progress.files, "file")}.`,
          );
      }),
    ]);
    if (done?.missing) {
      say(
        `Not ready offline yet: ${done.missing.toLocaleString("en")} of ${count(done.files, "file")} did not come. Trying again.`,
      );
      return "incomplete";
    }
    if (done)
      say(
        `Ready offline: ${count(done.cards, "card")} for ${count(done.days, "day")}, ${(done.bytes / 1e6).toFixed(1)} MB.`,
      );
  } catch (error) {
    say(
      `The cards for offline study could not be refreshed. ${error instanceof DOMException && error.name === "QuotaExceededError" ? "This device is out of room." : messageOf(error)}`,
    );
  }
}

/**
 * Shows a text with the number of unsent answers, and any that were refused.
 * @param {HTMLElement} holder
 * @param {string} text
 */
export function showStatus(holder, text) {
  const waiting = unsentCount();
  const refused = refusals();
  const dismiss = () => {
    dismissRefusals();
    showStatus(holder, text);
  };
  holder.replaceChildren(
    [
      text,
      waiting > 0
        ? `${count(waiting, "answer")} on this device ${waiting === 1 ? "is" : "are"} not sent yet.`
        : "",
    ]
      .join(" ")
      .trim(),
    ...refused.map((reason) => make("p", { className: "error" }, reason)),
    refused.length > 0 ? make("button", { onclick: dismiss }, "Dismiss") : "",
  );
}

/** @returns {Promise<boolean>} whether there were answers to send. It waits until all have gone, however long the server is away. */
export async function sendLeftovers() {
  if (unsent().length === 0) return false;
  await retryUntil(() =>
    flush().then(
      () => true,
      () => false,
    ),
  );
  return true;
}

/**
 * Waits longer after each failure, but tries at once when the device has a connection again or the learner comes back.
 * @param {() => Promise<boolean>} succeeds
 * @returns {Promise<void>}
 */
async function retryUntil(succeeds) {
  for (
    let wait = FIRST_RETRY_MS;
    !(await succeeds());
    wait = Math.min(1.5 * wait, LONGEST_RETRY_MS)
  ) {
    const waiting = new AbortController();
    await Promise.race([
      pause(wait),
      new Promise((resolve) => {
        for (const type of ["online", "visibilitychange"])
          addEventListener(type, resolve, {
            capture: true,
            signal: waiting.signal,
          });
      }),
    ]);
    waiting.abort();
  }
}

/** @returns {Promise<void>} */
async function turnOff() {
  await dropPack();
  const registration = isPossible
    ? await navigator.serviceWorker.getRegistration(url(""))
    : undefined;
  if (registration?.scope === new URL(url(""), location.href).href)
    await registration.unregister();
}

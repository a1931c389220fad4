// Plays a face's sounds, videos and speech, one after another. A clip that
// cannot be played is reported and skipped.

import {
  askForSilence,
  askToPlay,
  askToSpeak,
  reportMissing,
} from "./bridge.js";
import { addressOf, isLocal } from "./local-files.js";
import { tell } from "./notices.js";

/** @import {Clip, Sounded} from "./messages.js" */

export const VIDEO = /\.(mp4|m4v|mov|webm|mkv|ogv|avi|mpe?g|flv|3gp|wmv)$/i;

/** @type {Record<string, Clip[]>} by side: "q" and "a" */
let clips = {};
let playing = new AbortController();
/** @type {{serial: number, done: (played: boolean) => void}} the sound that the page was last asked to play */
let onPage = { serial: 0, done: () => {} };

/** @param {Record<string, Clip[]>} ofCard */
export function loadClips(ofCard) {
  playing.abort();
  clips = ofCard;
}

/** @param {"q" | "a"} side */
export function playSide(side) {
  play((clips[side] ?? []).map((_, index) => `${side}:${index}`));
}

/**
 * As in Anki, replaying the back starts with the front's sounds.
 * @param {"front" | "back"} side
 */
export function replay(side) {
  const sides = side === "front" ? ["q"] : ["q", "a"];
  play(
    sides.flatMap((each) =>
      (clips[each] ?? []).map((_, index) => `${each}:${index}`),
    ),
  );
}

/** @param {string} name the side and the number of a clip, as in "q:0" */
export function playButton(name) {
  play([name]);
}

/**
 * Says why a file would not play.
 * @param {string} address
 * @returns {Promise<void>}
 */
export async function explainFailure(address) {
  const { signal } = playing;
  const exists = isLocal
    ? addressOf(address) !== address
    : (await fetch(address, { method: "HEAD" }).catch(() => undefined))?.ok;
  const last = address.slice(address.lastIndexOf("/") + 1);
  const name = /^([^%]|%[0-9a-f]{2})*$/i.test(last)
    ? decodeURIComponent(last)
    : last;
  if (signal.aborted) return;
  if (!exists && !isLocal) reportMissing(name);
  tell(
    exists
      ? `This browser cannot play ${name}.`
      : `The file ${name} is missing. Import the deck again with its media.`,
  );
}

/**
 * @param {string[]} names
 * @returns {Promise<void>}
 */
async function play(names) {
  playing.abort();
  playing = new AbortController();
  const { signal } = playing;
  for (const name of names) {
    const [side = "", index] = name.split(":");
    const clip = clips[side]?.[Number(index)];
    if (clip && !signal.aborted)
      await ("file" in clip
        ? playFile(clip.file, name, signal)
        : leaveToPage((serial) => askToSpeak(clip, serial), signal));
  }
}

/**
 * @param {string} file
 * @param {string} name
 * @param {AbortSignal} signal
 * @returns {Promise<void>}
 */
function playFile(file, name, signal) {
  const player = VIDEO.test(file) ? videoFor(name) : new Audio();
  const address = encodeURIComponent(file);
  player.src = address;
  signal.addEventListener("abort", () => player.pause());
  return new Promise((resolve) => {
    player.onended = () => resolve();
    player.onerror = () => explainFailure(address).then(resolve);
    player.play().catch(async (error) => {
      if (error.name !== "NotAllowedError") return;
      if (
        !VIDEO.test(file) &&
        (await leaveToPage((serial) => askToPlay(file, serial), signal))
      )
        resolve();
      else if (!signal.aborted)
        tell(
          "The browser held back the sound. Press a play button to hear it.",
        );
    });
  });
}

/**
 * Has the page play a sound or speak, since WebKit lets a frame do so only after a tap in the frame itself.
 * @param {(serial: number) => void} ask
 * @param {AbortSignal} signal
 * @returns {Promise<boolean>} whether it did
 */
function leaveToPage(ask, signal) {
  signal.addEventListener("abort", askForSilence);
  return new Promise((done) => {
    onPage = { serial: onPage.serial + 1, done };
    ask(onPage.serial);
  });
}

/** @param {Sounded} answer */
export function onSounded({ serial, played, notice }) {
  if (serial !== onPage.serial) return;
  if (notice) tell(notice);
  onPage.done(played);
}

/**
 * Creates a video player, which is inserted beside its button only if the file
 * has a picture.
 * @param {string} name
 * @returns {HTMLVideoElement}
 */
function videoFor(name) {
  const button = document.querySelector(`[data-clip="${CSS.escape(name)}"]`);
  if (button?.nextElementSibling?.matches("video.reprise-video"))
    button.nextElementSibling.remove();
  const video = Object.assign(document.createElement("video"), {
    className: "reprise-video",
    controls: true,
    playsInline: true,
  });
  video.onloadedmetadata = () => {
    if (video.videoWidth > 0) button?.after(video);
  };
  return video;
}

// Speaks a card's text. iOS drops speech, with no event, until the document has spoken within a tap. A card's frame is
// often new and untapped, so the page speaks for it.

/** @import {Speech} from "../../../frame/messages.js" */

const START_WITHIN_MS = 3000;
const HELD_BACK =
  "The browser held back the speech. Tap outside the card, and then its play button.";

let primed = false;
/** Ends the speech that is going on or about to start. */
let speaking = new AbortController();

addEventListener(
  "click",
  () => {
    if (primed || navigator.maxTouchPoints === 0 || !window.speechSynthesis)
      return;
    primed = true;
    speechSynthesis.speak(new SpeechSynthesisUtterance(""));
  },
  { capture: true },
);
addEventListener("pagehide", stopSpeech);

export function stopSpeech() {
  speaking.abort();
}

/**
 * @param {Speech} speech
 * @returns {Promise<string | undefined>} once it is over, what to tell the learner if nothing was heard
 */
export async function speak(speech) {
  stopSpeech();
  speaking = new AbortController();
  const { signal } = speaking;
  const voice = voiceFor(speech, await installedVoices());
  if (signal.aborted || !speech.text) return undefined;
  if (!voice)
    return `This device has no voice for ${speech.lang}, so the text is not spoken.`;
  const utterance = Object.assign(new SpeechSynthesisUtterance(speech.text), {
    voice,
    lang: voice.lang,
    rate: speech.speed,
  });
  signal.addEventListener("abort", () => speechSynthesis.cancel());
  return new Promise((resolve) => {
    const overdue = setTimeout(() => {
      if (signal.aborted) return resolve(undefined);
      primed = false;
      resolve(HELD_BACK);
      stopSpeech();
    }, START_WITHIN_MS);
    utterance.onstart = () => clearTimeout(overdue);
    utterance.onend = utterance.onerror = () => {
      clearTimeout(overdue);
      resolve(undefined);
    };
    speechSynthesis.speak(utterance);
  });
}

/**
 * Chooses among the voices on this device, since a remote one would send the card's text over the network.
 * @param {Speech} speech
 * @param {SpeechSynthesisVoice[]} installed
 * @returns {SpeechSynthesisVoice | undefined}
 */
function voiceFor({ lang, voices }, installed) {
  /** @param {string} code */
  const plain = (code) => code.replace("_", "-").toLowerCase();
  const ofLanguage = installed.filter(
    (voice) =>
      voice.localService &&
      plain(voice.lang).split("-")[0] === plain(lang).split("-")[0],
  );
  const named = voices.flatMap((name) =>
    ofLanguage.filter((voice) =>
      name.endsWith(voice.name.replaceAll(" ", "_")),
    ),
  );
  return (
    named[0] ??
    ofLanguage.find((voice) => plain(voice.lang) === plain(lang)) ??
    ofLanguage[0]
  );
}

/** @returns {Promise<SpeechSynthesisVoice[]>} */
async function installedVoices() {
  if (!window.speechSynthesis) return [];
  if (speechSynthesis.getVoices().length === 0) {
    // Browsers list their voices a moment after the first request.
    await new Promise((resolve) => {
      speechSynthesis.addEventListener("voiceschanged", resolve, {
        once: true,
      });
      setTimeout(resolve, 1000);
    });
  }
  return speechSynthesis.getVoices();
}

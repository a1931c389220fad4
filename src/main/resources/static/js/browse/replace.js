// The dialog that finds and replaces text. Only what has been previewed can be replaced.

import { call } from "../lib/api.js";
import { control, find, make, table } from "../lib/dom.js";
import { count, describeEffect } from "../lib/format.js";
import { onSubmit, valuesOf } from "../lib/forms.js";
import { announce } from "./browse-actions.js";
import { saveOpenNote } from "./browse-detail.js";

/** @import {Chosen} from "./browse-actions.js" */

const CONTEXT = 30;
const LONGEST_CHANGE = 160;

const dialog = /** @type {HTMLDialogElement} */ (find("#replace-dialog"));
const samples = find("#replace-samples");

/**
 * @param {Chosen} chosen
 * @param {() => void} onChange
 */
export function addReplace(chosen, onChange) {
  // The cards are those of the moment at which the dialog opened and named them.
  let cards = chosen();
  find("#open-replace").addEventListener("click", () => {
    cards = chosen();
    find("#replace-scope").textContent =
      "ids" in cards
        ? `In the notes of the ${count(cards.ids.length, "ticked card")}.`
        : cards.q.trim()
          ? "In all the notes that the search finds."
          : "In all your notes.";
    forgetPreview();
    dialog.showModal();
  });
  find("#cancel-replace").addEventListener("click", () => dialog.close());
  dialog.addEventListener("input", forgetPreview);
  onSubmit("#replace", async ({ step, ...terms }, form) => {
    await saveOpenNote();
    const outcome = await call(
      "POST",
      `cards/replace?dryRun=${step === "preview"}`,
      { ...terms, ...cards },
    );
    if (step === "preview")
      return JSON.stringify(terms) === JSON.stringify(valuesOf(form))
        ? showPreview(outcome)
        : undefined;
    dialog.close();
    announce(
      `Changed ${count(outcome.fieldsets, "note")}.`,
      outcome.change,
      onChange,
    );
    onChange();
    return undefined;
  });
}

function forgetPreview() {
  samples.hidden = true;
  control("#replace-all").disabled = true;
  find("output", dialog).textContent = "";
}

/**
 * @param {{fieldsets: number, linked: number, effect: Parameters<typeof describeEffect>[0], samples: {name: string, before: string, after: string}[]}} outcome
 * @returns {string}
 */
function showPreview({ fieldsets, linked, effect, samples: fields }) {
  samples.replaceChildren(
    table(
      ["Before", "After"],
      fields.map(({ before, after }) => [
        marked(before, after),
        marked(after, before),
      ]),
    ),
  );
  samples.hidden = fieldsets === 0;
  control("#replace-all").disabled = fieldsets === 0;
  return [
    fieldsets > 0
      ? `${count(fieldsets, "note")} will change.`
      : "No note would change.",
    describeEffect(effect),
    linked > 0
      ? `This leaves out ${count(linked, "note")} in the linked folder, whose files Reprise never changes.`
      : "",
  ].join(" ");
}

/**
 * @param {string} text
 * @param {string} other
 * @returns {HTMLElement} the part of the text that differs from the other, with a little on either side
 */
function marked(text, other) {
  const [mine, theirs] = [[...text], [...other]];
  const shorter = Math.min(mine.length, theirs.length);
  let start = 0;
  while (start < shorter && mine[start] === theirs[start]) start++;
  let tail = 0;
  while (tail < shorter - start && mine.at(-1 - tail) === theirs.at(-1 - tail))
    tail++;
  const end = Math.min(mine.length - tail, start + LONGEST_CHANGE);
  return make(
    "bdi",
    {},
    start > CONTEXT ? "…" : "",
    mine.slice(Math.max(0, start - CONTEXT), start).join(""),
    make("mark", {}, mine.slice(start, end).join("")),
    mine.slice(end, end + CONTEXT).join(""),
    mine.length > end + CONTEXT ? "…" : "",
  );
}

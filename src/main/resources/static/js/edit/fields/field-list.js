// The fields of the note that is being edited.

import { find, make } from "../../lib/dom.js";
import { Field } from "./field.js";

/** @import {Slot, Type} from "../note-texts.js" */

const holder = find("#fields");

/** @type {Record<string, string>} how to write the fields of the stock templatesets, by "templateset: field" */
const EXAMPLES = {
  "Cloze: Text": "Write a sentence, select a word, and choose Cloze",
  "Multiple choice: Options": "One to a line\n[x] The right one",
  "Multiple answer: Options": "One to a line\n[x] A right one\n[x] Another",
  "Gaps: Text": "The [EU|European Union] uses the [euro]",
  "Reorder: Items": "One to a line\nin the right order",
};

/** @type {Field[]} */
export let fields = [];
/** @type {Field | undefined} */
let lastFocused;

holder.addEventListener("focusin", ({ target }) => {
  lastFocused = fieldAt(target);
});

/**
 * @param {EventTarget | null} target
 * @returns {Field | undefined}
 */
export function fieldAt(target) {
  return fields.find(
    (field) => target instanceof Node && field.element.contains(target),
  );
}

/** @returns {Field | undefined} the field that had the focus last, or else the first that shows */
export function currentField() {
  return lastFocused?.element.isConnected
    ? lastFocused
    : fields.find((field) => !field.element.hidden);
}

/**
 * The fields of an occlusion's masks and picture are hidden, since another editor stands in for them.
 * @param {Slot[]} slots
 * @param {Type} type
 */
export function showFields(slots, type) {
  fields = slots.map(({ stored, text, markdown }, place) => {
    const name = type.fieldNames[place] ?? "";
    const field = new Field(
      { name, text: stored, markdown },
      EXAMPLES[`${type.label}: ${name}`] ?? "",
    );
    if (text !== stored) field.text = text;
    field.element.hidden = type.occlusionFields.includes(name);
    return field;
  });
  holder.replaceChildren(...fields.map((field) => field.element));
}

/**
 * Puts unsaved text back into a newer version of the note, with that version's text below it if it is another.
 * @param {Slot[]} edited
 */
export function keepEdits(edited) {
  for (const old of edited) {
    const field = fields.find((each) => each.name === old.name);
    if (!field) {
      append(fields.at(-1), old.text);
      continue;
    }
    if (field.stored !== old.stored && field.stored !== old.text)
      field.element.append(
        make(
          "small",
          { className: "theirs" },
          `Saved elsewhere: ${field.stored}`,
        ),
      );
    field.text = old.text;
  }
}

/**
 * @param {Field | undefined} field
 * @param {string} text
 */
function append(field, text) {
  if (field)
    field.text = [field.text, text]
      .filter(Boolean)
      .join(field.markdown ? "\n" : "<br>");
}

// The list of note types in the editor. Unused ones stay out of it until they are asked for.

import { control, find, make } from "../lib/dom.js";
import { count } from "../lib/format.js";

/** @typedef {{reference: string, label: string, cloze: boolean, occlusionFields: string[], fieldNames: string[], templateNames: string[], unused: boolean}} Choice */

const SHOW_UNUSED = "?";

const chooser = control("#templateset");
/** @type {Choice[]} */
const choices = JSON.parse(find("#editor").dataset.choices ?? "");
let current = /** @type {Choice} */ (choices[0]);
let showsUnused = false;

/** @returns {Choice} */
export const chosen = () => current;

/**
 * @param {(string | null)[]} names references or labels, the likeliest first
 * @returns {Choice} the chosen one if none has such a name
 */
export function typeOf(...names) {
  const found = names.flatMap((name) => [
    choices.find((each) => each.reference === name),
    choices.find((each) => each.label === name),
  ]);
  return found.find(Boolean) ?? current;
}

/**
 * @param {(string | null)[]} names as for {@link typeOf}
 * @returns {Choice}
 */
export function choose(...names) {
  current = typeOf(...names);
  const listed = choices.filter(
    (each) => showsUnused || !each.unused || each === current,
  );
  const hidden = choices.length - listed.length;
  chooser.replaceChildren(
    ...listed.map((each) =>
      make(
        "option",
        { value: each.reference, selected: each === current },
        each.label,
      ),
    ),
  );
  if (hidden > 0)
    chooser.append(
      make(
        "option",
        { value: SHOW_UNUSED },
        `Show ${count(hidden, "unused type")}…`,
      ),
    );
  return current;
}

/**
 * A stock type is known by its name until it is first stored, and by its id from then on.
 * @param {Choice} type that a note was just saved with
 * @param {string} reference
 */
export function adoptReference(type, reference) {
  type.reference = reference;
  choose(current.reference);
}

/**
 * @param {{templateset: string, fields: {name: string, text: string}[]}} note
 * @returns {Choice} its type, which may have been made or changed since the page was loaded
 */
export function ownTypeOf({ templateset: reference, fields }) {
  const fieldNames = fields.map((field) => field.name);
  const known = choices.find((each) => each.reference === reference);
  if (known) return Object.assign(known, { fieldNames });
  const own = {
    reference,
    label: "Its own type",
    cloze: fields.some((field) => field.text.includes("{{c")),
    occlusionFields: [],
    fieldNames,
    templateNames: [],
    unused: true,
  };
  choices.push(own);
  return own;
}

/** @param {Choice[]} fresh the choices as the server now has them */
export function renewChoices(fresh) {
  choices.splice(0, choices.length, ...fresh);
}

/**
 * @param {{cloze: boolean}} kind
 * @returns {Choice} the first type of that kind
 */
export function stockType({ cloze }) {
  return choices.find((each) => each.cloze === cloze) ?? current;
}

/** @param {(type: Choice) => void} listener */
export function onChoice(listener) {
  chooser.addEventListener("change", () => {
    const asksForUnused = chooser.value === SHOW_UNUSED;
    showsUnused ||= asksForUnused;
    choose(chooser.value);
    if (!asksForUnused) listener(current);
  });
}

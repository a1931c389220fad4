// Shows the first cards of a text file or a table, and lets the learner say how to read it.
import { latest, upload } from "./api.js";
import { control, find, make, table } from "./dom.js";
import { count } from "./format.js";
import { valuesOf } from "./forms.js";

/** @typedef {{file: string, line: number | null, message: string}} Problem */

const form = /** @type {HTMLFormElement} */ (find("#options"));
const MESSAGES_SHOWN = 200;

/**
 * @param {File} file
 * @returns {Promise<URLSearchParams | undefined>} the options, once the learner agrees
 */
export function askForOptions(file) {
  const options = () =>
    new URLSearchParams([
      ["name", file.name],
      ...Object.entries(valuesOf(form)).filter(([, value]) => value !== ""),
    ]);
  const refresh = latest(
    () => upload(`imports/preview?${options()}`, file),
    show,
    (message) => {
      find("#found").textContent = message;
      control("#confirm").disabled = true;
    },
  );
  form.reset();
  form.hidden = false;
  find("bdi", form).textContent = file.name;
  show({
    fieldsets: 0,
    cards: 0,
    table: false,
    first: [],
    problems: [],
    notes: [],
  });
  find("#found").textContent = "Reading…";
  form.oninput = refresh;
  refresh();
  return new Promise((resolve) => {
    /** @param {URLSearchParams} [chosen] */
    const close = (chosen) => {
      form.hidden = true;
      resolve(chosen);
    };
    find("#cancel").onclick = () => close();
    form.onsubmit = (event) => {
      event.preventDefault();
      close(options());
    };
  });
}

/**
 * @param {{problems: Problem[], notes: string[]}} report
 * @returns {HTMLElement[]}
 */
export function messages({ problems, notes }) {
  const lines = [
    ...problems.map(
      ({ file, line, message }) =>
        `${file}${line ? `:${line}` : ""}: ${message}`,
    ),
    ...notes,
  ];
  return lines.slice(0, MESSAGES_SHOWN).map((line) => make("li", {}, line));
}

/** @param {{fieldsets: number, cards: number, table: boolean, first: {deck: string, front: string, back: string}[], problems: Problem[], notes: string[]}} found */
function show(found) {
  find("#found").textContent =
    `Found ${count(found.cards, "card")}${found.problems.length > 0 ? ` and ${count(found.problems.length, "problem")}` : ""}.`;
  find("#table-options").hidden = !found.table;
  find("#first").replaceChildren(
    found.first.length === 0
      ? ""
      : table(
          ["Front", "Back", "Deck"],
          found.first.map((card) => [card.front, card.back, card.deck]),
        ),
  );
  find("ul", form).replaceChildren(...messages(found));
  control("#confirm").disabled = found.fieldsets + found.notes.length === 0;
}

// Shows the first cards of a text file or a table, and lets the learner say how to read it.
import { latest, upload } from "../lib/api.js";
import { control, find, findAll, make, table } from "../lib/dom.js";
import { count } from "../lib/format.js";
import { valuesOf } from "../lib/forms.js";
import { describeReplaced } from "./replaced.js";

/** @typedef {{file: string, line: number | null, message: string}} Problem */
/** @import {Replaced} from "./replaced.js" */

const form = /** @type {HTMLFormElement} */ (find("#options"));
const MESSAGES_SHOWN = 200;

/**
 * @param {File} file
 * @returns {Promise<URLSearchParams | undefined>} the options, once the learner agrees
 */
export function askForOptions(file) {
  /** @type {Record<string, string> | undefined} what turns off each choice that the file's last import had */
  let cleared;
  const options = () =>
    new URLSearchParams({
      name: file.name,
      ...cleared,
      ...Object.fromEntries(
        Object.entries(valuesOf(form)).filter(([, value]) => value !== ""),
      ),
    });
  const refresh = latest(
    () => upload(`imports/preview?${options()}`, file),
    (found) => {
      cleared ??= showChoices(found.choices);
      show(found);
    },
    (message) => {
      find("#found").textContent = message;
      control("#confirm").disabled = true;
    },
  );
  form.reset();
  setOpen(true);
  find("bdi", form).textContent = file.name;
  show({
    cards: 0,
    usable: false,
    text: false,
    table: false,
    columns: "",
    first: [],
    replaced: { fieldsets: 0, first: [], setAside: 0, templatesets: [] },
    problems: [],
    notes: [],
  });
  Object.assign(find("#found"), { textContent: "Reading…", className: "" });
  form.focus();
  form.oninput = () => {
    // What the page shows is no longer what would be imported.
    control("#confirm").disabled = true;
    refresh();
  };
  refresh();
  return new Promise((resolve) => {
    /** @param {URLSearchParams} [chosen] */
    const close = (chosen) => {
      setOpen(false);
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
 * @param {Record<string, string | boolean | null>} choices those of the file's last import
 * @returns {Record<string, string>} the values that turn off those that are boxes
 */
function showChoices(choices) {
  /** @type {Record<string, string>} */
  const cleared = {};
  for (const [name, value] of Object.entries(choices)) {
    const input = /** @type {HTMLInputElement | null} */ (
      form.elements.namedItem(name)
    );
    if (value === null || !input) continue;
    if (input.type !== "checkbox") input.value ||= `${value}`;
    else {
      input.checked ||= value === true;
      cleared[name] = "false";
    }
  }
  return cleared;
}

/** @param {boolean} open */
function setOpen(open) {
  form.hidden = !open;
  for (const other of findAll("#upload, #link")) other.hidden = open;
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

/** @param {{cards: number, usable: boolean, text: boolean, table: boolean, columns: string, first: {deck: string, front: string, back: string}[], replaced: Replaced, problems: Problem[], notes: string[]}} found */
function show(found) {
  const problems =
    found.problems.length > 0
      ? ` and ${count(found.problems.length, "problem")}`
      : "";
  const unknown = !found.usable && !problems;
  Object.assign(find("#found"), {
    className: found.usable ? "" : "error",
    textContent: unknown
      ? "No cards were found. This is not an Anki package, a table or a format of text cards that Reprise knows."
      : `Found ${count(found.cards, "card")}${problems}.`,
  });
  find("#columns").textContent = found.columns;
  find("#choices").hidden = !found.usable && !found.text && !found.table;
  for (const option of form.querySelectorAll("[data-for]")) {
    const needs = option.getAttribute("data-for") ?? "";
    option.toggleAttribute(
      "hidden",
      (needs.includes("text") && !found.text) ||
        (needs.includes("table") && !found.table),
    );
  }
  find("#first").replaceChildren(
    found.first.length === 0
      ? ""
      : table(
          ["Front", "Back", "Deck"],
          found.first.map((card) => [card.front, card.back, card.deck]),
        ),
  );
  showReplaced(found.replaced);
  find("ul", form).replaceChildren(...(unknown ? [] : messages(found)));
  control("#confirm").disabled = !found.usable;
}

/** @param {Replaced} replaced */
function showReplaced(replaced) {
  const parts = describeReplaced(replaced);
  find("#replaced").hidden = parts.length === 0;
  find("#replaced .stack").replaceChildren(...parts);
}

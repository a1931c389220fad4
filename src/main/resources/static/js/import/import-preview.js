// Shows the first cards of a text file or a table, and lets the learner say how to read it.
import { latest, upload } from "../lib/api.js";
import { control, find, findAll, make, table } from "../lib/dom.js";
import { count } from "../lib/format.js";
import { valuesOf } from "../lib/forms.js";

/** @typedef {{file: string, line: number | null, message: string}} Problem */
/** @typedef {{fieldsets: number, first: {deck: string, before: string, after: string}[]}} Replaced */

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
  setOpen(true);
  find("bdi", form).textContent = file.name;
  show({
    cards: 0,
    usable: false,
    text: false,
    table: false,
    columns: "",
    first: [],
    replaced: { fieldsets: 0, first: [] },
    problems: [],
    notes: [],
  });
  Object.assign(find("#found"), { textContent: "Reading…", className: "" });
  form.focus();
  form.oninput = refresh;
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
function showReplaced({ fieldsets, first }) {
  const section = find("#replaced");
  section.hidden = fieldsets === 0;
  find("p", section).textContent =
    `This will change the text of ${count(fieldsets, "card")} that you have already. Progress stays. If this is another list, name another deck below.`;
  find("div", section).replaceChildren(
    table(
      ["Now", "After the import", "Deck"],
      first.map((card) => [card.before, card.after, card.deck]),
    ),
  );
}

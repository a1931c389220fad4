// Says what an import would change of the cards that are here.
import { make, table } from "../lib/dom.js";
import { count } from "../lib/format.js";

/** @typedef {{fieldsets: number, first: {deck: string, before: string, after: string}[], setAside: number, templatesets: string[]}} Replaced */

/**
 * @param {Replaced} replaced
 * @returns {HTMLElement[]} empty if nothing would be replaced
 */
export function describeReplaced({ fieldsets, first, setAside, templatesets }) {
  const sentences = [
    fieldsets > 0 &&
      `This will change the text of ${count(fieldsets, "note")} that you have already.`,
    templatesets.length > 0 &&
      `It will change how the cards of ${templatesets.join(", ")} look.`,
    setAside > 0 &&
      `It will set aside ${count(setAside, "card")} that the new version no longer makes.`,
  ].filter(Boolean);
  if (sentences.length === 0) return [];
  const examples = table(
    ["Now", "After the import", "Deck"],
    first.map((note) => [note.before, note.after, note.deck]),
  );
  return [
    make("p", {}, `${sentences.join(" ")} Your progress stays.`),
    ...(first.length > 0
      ? [make("div", { className: "samples scrolls", tabIndex: 0 }, examples)]
      : []),
  ];
}

/**
 * @param {string} name of the file or the shared deck
 * @param {Replaced} replaced
 * @returns {Promise<boolean>} whether the learner agrees
 */
export function confirmReplacing(name, replaced) {
  const dialog = make(
    "dialog",
    { id: "replacing", className: "roomy", ariaLabel: "What will be replaced" },
    make(
      "form",
      { method: "dialog", className: "stack" },
      make("h2", {}, "What ", make("bdi", {}, name), " will replace"),
      ...describeReplaced(replaced),
      make(
        "div",
        { className: "actions" },
        make("button", { className: "primary", value: "yes" }, "Replace"),
        make("button", { autofocus: true }, "Cancel"),
      ),
    ),
  );
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () => {
      dialog.remove();
      resolve(dialog.returnValue === "yes");
    };
  });
}

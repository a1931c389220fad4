// The bar that acts on the chosen cards.

import { call } from "../lib/api.js";
import { control, find, findAll, make } from "../lib/dom.js";
import { count } from "../lib/format.js";
import { attempt, enqueue, onSubmit } from "../lib/forms.js";
import {
  closeSheet,
  openCardId,
  saveOpenNote,
  shownCardId,
} from "./browse-detail.js";
import { chosenIds } from "./selection.js";

/** @typedef {() => {ids: number[]} | {q: string}} Chosen */

const form = find("#actions");
const action = control("#action");

/**
 * @param {Chosen} chosen
 * @param {() => void} onChange
 */
export function addActions(chosen, onChange) {
  action.addEventListener("change", () => suggestAction(action.value));
  suggestAction(action.value);
  /** @param {object} request */
  const act = async (request) => {
    await saveOpenNote();
    const done = await call("POST", "cards/actions", request);
    offerUndo(done.change, onChange);
    onChange();
    return done.message;
  };
  onSubmit("#actions", (values) => act({ ...values, ...chosen() }));
  /** @param {number | undefined} id */
  const trash = (id) =>
    attempt(form, async () => {
      const message = await act({ action: "delete", ids: [id] });
      closeSheet();
      return message;
    });
  find("#trash").addEventListener("click", () => trash(shownCardId()));
  find("#cards").addEventListener("keydown", ({ key, repeat }) => {
    if (key !== "Delete" || repeat) return;
    if (chosenIds().length === 0) trash(openCardId());
    else attempt(form, () => act({ action: "delete", ...chosen() }));
  });
  find("#empty-trash").addEventListener("click", () =>
    attempt(form, async () => {
      const { cards, reviews } = await call("GET", "trash");
      if (
        !confirm(
          `The whole trash holds ${count(cards, "card")}, with ${count(reviews, "review")}. Delete all of it for good? A backup is made first.`,
        )
      )
        return undefined;
      await saveOpenNote();
      const deleted = await call("DELETE", "trash");
      find("#undo").replaceChildren();
      onChange();
      return `Deleted ${count(deleted.cards, "card")} for good. The trash is empty.`;
    }),
  );
}

/**
 * Chooses an action in the bar, and shows the input for its value.
 * @param {string} name
 */
export function suggestAction(name) {
  action.value = name;
  for (const input of findAll("[data-for]", form)) {
    const used = input.dataset.for?.split(" ").includes(name);
    Object.assign(input, { hidden: !used, disabled: !used });
  }
}

/**
 * Reports a change that was made outside the bar.
 * @param {string} message
 * @param {number} change
 * @param {() => void} onUndo
 */
export function announce(message, change, onUndo) {
  offerUndo(change, onUndo);
  enqueue(form, async () => message);
}

/**
 * @param {number} change
 * @param {() => void} onChange
 */
function offerUndo(change, onChange) {
  const undo = () =>
    attempt(form, async () => {
      await saveOpenNote();
      const { message } = await call("POST", `changes/${change}/undo`);
      find("#undo").replaceChildren();
      onChange();
      return message;
    });
  find("#undo").replaceChildren(
    make("button", { type: "button", onclick: undo }, "Undo"),
  );
}

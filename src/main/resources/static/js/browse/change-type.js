// The dialog that gives many notes another type. It shows what would be dropped before anything can be changed.

import { cardRows, droppedRows, fieldRows, redraw } from "../edit/map-rows.js";
import { renewChoices } from "../edit/templateset-chooser.js";
import { assigned, usualCardMap, usualMap } from "../edit/type-map.js";
import { call, latest } from "../lib/api.js";
import { control, find, make } from "../lib/dom.js";
import { count, describeEffect } from "../lib/format.js";
import { attempt, onSubmit } from "../lib/forms.js";
import { announce } from "./browse-actions.js";
import { saveOpenNote } from "./browse-detail.js";

/** @import {Choice} from "../edit/templateset-chooser.js" */
/** @import {TypeMap} from "../edit/type-map.js" */
/** @import {Chosen} from "./browse-actions.js" */
/** @typedef {{from: Choice, to: Choice, fields: TypeMap, cards: TypeMap | null}} Plan */
/** @typedef {{fieldsets: number, linked: number, withoutCards: number, effect: Parameters<typeof describeEffect>[0], dropped: {name: string, fieldsets: number, sample: string}[]}} Outcome */

const dialog = /** @type {HTMLDialogElement} */ (find("#type-dialog"));
const fromList = control("#type-from");
const toList = control("#type-to");
const confirmButton = control("#change-type");
/** @type {Choice[]} */
let choices = [];
/** @type {ReturnType<Chosen>} the cards of the moment at which the dialog opened */
let cards = { ids: [] };
/** @type {Plan | undefined} */
let plan;

const preview = latest(
  async () =>
    plan
      ? call("POST", "cards/change-type?dryRun=true", requestOf(plan))
      : undefined,
  showOutcome,
  (message) =>
    find("#type-outcome").replaceChildren(
      make("p", { className: "error" }, message),
    ),
);

/**
 * @param {Chosen} chosen
 * @param {() => void} onChange
 */
export function addChangeType(chosen, onChange) {
  find("#open-type").addEventListener("click", () =>
    attempt(find("#actions"), async () => {
      await saveOpenNote();
      cards = chosen();
      open(await call("POST", "cards/types", cards));
    }),
  );
  find("#cancel-type").addEventListener("click", () => dialog.close());
  for (const list of [fromList, toList])
    list.addEventListener("change", () => showPlan(usualPlan()));
  onSubmit("#type-form", async () => {
    if (!plan) return;
    const { label } = plan.to;
    const done = await call("POST", "cards/change-type", requestOf(plan));
    // A stock type has another reference once it is in use.
    renewChoices((await call("POST", "cards/types", { ids: [] })).choices);
    dialog.close();
    announce(
      `Changed ${count(done.fieldsets, "note")} to ${label}.`,
      done.change,
      onChange,
    );
    onChange();
  });
}

/** @param {{fieldsets: Record<string, number>, choices: Choice[]}} found */
function open(found) {
  choices = found.choices;
  /** @param {Choice} type */
  const notes = (type) => found.fieldsets[type.reference] ?? 0;
  const present = choices.filter(notes).sort((a, b) => notes(b) - notes(a));
  if (present.length === 0) throw new Error("No note matches.");
  find("#type-scope").textContent =
    "ids" in cards
      ? `For the notes of the ${count(cards.ids.length, "ticked card")}.`
      : cards.q.trim()
        ? "For the notes that the search finds."
        : "For all your notes of one type.";
  fromList.replaceChildren(
    ...present.map((type) =>
      make(
        "option",
        { value: type.reference },
        `${type.label}: ${count(notes(type), "note")}`,
      ),
    ),
  );
  toList.replaceChildren(
    make("option", { value: "" }, "Choose a type"),
    ...choices.map((type) =>
      make("option", { value: type.reference }, type.label),
    ),
  );
  find("output", dialog).textContent = "";
  showPlan(undefined);
  dialog.showModal();
}

/** @returns {Plan | undefined} */
function usualPlan() {
  const [from, to] = [fromList, toList].map((list) =>
    choices.find((type) => type.reference === list.value),
  );
  return (
    from &&
    to && {
      from,
      to,
      fields: usualMap(
        from.fieldNames,
        to.fieldNames,
        from.occlusionFields,
        to.occlusionFields,
      ),
      cards: usualCardMap(from, to),
    }
  );
}

/** @param {Plan | undefined} next */
function showPlan(next) {
  plan = next;
  confirmButton.disabled = true;
  find("#type-outcome").replaceChildren();
  redraw(
    find("#type-maps"),
    next
      ? [
          fieldRows(
            next.to.fieldNames,
            new Map(next.from.fieldNames.entries()),
            next.fields,
            (target, source) =>
              showPlan({
                ...next,
                fields: assigned(next.fields, target, source),
              }),
          ),
          cardRows(next.from, next.to, next.cards, (target, source) =>
            showPlan({
              ...next,
              cards: assigned(next.cards ?? [], target, source),
            }),
          ),
        ]
      : [],
  );
  preview();
}

/**
 * @param {Plan} planned
 * @returns {object}
 */
function requestOf({ from, to, fields, cards: cardMap }) {
  return {
    ...cards,
    from: from.reference,
    to: to.reference,
    fieldMap: Object.fromEntries(
      to.fieldNames.map((name, place) => [
        name,
        from.fieldNames[fields[place] ?? -1] ?? null,
      ]),
    ),
    cardMap,
  };
}

/** @param {Outcome} outcome */
function showOutcome({ fieldsets, linked, withoutCards, effect, dropped }) {
  confirmButton.disabled = fieldsets === 0;
  const sentences = [
    `${count(fieldsets, "note")} will change.`,
    describeEffect(effect),
    withoutCards > 0
      ? `${count(withoutCards, "note")} will have no card to study.`
      : "",
    linked > 0
      ? `This leaves out ${count(linked, "note")} in the linked folder, whose files Reprise never changes.`
      : "",
    dropped.length === 0 ? "No text is dropped." : "",
  ];
  find("#type-outcome").replaceChildren(
    make("p", {}, sentences.join(" ")),
    droppedRows(
      dropped.map((field) => [
        `${field.name}, in ${count(field.fieldsets, "note")}`,
        field.sample,
      ]),
    ),
  );
}

// Shows the cards that the note would make, and what saving it would do.

import { preview } from "../card/preview.js";
import { url } from "../lib/api.js";
import { control, find, make } from "../lib/dom.js";
import { describeEffect } from "../lib/format.js";
import { fields } from "./fields/field-list.js";
import { chosen } from "./templateset-chooser.js";

/** @import {Card} from "../card/card-frame.js" */
/** @typedef {{cards: Card[], effect: {added: number, setAside: number, returned: number}, duplicates: number[]}} Trial */

const shownCard = control("#shown-card");
/** @type {Card[]} */
let cards = [];
let ordinal = 0;

shownCard.addEventListener("change", () => {
  ordinal = Number(shownCard.value);
  showCard();
});

/** @param {number} wanted the ordinal of the card to show from the next trial on */
export function preferCard(wanted) {
  ordinal = wanted;
}

/**
 * @param {Trial} trial
 * @param {{isNew: boolean, makeCloze: () => void, makeBasic: () => void}} editor
 */
export function showTrial(
  { cards: made, effect, duplicates },
  { isNew, makeCloze, makeBasic },
) {
  cards = made;
  showCard();
  find("#edit-template").setAttribute(
    "href",
    url(`admin/templateset?set=${encodeURIComponent(chosen().reference)}`),
  );
  const hasCloze = fields.some((field) => /\{\{c\d+(,\d+)*::/.test(field.text));
  const strayCloze = !chosen().cloze && hasCloze;
  const lacksCloze =
    isNew &&
    chosen().cloze &&
    chosen().occlusionFields.length === 0 &&
    !hasCloze &&
    fields.some((field) => field.text);
  const parts = [
    // The effect is not mentioned when a new note makes just one card.
    !isNew || effect.added > 1 ? describeEffect(effect) : "",
    strayCloze &&
      make(
        "button",
        { type: "button", className: "link", onclick: makeCloze },
        "Use the Cloze type to hide the marked text.",
      ),
    lacksCloze &&
      make(
        "button",
        { type: "button", className: "link", onclick: makeBasic },
        "Nothing to hide? Use the Basic type.",
      ),
    duplicates[0] &&
      make(
        "a",
        { href: url(`edit/${duplicates[0]}`), target: "_blank" },
        "Another note has the same first field.",
      ),
  ];
  find("#hint").replaceChildren(
    ...parts.flatMap((part) => (part ? [part, " "] : [])),
  );
}

function showCard() {
  const card = cards.find((each) => each.ordinal === ordinal) ?? cards[0];
  shownCard.replaceChildren(
    ...cards.map((each) =>
      make(
        "option",
        { value: `${each.ordinal}`, selected: each === card },
        `Card ${each.ordinal + 1}`,
      ),
    ),
  );
  shownCard.hidden = cards.length < 2;
  const empty = fields.every((field) => !field.text);
  // Until a cloze is marked there is no card, which is no fault yet.
  const blank =
    empty ||
    (chosen().cloze && !fields.some((field) => field.text.includes("{{c")));
  if (card) preview(blank ? { ...card, front: "", back: "" } : card);
}

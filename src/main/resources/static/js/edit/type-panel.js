// The part of the editor that shows what a change of type does to the note.

import { find, make } from "../lib/dom.js";
import { sampleOf } from "./fields/editable-html.js";
import { cardRows, droppedRows, fieldRows, redraw } from "./map-rows.js";
import { layoutOf, leftOut } from "./note-texts.js";

/** @import {OnPick} from "./map-rows.js" */
/** @import {Written} from "./note-editor.js" */

const panel = find("#type-change");

/**
 * @param {Written} written
 * @param {OnPick} onField gets a slot
 * @param {OnPick} onCard
 */
export function showTypePanel(
  { texts, type, ownType, cardMap },
  onField,
  onCard,
) {
  const from = ownType?.reference === type.reference ? undefined : ownType;
  const dropped = leftOut(texts);
  panel.hidden = !from && dropped.length === 0;
  if (panel.hidden) return redraw(panel, []);
  const layout = layoutOf(texts);
  const sources = new Map(
    [...texts.slots.entries()]
      .filter(([, slot]) => slot.own || slot.text)
      .map(([index, slot]) => [
        index,
        slot.own || !layout.includes(index) ? slot.name : "What you typed",
      ]),
  );
  redraw(panel, [
    make(
      "b",
      {},
      from
        ? `From ${from.label} to ${type.label}`
        : `${type.label} has no field for some of your text`,
    ),
    // The fields of a saved note stay where they are while it keeps its type.
    from || !ownType
      ? fieldRows(type.fieldNames, sources, layout, onField)
      : "",
    from ? cardRows(from, type, cardMap, onCard) : "",
    droppedRows(
      dropped.map((slot) => [slot.name, sampleOf(slot.text) || slot.text]),
    ),
  ]);
}

/**
 * Asks before text is left out, and throws if the learner says no.
 * @param {Written} written
 */
export function confirmLeftOut({ texts, type }) {
  const names = leftOut(texts).map((slot) => slot.name);
  if (
    names.length > 0 &&
    !confirm(
      `${type.label} has no place for the text of: ${names.join(", ")}. Leave it out?`,
    )
  )
    throw new Error("Nothing was saved.");
}

// The notes on the Add page that are written but not yet added.

import { call } from "../lib/api.js";
import { find, make } from "../lib/dom.js";
import { deckIdOf } from "./deck-memory.js";
import { sampleOf } from "./fields/editable-html.js";
import { requestOf } from "./note-editor.js";
import { blankTexts } from "./note-texts.js";
import { typeOf } from "./templateset-chooser.js";

/** @import {Written} from "./note-editor.js" */
/**
 * @typedef {object} Unsent
 * @property {Written} note
 * @property {string} guid by which the server knows a note that it has added already
 * @property {number} [deckId] by which its deck is found after a change of name
 * @property {string} [toolId] its name on the server, if another tool has sent it
 */

/**
 * @param {Written} note
 * @param {Unsent} [origin] what the note was when it came into the editor
 * @returns {Unsent} with the guid of its origin if it is unchanged, since that may have been added with only the reply lost
 */
export function unsent(note, origin) {
  /** @param {Written} each */
  const content = (each) =>
    JSON.stringify({
      ...requestOf(each),
      templateset: each.type.label,
      deck: deckIdOf(each.deck) ?? each.deck,
    });
  const guid =
    origin && content(origin.note) === content(note)
      ? origin.guid
      : // Outside HTTPS and localhost, browsers have no randomUUID.
        [...crypto.getRandomValues(new Uint32Array(4))]
          .map((part) => part.toString(36))
          .join("-");
  return { note, guid, deckId: deckIdOf(note.deck), toolId: origin?.toolId };
}

/**
 * @param {Unsent[]} known
 * @returns {Promise<Unsent[]>} the further notes that other tools have left to be finished
 */
export async function fromTools(known) {
  /** @type {{notes: {id: string, templateset: string, deck: string, fields: Record<string, string>, tags: string[]}[]}} */
  const { notes } = await call("GET", "clients/unfinished").catch(() => ({
    notes: [],
  }));
  return notes
    .filter(({ id }) => !known.some((each) => each.toolId === id))
    .map(({ id, templateset, deck, fields, tags }) => {
      const type = typeOf(templateset);
      // The type may have changed since, so the texts are laid out as they came and then mapped.
      const texts = blankTexts(
        { ...type, fieldNames: Object.keys(fields) },
        false,
      );
      for (const slot of texts.slots) slot.text = fields[slot.name] ?? "";
      return {
        ...unsent({ type, texts, cardMap: null, deck, tags: tags.join(" ") }),
        toolId: id,
      };
    });
}

/** @param {Unsent | undefined} note that has been added or discarded */
export function release(note) {
  // If this fails, the note is only offered once more.
  if (note?.toolId)
    call("DELETE", `clients/unfinished/${note.toolId}`).catch(() => {});
}

/**
 * @param {Unsent[]} notes
 * @param {(note: Unsent) => void} open
 */
export function showWaiting(notes, open) {
  find("#waiting").hidden = notes.length === 0;
  find("#waiting div").replaceChildren(
    ...notes.map((each) => {
      const words = sampleOf(
        each.note.texts.slots.map((slot) => slot.text).join(" "),
        30,
      );
      return make(
        "button",
        { type: "button", onclick: () => open(each) },
        words || each.note.type.label,
      );
    }),
  );
}

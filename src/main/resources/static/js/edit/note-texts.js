// The texts of the note in the editor, kept apart from the fields that show them.
//
// Each text has a slot, and each type that has been chosen has a layout, which names the slot of each of its fields.
// Choosing a type moves no text, so choosing the old one again gives the old note.

import { assigned, usualMap } from "./type-map.js";

/** @import {FieldText} from "./fields/field.js" */
/** @typedef {{label: string, fieldNames: string[], occlusionFields: string[]}} Type */
/**
 * @typedef {object} Slot
 * @property {string} name of its field in the saved note, or else of the field that showed it last
 * @property {string} text
 * @property {string} stored the text on the server
 * @property {boolean} markdown
 * @property {boolean} fixed whether it holds the masks or the picture of an occlusion
 * @property {boolean} own whether it is a field of the saved note
 */
/** @typedef {{slots: Slot[], layouts: Record<string, number[]>, shown: string, markdown: boolean}} Texts */

/** @param {Type} type */
const keyOf = (type) => JSON.stringify([type.label, type.fieldNames]);
/** @param {string} text */
export const withPlainBreaks = (text) => text.replace(/\r\n?/g, "\n");

/** @param {Slot} slot */
export const isChanged = (slot) =>
  withPlainBreaks(slot.text) !== withPlainBreaks(slot.stored);
/** @param {Texts} texts */
export const layoutOf = (texts) => texts.layouts[texts.shown] ?? [];
/** @param {Texts} texts */
export const shownSlots = (texts) =>
  layoutOf(texts).map((index) => /** @type {Slot} */ (texts.slots[index]));
/** @param {Texts} texts */
export const isBlank = (texts) => texts.slots.every((slot) => !slot.text);

/**
 * @param {Texts} texts
 * @returns {Slot[]} those with text that no field of the chosen type shows
 */
export function leftOut(texts) {
  return texts.slots.filter(
    (slot, index) => slot.text.trim() && !layoutOf(texts).includes(index),
  );
}

/**
 * @param {Type} type
 * @param {boolean} markdown
 * @returns {Texts} those of a new note
 */
export function blankTexts(type, markdown) {
  return laidOut({ slots: [], layouts: {}, shown: "", markdown }, type);
}

/**
 * @param {Type} type
 * @param {FieldText[]} fields
 * @returns {Texts} those of a saved note
 */
export function savedTexts(type, fields) {
  return {
    slots: fields.map((field) => ({
      ...field,
      stored: field.text,
      fixed: type.occlusionFields.includes(field.name),
      own: true,
    })),
    layouts: { [keyOf(type)]: [...fields.keys()] },
    shown: keyOf(type),
    markdown: fields.some((field) => field.markdown),
  };
}

/**
 * @param {Texts} texts
 * @param {Type} type
 * @returns {Texts} in the layout that the type had before, or else in the usual one
 */
export function laidOut(texts, type) {
  return withLayout(
    texts,
    type,
    texts.layouts[keyOf(type)] ?? usualLayout(texts, type),
  );
}

/**
 * @param {Texts} texts
 * @param {Type} type the one that is shown
 * @param {number} place of one of its fields
 * @param {number | null} slot the one that is to fill it
 * @returns {Texts}
 */
export function remapped(texts, type, place, slot) {
  return withLayout(texts, type, assigned(layoutOf(texts), place, slot));
}

/**
 * @param {Texts} texts
 * @param {Type} type
 * @returns {{fields: Record<string, string>, fieldMap: Record<string, string | null>}} only edited fields are sent, so that the rest is saved byte for byte
 */
export function requestFor(texts, type) {
  const named = shownSlots(texts).map((slot, place) => ({
    slot,
    name: type.fieldNames[place],
  }));
  return {
    fields: Object.fromEntries(
      named
        .filter(({ slot }) => isChanged(slot))
        .map(({ slot, name }) => [name, slot.text]),
    ),
    fieldMap: Object.fromEntries(
      named.map(({ slot, name }) => [name, slot.own ? slot.name : null]),
    ),
  };
}

/**
 * @param {Texts} texts
 * @param {Type} type
 * @returns {(number | null)[]}
 */
function usualLayout(texts, type) {
  const all = [...texts.slots.entries()];
  /** @param {(slot: Slot) => unknown} test */
  const where = (test) =>
    all.filter(([, slot]) => test(slot)).map(([index]) => index);
  const order = [
    ...new Set([
      ...where((slot) => slot.own),
      ...layoutOf(texts),
      ...where((slot) => slot.text),
      ...texts.slots.keys(),
    ]),
  ];
  return usualMap(
    order.map((index) => texts.slots[index]?.name ?? ""),
    type.fieldNames,
    texts.slots.filter((slot) => slot.fixed).map((slot) => slot.name),
    type.occlusionFields,
  ).map((place) => order[place ?? -1] ?? null);
}

/**
 * @param {Texts} texts
 * @param {Type} type
 * @param {(number | null)[]} wanted a field without a slot gets an empty one
 * @returns {Texts}
 */
function withLayout(texts, type, wanted) {
  const slots = [...texts.slots];
  const layout = type.fieldNames.map((name, place) => {
    const index = wanted[place] ?? slots.length;
    const fixed = type.occlusionFields.includes(name);
    const slot = slots[index] ?? { text: "", stored: "", own: false };
    if (!slot.own)
      slots[index] = {
        ...slot,
        name,
        fixed,
        markdown: texts.markdown && !fixed,
      };
    return index;
  });
  return {
    ...texts,
    slots,
    shown: keyOf(type),
    layouts: { ...texts.layouts, [keyOf(type)]: layout },
  };
}

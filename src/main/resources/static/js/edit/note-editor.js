// Holds the note that is being written, and shows it. The Add, Edit and Browse pages share this.

import { call, latest } from "../lib/api.js";
import { control, find, findAll } from "../lib/dom.js";
import { enqueue, submitOnCtrlEnter } from "../lib/forms.js";
import { addAttachments } from "./attachments.js";
import { fields, showFields } from "./fields/field-list.js";
import { showTrial } from "./note-preview.js";
import {
  blankTexts,
  isBlank,
  isChanged,
  laidOut,
  layoutOf,
  leftOut,
  remapped,
  requestFor,
  savedTexts,
  shownSlots,
} from "./note-texts.js";
import { showOcclusion } from "./occlusion/occlusion.js";
import { addTagCompletion } from "./tag-completion.js";
import {
  choose,
  chosen,
  onChoice,
  ownTypeOf,
  stockType,
} from "./templateset-chooser.js";
import { addToolbar } from "./toolbar.js";
import { assigned, usualCardMap } from "./type-map.js";
import { showTypePanel } from "./type-panel.js";

/** @import {Field, FieldText} from "./fields/field.js" */
/** @import {Texts} from "./note-texts.js" */
/** @import {OwnCard} from "./occlusion/masks.js" */
/** @import {Choice} from "./templateset-chooser.js" */
/** @import {TypeMap} from "./type-map.js" */

/** @typedef {{id: number, version: number, templateset: string, fields: FieldText[], tags: string[], linkedTo: {file: string, line: number} | null, cards: OwnCard[], change?: number}} Note */
/**
 * All that the editor holds. It can be stored as JSON.
 * @typedef {object} Written
 * @property {Note} [stored] absent while a note is being added
 * @property {Choice} [ownType] that of the stored note
 * @property {Choice} type
 * @property {Texts} texts
 * @property {TypeMap | null} cardMap
 * @property {string} deck
 * @property {string} tags
 */

export const form = /** @type {HTMLFormElement} */ (find("#editor"));
export const deck = control("#deck");
export const tags = control("#tags");
/** @type {Written} the texts of its shown fields, its deck and its tags are out of date once the learner types */
let held = {
  type: chosen(),
  texts: blankTexts(chosen(), false),
  cardMap: null,
  deck: "",
  tags: "",
};

export const refresh = latest(
  () =>
    call(
      "POST",
      `fieldsets/${held.stored?.id ?? 0}/preview`,
      requestOf(written()),
    ),
  (trial) =>
    showTrial(trial, {
      isNew: !held.stored,
      makeCloze: () =>
        switchToCloze(fields.find((field) => field.text.includes("{{c"))),
      makeBasic: () =>
        enqueue(form, async () => retype(stockType({ cloze: false }))),
    }),
  (message) => {
    find("#hint").textContent = message;
  },
);

addToolbar(switchToCloze);
addAttachments(form, () => held.stored?.id);
addTagCompletion();
submitOnCtrlEnter(form);
onChoice((type) => enqueue(form, async () => retype(type)));
find("#note").addEventListener("input", refresh);

/** @returns {Written} as it stands now */
export function written() {
  const layout = layoutOf(held.texts);
  const slots = held.texts.slots.map((slot, index) => {
    const field = fields[layout.indexOf(index)];
    return field ? { ...slot, text: field.text, stored: field.stored } : slot;
  });
  return {
    ...held,
    texts: { ...held.texts, slots },
    deck: deck.value,
    tags: tags.value,
  };
}

/** @param {Written} next */
export function show(next) {
  const type = choose(next.type.reference, next.type.label);
  held = { ...next, type, texts: laidOut(next.texts, type) };
  deck.defaultValue = soleDeck(held.stored);
  deck.value = held.deck;
  deck.placeholder = held.stored && !deck.defaultValue ? "Several decks" : "";
  tags.defaultValue = held.stored?.tags.join(" ") ?? "";
  tags.value = held.tags;
  showFields(shownSlots(held.texts), type);
  showOcclusion(type.occlusionFields, held.stored?.cards ?? []);
  showTypePanel(held, mapField, mapCard);
  showLinked(held.stored?.linkedTo);
  refresh();
}

/**
 * @param {Note} note
 * @returns {Written} the note as it is saved
 */
export function writtenOf(note) {
  const type = ownTypeOf(note);
  return {
    stored: note,
    ownType: type,
    type,
    texts: savedTexts(type, note.fields),
    cardMap: null,
    deck: soleDeck(note),
    tags: note.tags.join(" "),
  };
}

/**
 * Takes a newer version of the note without drawing its fields again, so that the caret stays.
 * @param {Note} note
 */
export function rebase(note) {
  held = { ...held, stored: note };
  deck.defaultValue = soleDeck(note);
  tags.defaultValue = note.tags.join(" ");
  refresh();
}

/**
 * @param {Written} note
 * @returns {object} the body that previews or saves it
 */
export function requestOf(note) {
  const known = note.stored?.tags ?? [];
  return {
    ...requestFor(note.texts, note.type),
    templateset: note.type.reference,
    cardMap: note.cardMap,
    html: !note.texts.markdown,
    deck: note.deck,
    // People type a comma after a new tag.
    tags: note.tags
      .split(/\s+/)
      .map((tag) => (known.includes(tag) ? tag : tag.replace(/,$/, ""))),
    version: note.stored?.version,
  };
}

/**
 * @param {Written} note
 * @returns {boolean} whether saving it would change its type or leave out text, which only the learner may ask for
 */
export function isRetyped({ ownType, type, texts }) {
  return (
    (ownType !== undefined && ownType.reference !== type.reference) ||
    leftOut(texts).length > 0
  );
}

/** @returns {boolean} */
export function isUnsaved() {
  const note = written();
  return (
    note.texts.slots.some(isChanged) ||
    (note.stored !== undefined &&
      (note.tags !== tags.defaultValue ||
        note.deck !== deck.defaultValue ||
        isRetyped(note)))
  );
}

export function focusField() {
  const picker = find("#no-picture button");
  if (picker.checkVisibility()) picker.focus();
  else fields.find((field) => !field.element.hidden)?.view.focus();
}

/** @param {Choice} type */
function retype(type) {
  const note = written();
  const { ownType, texts } = note;
  show({
    ...note,
    type,
    texts:
      !ownType && isBlank(texts) ? blankTexts(type, texts.markdown) : texts,
    cardMap:
      ownType && ownType.reference !== type.reference
        ? usualCardMap(ownType, type)
        : null,
  });
}

/**
 * @param {number} place
 * @param {number | null} slot
 */
function mapField(place, slot) {
  const note = written();
  show({ ...note, texts: remapped(note.texts, note.type, place, slot) });
}

/**
 * @param {number} place
 * @param {number | null} ordinal
 */
function mapCard(place, ordinal) {
  show({ ...written(), cardMap: assigned(held.cardMap ?? [], place, ordinal) });
}

/**
 * Changes a note that has got its first cloze to the Cloze type.
 * @param {Field | undefined} marked
 */
function switchToCloze(marked) {
  if (!marked || held.type.cloze) return;
  enqueue(form, async () => {
    // Another note or type may have been loaded while this waited.
    const slot = layoutOf(held.texts)[fields.indexOf(marked)];
    if (slot === undefined) return undefined;
    retype(stockType({ cloze: true }));
    // That type hides text only in its first field.
    mapField(0, slot);
    fields[0]?.view.focus();
    fields[0]?.placeCaretInEmptyCloze();
    return "The note type is now Cloze. Each cloze hides its words on a card of its own.";
  });
}

/**
 * @param {Note | undefined} note
 * @returns {string} empty if its cards are in several
 */
function soleDeck(note) {
  const decks = new Set(note?.cards.map((card) => card.deck));
  return decks.size === 1 ? [...decks].join() : "";
}

/** @param {Note["linkedTo"] | undefined} place */
function showLinked(place) {
  Object.assign(find("#linked"), {
    hidden: !place,
    textContent:
      place &&
      `This note is in a linked folder. Edit it in ${place.file}, line ${place.line}.`,
  });
  find("#note").toggleAttribute("disabled", Boolean(place));
  for (const button of findAll("#save, #revert"))
    button.hidden = Boolean(place);
  for (const rich of place ? findAll(".rich") : [])
    rich.contentEditable = "false";
}

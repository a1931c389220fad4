// Saves the changes to a stored note. What is typed meanwhile stays in the editor, and so does all of it if the save fails.

import { ApiError, call } from "../lib/api.js";
import { fields, keepEdits } from "./fields/field-list.js";
import {
  deck,
  isRetyped,
  isUnsaved,
  rebase,
  requestOf,
  show,
  tags,
  written,
  writtenOf,
} from "./note-editor.js";
import {
  isChanged,
  layoutOf,
  shownSlots,
  withPlainBreaks,
} from "./note-texts.js";
import { forgetTags } from "./tag-completion.js";
import { adoptReference } from "./templateset-chooser.js";
import { confirmLeftOut } from "./type-panel.js";

/** @import {Note, Written} from "./note-editor.js" */

const CONFLICT = 409;

/** @type {Note | undefined} the version from elsewhere that the editor was last brought up to */
let conflicting;
/** @type {Written[]} the saves that got no reply, and so may have gone through */
let unanswered = [];

/** @returns {boolean} whether the next save would overwrite a change from elsewhere */
export const isInConflict = () =>
  conflicting !== undefined && conflicting === written().stored;

/** @returns {Promise<number | undefined>} the change to undo, if the note has got another type */
export async function saveNote() {
  const sent = written();
  if (!sent.stored || !isUnsaved()) return undefined;
  confirmLeftOut(sent);
  const route = `fieldsets/${sent.stored.id}`;
  const moving = sent.deck.trim() !== "" && sent.deck !== deck.defaultValue;
  /** @type {Note} */
  let saved;
  try {
    saved = await call("PATCH", route, requestOf(sent));
  } catch (error) {
    if (error instanceof ApiError && error.status === 0) unanswered.push(sent);
    if (!(error instanceof ApiError) || error.status !== CONFLICT) throw error;
    return catchUp(await call("GET", route), error.message);
  }
  settle(saved, sent);
  if (moving) {
    await call("POST", "cards/actions", {
      action: "move",
      value: sent.deck,
      ids: saved.cards.map((card) => card.id),
    });
    rebase({
      ...saved,
      cards: saved.cards.map((card) => ({ ...card, deck: sent.deck })),
    });
  } else if (deck.value === sent.deck) deck.value = deck.defaultValue;
  return saved.change;
}

/**
 * Deals with a note that has changed on the server. If that was a save of our own, the rest is simply saved too.
 * @param {Note} theirs
 * @param {string} refusal
 * @returns {Promise<number | undefined>}
 */
async function catchUp(theirs, refusal) {
  const ours = unanswered.findLast((sent) => isSavedAs(sent, theirs));
  if (ours) {
    settle(theirs, ours);
    return saveNote();
  }
  showWithEdits(theirs, written());
  conflicting = theirs;
  throw new Error(
    `${refusal} Your text is still here, with the other version below it. Save again to keep yours.`,
  );
}

/**
 * @param {Written} sent
 * @param {Note} note
 * @returns {boolean}
 */
function isSavedAs(sent, note) {
  return (
    sent.stored?.id === note.id &&
    JSON.stringify(
      shownSlots(sent.texts).map((slot, place) => [
        sent.type.fieldNames[place],
        slot.text,
      ]),
    ) ===
      JSON.stringify(
        note.fields.map(({ name, text }) => [name, withPlainBreaks(text)]),
      )
  );
}

/**
 * Counts what was sent as saved.
 * @param {Note} saved
 * @param {Written} sent
 */
function settle(saved, sent) {
  unanswered = [];
  forgetTags();
  adoptReference(sent.type, saved.templateset);
  if (tags.value === sent.tags) tags.value = saved.tags.join(" ");
  const now = written();
  if (isRetyped(sent) || isRetyped(now)) {
    // The layouts were made for the old note, so the editor starts again from the new one.
    const slots = now.texts.slots.map((slot, index) => {
      const field = saved.fields[layoutOf(sent.texts).indexOf(index)];
      return {
        ...slot,
        name: field?.name ?? slot.name,
        stored: sent.texts.slots[index]?.text ?? "",
      };
    });
    showWithEdits(saved, { ...now, texts: { ...now.texts, slots } });
    return;
  }
  for (const [place, slot] of shownSlots(sent.texts).entries())
    if (fields[place] && isChanged(slot)) fields[place].stored = slot.text;
  rebase(saved);
}

/**
 * @param {Note} note
 * @param {Written} edited
 */
function showWithEdits(note, edited) {
  show({
    ...writtenOf(note),
    ...(edited.tags !== tags.defaultValue && { tags: edited.tags }),
    ...(edited.deck !== deck.defaultValue && { deck: edited.deck }),
  });
  keepEdits(edited.texts.slots.filter(isChanged));
}

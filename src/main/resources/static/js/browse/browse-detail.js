// The open card, beside the list or on a phone in a sheet over it. Its note is
// saved when the learner moves on, and stays open if that fails.

import {
  form,
  isRetyped,
  isUnsaved,
  show,
  written,
  writtenOf,
} from "../edit/note-editor.js";
import { preferCard } from "../edit/note-preview.js";
import { isInConflict, saveNote } from "../edit/note-saving.js";
import { call, url } from "../lib/api.js";
import { find, table } from "../lib/dom.js";
import { enqueue, guardUnsaved, onSubmit } from "../lib/forms.js";

/** @import {Listed} from "./card-row.js" */

const detail = /** @type {HTMLDialogElement} */ (find("#detail"));
const beside = matchMedia("(min-width: 58rem)");
/** @type {Listed | undefined} the card that was asked for last */
let wanted;
/** @type {Listed | undefined} the card whose note the editor holds */
let shown;
/** Whether an action may have changed the note that the editor holds. */
let stale = false;
/** @type {(change?: number) => void} */
let onSaved = () => {};
let onKept = () => {};

/** @returns {number | undefined} */
export const openCardId = () => wanted?.id;

/** @returns {number | undefined} the card beside the editor's buttons */
export const shownCardId = () => shown?.id;

/**
 * @param {(change?: number) => void} afterSave gets the change to undo, if the note has got another type
 * @param {() => void} whenKept called when a card stays open because its note could not be saved
 */
export function addDetail(afterSave, whenKept) {
  onSaved = afterSave;
  onKept = whenKept;
  guardUnsaved(() => shown !== undefined && isUnsaved());
  onSubmit("#editor", async () => {
    onSaved(await saveNote());
    return "Saved.";
  });
  find("#revert").addEventListener("click", () =>
    enqueue(form, async () => {
      if (shown) await load(shown);
      onSaved();
    }),
  );
  find("#close-detail").addEventListener("click", closeSheet);
  addEventListener("popstate", onBack);
  detail.addEventListener("cancel", (event) => {
    if (event.target === detail) {
      event.preventDefault();
      closeSheet();
    }
  });
  beside.addEventListener("change", () => {
    detail.close();
    if (wanted) showDetail(wanted, shown !== undefined && isUnsaved());
  });
}

/**
 * @param {Listed} card
 * @param {boolean} pressed
 */
export function showDetail(card, pressed) {
  wanted = card;
  if (!beside.matches && !pressed) return;
  enqueue(form, async () => {
    if (wanted !== card) return;
    try {
      if (stale || shown?.id !== card.id) {
        await saveOpenNote();
        await load(card);
      }
    } catch (error) {
      keepShown();
      throw error;
    } finally {
      if (beside.matches) detail.open = true;
      else openSheet();
    }
  });
}

/** @param {{keepPlace: boolean}} options whether the card is to be read afresh when the list comes back, rather than closed */
export function hideDetail({ keepPlace }) {
  if (!keepPlace) wanted = undefined;
  enqueue(form, async () => {
    await saveOpenNote().catch((error) => {
      keepShown();
      throw error;
    });
    stale = true;
    if (!wanted) detail.open = false;
  });
}

function keepShown() {
  wanted = shown;
  onKept();
}

/** @returns {Promise<void>} */
export async function saveOpenNote() {
  // Text that is typed during a save needs another.
  while (shown && isUnsaved()) {
    if (isInConflict())
      throw new Error(
        "This note was changed elsewhere too. Choose Save to keep your version, or Discard.",
      );
    if (isRetyped(written()))
      throw new Error(
        "This note's type has been changed. Choose Save or Discard first.",
      );
    await saveNote();
    onSaved();
  }
}

/** The sheet has an entry in the history, so that a phone's Back closes it. */
function openSheet() {
  if (detail.open) return;
  history.pushState(null, "");
  detail.showModal();
}

export function closeSheet() {
  if (detail.matches(":modal")) history.back();
}

function onBack() {
  if (detail.matches(":modal"))
    enqueue(form, async () => {
      await saveOpenNote().catch((error) => {
        history.pushState(null, "");
        throw error;
      });
      detail.close();
    });
}

/**
 * @param {Listed} card
 * @returns {Promise<void>}
 */
async function load(card) {
  const editor = find("#note");
  // The editor takes no typing while its note is being replaced.
  editor.inert = true;
  const [note, history] = await Promise.all([
    call("GET", `fieldsets/${card.fieldsetId}`),
    call("GET", `cards/${card.id}/history`),
  ]).finally(() => {
    editor.inert = false;
  });
  shown = card;
  stale = false;
  preferCard(card.ordinal);
  show(writtenOf(note));
  find("#charts").setAttribute("href", url(`cards/${card.id}`));
  /** @type {Record<string, string>[]} */
  const rows = history.rows;
  find("#history").replaceChildren(
    rows.length === 0
      ? "Not studied yet."
      : table(
          ["When", "Grade", "Interval"],
          rows.map((row) => [
            row.when ?? "",
            row.event ?? "",
            row.interval ?? "",
          ]),
        ),
  );
}

// The page that edits one note.

import { call, url } from "../lib/api.js";
import { control, find } from "../lib/dom.js";
import { attempt, enqueue, guardUnsaved, onSubmit } from "../lib/forms.js";
import { keepOnLeaving } from "./kept-work.js";
import {
  focusField,
  form,
  isUnsaved,
  show,
  written,
  writtenOf,
} from "./note-editor.js";
import { saveNote } from "./note-saving.js";

/** @import {Note} from "./note-editor.js" */

/** @type {Note} */
const opened = JSON.parse(find("main").dataset.fieldset ?? "");
const route = `fieldsets/${opened.id}`;
const undo = control("#undo");
let trashed = false;

const kept = keepOnLeaving(route, () => (isUnsaved() ? written() : undefined));
show(kept ?? writtenOf(opened));
focusField();
guardUnsaved(() => !trashed && isUnsaved());
if (kept)
  enqueue(form, async () => "These are the changes that you left unsaved.");
find("#discard").hidden = !kept;

onSubmit("#editor", async () => {
  if (trashed) return undefined;
  const change = await saveNote();
  if (change) offerUndo(change, reload);
  else if (!isUnsaved()) goBack();
  return change ? "Saved with its new note type." : "Saved.";
});
find("#back").addEventListener("click", goBack);
find("#discard").addEventListener("click", () => attempt(form, reload));
find("#delete").addEventListener("click", () =>
  attempt(form, async () => {
    const { change } = await call("DELETE", route);
    showTrashed(true);
    offerUndo(change, async () => showTrashed(false));
    return "Moved to the trash.";
  }),
);

/** @returns {Promise<void>} */
async function reload() {
  show(writtenOf(await call("GET", route)));
  find("#discard").hidden = true;
}

/**
 * @param {number} change
 * @param {() => Promise<void>} afterwards
 */
function offerUndo(change, afterwards) {
  undo.hidden = false;
  undo.focus();
  undo.onclick = () =>
    attempt(form, async () => {
      if (
        !trashed &&
        isUnsaved() &&
        !confirm("Undo this, and discard what you have typed since?")
      )
        return undefined;
      const { message } = await call("POST", `changes/${change}/undo`);
      undo.hidden = true;
      await afterwards();
      return message;
    });
}

/** @param {boolean} isTrashed */
function showTrashed(isTrashed) {
  trashed = isTrashed;
  find("#note").hidden = trashed;
  find("#hint").hidden = trashed;
  find("#delete").hidden = trashed;
  find("#save").hidden = trashed || Boolean(opened.linkedTo);
}

function goBack() {
  const back = new URLSearchParams(location.search).get("back") ?? "";
  const list = trashed ? "browse" : `browse?q=nid:${opened.id}`;
  location.assign(url(/^(study|browse|add)\b/.test(back) ? back : list));
}

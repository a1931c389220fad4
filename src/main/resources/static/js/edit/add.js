// The page that adds notes. A note leaves the editor when Add is pressed, so that what is typed next belongs to the next.

import { ApiError, call, messageOf, url } from "../lib/api.js";
import { control, find } from "../lib/dom.js";
import { enqueue, guardUnsaved, onSubmit } from "../lib/forms.js";
import { recall, remember } from "../lib/remembered.js";
import { deckNamed, learnDeck, rememberedDeck } from "./deck-memory.js";
import { keepOnLeaving } from "./kept-work.js";
import {
  deck,
  focusField,
  form,
  isUnsaved,
  requestOf,
  show,
  tags,
  written,
} from "./note-editor.js";
import { blankTexts, isBlank } from "./note-texts.js";
import { forgetTags } from "./tag-completion.js";
import { adoptReference, choose } from "./templateset-chooser.js";
import { confirmLeftOut } from "./type-panel.js";
import { fromTools, release, showWaiting, unsent } from "./unsent-notes.js";

/** @import {Note, Written} from "./note-editor.js" */
/** @import {Unsent} from "./unsent-notes.js" */

const query = new URLSearchParams(location.search);
const writing = control("#writing");
/** @type {Unsent[]} the notes that are on their way */
let sending = [];
/** @type {Unsent[]} the notes that could not be added, or that a tool has left to be finished */
let waiting = [];
/** @type {Unsent | undefined} the one of those that the editor has taken */
let taken;
let lastSent = Promise.resolve();
/** @type {Map<string, string>} the Markdown behind each converted text, which comes back if the learner turns back */
const sources = new Map();

const inEditor = () => (isUnsaved() ? [unsent(written(), taken)] : []);
const { kept = [], underWay = [] } =
  keepOnLeaving("add", () => ({
    kept: [...inEditor(), ...waiting],
    underWay: sending,
  })) ?? {};
guardUnsaved(
  () =>
    isUnsaved() || sending.length > 0 || waiting.some((note) => !note.toolId),
);
start();

writing.addEventListener("change", () => {
  remember("writing", writing.value);
  enqueue(form, () => rewrite(writing.value === "markdown"));
});
onSubmit("#editor", async () => {
  const note = written();
  // A second press during a save is a double press, unless the next note has been typed meanwhile.
  if (isBlank(note.texts) && sending.length > 0) return;
  confirmLeftOut(note);
  const next = unsent(note, taken);
  clear();
  queueSending(next);
});
find("#discard").addEventListener("click", () => {
  if (!confirm("Discard this note?")) return;
  release(taken);
  clear();
});

function start() {
  const type = choose(query.get("type") ?? recall("templateset"));
  writing.value = recall("writing") ?? writing.value;
  show({
    type,
    texts: blankTexts(type, writing.value === "markdown"),
    cardMap: null,
    deck: query.get("deck") ?? rememberedDeck(),
    tags: query.get("tags") ?? "",
  });
  if (query.has("last")) offerLast(Number(query.get("last")));
  setWaiting(kept);
  focusField();
  // A note that had arrived is not added twice, since it is known by its guid.
  underWay.forEach(queueSending);
  enqueue(form, async () => {
    setWaiting([...waiting, ...(await fromTools([...kept, ...underWay]))]);
    const first =
      waiting.find((note) => note.toolId === query.get("unfinished")) ??
      kept[0];
    if (!first || isUnsaved()) return undefined;
    take(first);
    return "This note has not been added yet.";
  });
}

/** @param {Unsent} next */
function queueSending(next) {
  sending.push(next);
  lastSent = lastSent.then(() => send(next));
}

/**
 * @param {Unsent} next
 * @returns {Promise<void>}
 */
async function send(next) {
  const { note, guid, deckId } = next;
  try {
    /** @type {Note} */
    const added = await call("POST", "fieldsets", {
      ...requestOf(note),
      guid,
      deckId,
    });
    adoptReference(note.type, added.templateset);
    remember("templateset", added.templateset);
    const name = learnDeck(added);
    if (deck.value === note.deck && name) deck.value = name;
    forgetTags();
    release(next);
    offerLast(added.id);
    enqueue(form, async () => "Added. You can go on with the next one.");
  } catch (error) {
    if (!isBlank(note.texts)) setWaiting([...waiting, next]);
    if (!isUnsaved()) take(next);
    const lost = error instanceof ApiError && error.status === 0;
    enqueue(form, () =>
      Promise.reject(
        new Error(
          `${messageOf(error)}${lost ? " Your note is still here." : ""}`,
        ),
      ),
    );
  } finally {
    sending = sending.filter((each) => each !== next);
  }
}

/** @param {Unsent} next to be edited; what the editor holds waits in its place */
function take(next) {
  setWaiting([...waiting.filter((each) => each !== next), ...inEditor()]);
  taken = next;
  writing.value = next.note.texts.markdown ? "markdown" : "html";
  find("#discard").hidden = isBlank(next.note.texts);
  show({ ...next.note, deck: deckNamed(next.deckId) ?? next.note.deck });
  focusField();
}

function clear() {
  const note = written();
  taken = undefined;
  find("#discard").hidden = true;
  show({ ...note, texts: blankTexts(note.type, note.texts.markdown) });
  focusField();
}

/** @param {Unsent[]} notes */
function setWaiting(notes) {
  waiting = notes;
  showWaiting(waiting, take);
}

/**
 * Changes the way of writing. Markdown may hold HTML, so only the change to formatted text converts anything.
 * @param {boolean} markdown
 * @returns {Promise<void>}
 */
async function rewrite(markdown) {
  const note = written();
  const editor = find("#note");
  editor.inert = true;
  try {
    const slots = await Promise.all(
      note.texts.slots.map(async (slot) => {
        const rewritten = { ...slot, markdown: markdown && !slot.fixed };
        if (rewritten.markdown)
          return { ...rewritten, text: sources.get(slot.text) ?? slot.text };
        if (!slot.markdown || !slot.text) return rewritten;
        const html = await asHtml(slot.text, note);
        sources.set(html, slot.text);
        return { ...rewritten, text: html };
      }),
    );
    show({ ...note, texts: { ...note.texts, slots, markdown } });
  } finally {
    editor.inert = false;
    writing.value = written().texts.markdown ? "markdown" : "html";
  }
}

/**
 * @param {string} markdown
 * @param {Written} note
 * @returns {Promise<string>}
 */
async function asHtml(markdown, { type }) {
  const place = type.fieldNames.findIndex(
    (name) => !type.occlusionFields.includes(name),
  );
  const { html } = await call("POST", "fieldsets/0/preview", {
    templateset: type.reference,
    fields: { [type.fieldNames[place] ?? ""]: markdown },
  });
  return html[place];
}

/** @param {number} id of the note that was added last, whose editor leads back to this page as it is */
function offerLast(id) {
  const back = `add?${new URLSearchParams({ last: `${id}`, tags: tags.value })}`;
  Object.assign(find("#just-added"), {
    hidden: false,
    href: url(`edit/${id}?${new URLSearchParams({ back })}`),
  });
}

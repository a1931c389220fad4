import { call, messageOf, upload } from "../lib/api.js";
import { control, find, make } from "../lib/dom.js";
import { count } from "../lib/format.js";
import { onSubmit } from "../lib/forms.js";
import { follow } from "../lib/jobs.js";
import { membersOf, zip } from "./folder-upload.js";
import { askForOptions, messages } from "./import-preview.js";
import { linkFolder } from "./linked-folder.js";
import { confirmReplacing } from "./replaced.js";

/**
 * @typedef {object} Report
 * @property {{fieldsets: number, cards: number, reviews: number, media: number}} added
 * @property {{fieldsets: number}} updated
 * @property {{fieldsets: number}} unchanged
 * @property {import("./import-preview.js").Problem[]} problems
 * @property {string[]} notes
 * @property {string} [dayStartsAt]
 */

/**
 * These files have no options and may be large, so they are sent a second time
 * only if they would replace something.
 */
const NO_PREVIEW = /\.(apkg|colpkg|db)$/i;

const input = control("#file");
const folder = control("#folder");
const drop = find("#drop");
let queue = Promise.resolve();

onSubmit("#link form", async ({ path: typed = "", unlink }) => {
  const path = unlink ? "" : typed.trim();
  const outcome = await linkFolder(path);
  control("#link [name=path]").value = path;
  for (const button of ["#study-linked", "#unlink"])
    find(button).hidden = path === "";
  find("#link").scrollIntoView({ behavior: "smooth" });
  return outcome;
});
find("#choose-folder").addEventListener("click", () => folder.click());
folder.addEventListener("change", () => {
  const members = [...(folder.files ?? [])].map((file) => ({
    path: file.webkitRelativePath,
    file,
  }));
  folder.value = "";
  enqueue([() => zip(members, `${members[0]?.path.split("/")[0]}.zip`)]);
});

input.addEventListener("change", () => {
  enqueue(chosenFiles());
  input.value = "";
});
addEventListener("dragover", (event) => {
  event.preventDefault();
  drop.classList.add("over");
});
addEventListener("dragleave", () => drop.classList.remove("over"));
addEventListener("drop", (event) => {
  event.preventDefault();
  drop.classList.remove("over");
  enqueue(
    [...(event.dataTransfer?.items ?? [])]
      .filter((item) => item.kind === "file")
      .map((item) => {
        const entry = item.webkitGetAsEntry();
        const file = /** @type {File} */ (item.getAsFile());
        return async () =>
          entry?.isDirectory
            ? zip(await membersOf(entry), `${entry.name}.zip`)
            : file;
      }),
  );
});
// A file may have been chosen before this script had loaded.
enqueue(chosenFiles());

/** @returns {(() => Promise<File>)[]} */
function chosenFiles() {
  return [...(input.files ?? [])].map((file) => async () => file);
}

/** @param {(() => Promise<File>)[]} sources */
function enqueue(sources) {
  for (const source of sources) queue = queue.then(() => importFile(source));
}

/**
 * @param {() => Promise<File>} source
 * @returns {Promise<void>}
 */
async function importFile(source) {
  try {
    const file = await source();
    const askFirst = NO_PREVIEW.test(file.name);
    const options = askFirst
      ? new URLSearchParams({ name: file.name })
      : await askForOptions(file);
    if (!options) return;
    /** @param {boolean} asks */
    const send = (asks) =>
      follow(find("#upload"), (show) =>
        upload(`imports?${options}&askFirst=${asks}`, file, (done) =>
          show("Uploading", done),
        ),
      );
    const report = await send(askFirst);
    if (!report.wouldReplace) showResult(summary(file.name, report));
    else if (await confirmReplacing(file.name, report.wouldReplace))
      showResult(summary(file.name, await send(false)));
  } catch (error) {
    showResult(
      fill("#refused", {
        reason: messageOf(error),
      }),
    );
  }
}

/** @param {HTMLElement} section */
function showResult(section) {
  find("#results").prepend(section);
  section.focus();
}

/**
 * @param {string} name
 * @param {Report} report
 * @returns {HTMLElement}
 */
function summary(
  name,
  { added, updated, unchanged, problems, notes, dayStartsAt },
) {
  const section = fill("#imported", {
    name,
    cards: added.cards.toLocaleString("en"),
    reviews: added.reviews.toLocaleString("en"),
    media: added.media.toLocaleString("en"),
    fieldsets:
      updated.fieldsets + unchanged.fieldsets > 0
        ? `Of the notes that were here already, ${updated.fieldsets.toLocaleString("en")} updated and ${unchanged.fieldsets.toLocaleString("en")} unchanged.`
        : "",
    problems: [
      problems.length && count(problems.length, "problem"),
      notes.length && count(notes.length, "remark"),
    ]
      .filter(Boolean)
      .join(" and "),
  });
  find("details", section).hidden = problems.length + notes.length === 0;
  find("ul", section).append(...messages({ problems, notes }));
  if (dayStartsAt) offerDayStart(find(".day-start", section), dayStartsAt);
  return section;
}

/**
 * @param {HTMLElement} button
 * @param {string} dayStartsAt
 */
function offerDayStart(button, dayStartsAt) {
  button.textContent = `Start my day at ${dayStartsAt}, as in Anki`;
  button.hidden = false;
  button.onclick = async () => {
    const outcome = await call("PATCH", "settings", { dayStartsAt }).then(
      () => `Your day now starts at ${dayStartsAt}.`,
      messageOf,
    );
    button.replaceWith(make("span", { role: "status" }, outcome));
  };
}

/**
 * @param {string} selector of a template element
 * @param {Record<string, string>} slots
 * @returns {HTMLElement}
 */
function fill(selector, slots) {
  const { content } = /** @type {HTMLTemplateElement} */ (find(selector));
  const section = find("section", document.importNode(content, true));
  for (const [slot, text] of Object.entries(slots))
    find(`[data-slot="${slot}"]`, section).textContent = text;
  return section;
}

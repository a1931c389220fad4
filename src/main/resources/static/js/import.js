import { ApiError, CSRF, call, pause, url } from "./api.js";
import { find } from "./dom.js";
import { count } from "./format.js";

/**
 * @typedef {object} Report
 * @property {{fieldsets: number, cards: number, reviews: number, media: number}} added
 * @property {{fieldsets: number}} updated
 * @property {{fieldsets: number}} unchanged
 * @property {{message: string}[]} problems
 */
/** @typedef {{id: string, stage: string, done: number, report: Report | null, error: string | null}} Job */

const POLL_MS = 150;

const input = /** @type {HTMLInputElement} */ (find("#file"));
const drop = find("#drop");
let queue = Promise.resolve();

input.addEventListener("change", () => {
  enqueue(input.files);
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
  enqueue(event.dataTransfer?.files);
});
// A file may have been chosen before this script had loaded.
enqueue(input.files);

/** @param {FileList | null | undefined} files */
function enqueue(files) {
  for (const file of files ?? []) queue = queue.then(() => importFile(file));
}

/**
 * @param {File} file
 * @returns {Promise<void>}
 */
async function importFile(file) {
  try {
    let job = await upload(file);
    while (!job.report && !job.error) {
      showProgress(job.stage, job.done);
      await pause(POLL_MS);
      job = await call("GET", `imports/${job.id}`);
    }
    showResult(
      job.report
        ? summary(file.name, job.report)
        : fill("#refused", { reason: `${job.error}` }),
    );
  } catch (error) {
    showResult(
      fill("#refused", {
        reason: error instanceof Error ? error.message : `${error}`,
      }),
    );
  }
}

/**
 * Uses XMLHttpRequest, since fetch cannot report the progress of an upload.
 * @param {File} file
 * @returns {Promise<Job>}
 */
function upload(file) {
  showProgress("Uploading", 0);
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open(
      "POST",
      url(`api/v1/imports?${new URLSearchParams({ name: file.name })}`),
    );
    request.setRequestHeader("Content-Type", "application/octet-stream");
    for (const [name, value] of Object.entries(CSRF)) request.setRequestHeader(name, value);
request.responseType = "json";
    request.upload.onprogress = (event) =>
      showProgress("Uploading", event.loaded / (event.total || 1));
    request.onloadend = () => {
      const fallback = `The upload of ${file.name} failed. Check that it is a file and that the server is running.`;
      if (request.status === 202) resolve(request.response);
      else
        reject(
          new ApiError(request.status, request.response?.detail ?? fallback),
        );
    };
    request.send(file);
  });
}

/**
 * @param {string} stage
 * @param {number} done
 */
function showProgress(stage, done) {
  find("#working").hidden = false;
  find("#stage").textContent = `${stage}…`;
  find("#progress").setAttribute("value", `${done}`);
}

/** @param {HTMLElement} section */
function showResult(section) {
  find("#working").hidden = true;
  find("#results").prepend(section);
  section.focus();
}

/**
 * @param {string} name
 * @param {Report} report
 * @returns {HTMLElement}
 */
function summary(name, { added, updated, unchanged, problems }) {
  const section = fill("#imported", {
    name,
    cards: added.cards.toLocaleString("en"),
    reviews: added.reviews.toLocaleString("en"),
    media: added.media.toLocaleString("en"),
    fieldsets: `Fieldsets (notes): ${added.fieldsets} added, ${updated.fieldsets} updated, ${unchanged.fieldsets} unchanged.`,
    problems: `${count(problems.length, "problem")} in the package`,
  });
  find("details", section).hidden = problems.length === 0;
  find("ul", section).append(
    ...problems.map(({ message }) =>
      Object.assign(document.createElement("li"), { textContent: message }),
    ),
  );
  return section;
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

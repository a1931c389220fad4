import { call } from "../lib/api.js";
import { control, find, make } from "../lib/dom.js";
import { count, shortDuration } from "../lib/format.js";
import { attempt, onSubmit } from "../lib/forms.js";
import { follow } from "../lib/jobs.js";
import { reloadSaying, said } from "../lib/reload.js";
import { draw } from "../stats/charts.js";
import "./scheduler-aims.js";
import { judge } from "./scheduler-verdict.js";

/** @typedef {{name: string, fitted: boolean, logLoss: number, calibration: (number | null)[]}} Score */
/** @typedef {{minutes: number, newCards: number, known: number}} Result */

const ranking = find("#ranking");
/** @type {{name: string, typical: number[]}[]} */
const models = JSON.parse(ranking.dataset.models ?? "");
/** @type {Score[]} best first */
let scores = [];
find("#undo").hidden = !said?.change;

const chosen = () =>
  /** @type {HTMLInputElement | null} */ (
    document.querySelector("[name=model]:checked")
  )?.value ?? "";
/** @type {(holder: Element, route: string, body?: object) => Promise<any>} */
const run = (holder, route, body) =>
  follow(holder, () => call("POST", `scheduler/${route}`, body));

ranking.addEventListener("change", showChosen);
// On a phone the details lie below the list, so a tap scrolls to them. A change
// by arrow key does not, so that the keys can move through the list.
ranking.addEventListener("pointerup", ({ target }) => {
  const below =
    find("#chosen").getBoundingClientRect().top >
    ranking.getBoundingClientRect().bottom;
  if (below && target instanceof Element && target.closest("label"))
    setTimeout(() => find("#chosen").scrollIntoView({ behavior: "smooth" }));
});
find("[name=deck]").addEventListener("change", () => showDecision(false));
showChosen();
const verdict = find("#verdict");
attempt(verdict, async () => {
  const evaluation = await run(find("div", verdict), "evaluate").catch(
    (error) => error.message,
  );
  find("div", verdict).remove();
  if (typeof evaluation === "string")
    return `There is no need to change it. ${evaluation}`;
  scores = evaluation.models;
  find("#scored").textContent =
    `Scored on ${count(evaluation.scored, "review")}. A constant has a log loss of ${showRanking().toFixed(3)}.`;
  return judge(scores, verdict.dataset.current ?? "", evaluation.scored);
});

onSubmit("#fit", async ({ back }, form) => {
  const outcome = await (back
    ? call("DELETE", "scheduler/optimize")
    : run(form, "optimize"));
  if (back || outcome.adopted) reloadSaying("#fit output", outcome.message);
  return outcome.message;
});

onSubmit("#simulate", async ({ retention }, form) => {
  const result = await run(form, "simulate", { model: chosen(), retention });
  return `${describe(result)} The target changes only fsrs, hlr and srf.`;
});

onSubmit("#switch", async ({ step, deck, reschedule }, form) => {
  if (step === "undo") {
    const { skipped, message } = await call(
      "POST",
      `changes/${said?.change}/undo`,
    );
    find("#undo").hidden = true;
    return `${skipped > 0 ? message : "The due dates are back as they were."} The model that you switched to stays.`;
  }
  const result = await run(form, `${step}`, {
    model: chosen(),
    deck,
    reschedule: Boolean(reschedule),
  });
  showDecision(step === "preview");
  if (step === "preview") return showPreview(result);
  const others =
    !deck && document.querySelector("#own-models")
      ? " The decks that have a model of their own, listed above, keep it."
      : "";
  return reloadSaying(
    "#switch output",
    `Switched ${deck || "the collection"} to ${chosen()}. ${result.message}${others}`,
    result.change,
  );
});

onSubmit("#own-models", async ({ deck }, form) => {
  await run(form, "switch", { model: "", deck });
  reloadSaying(
    "#switch output",
    `${deck} follows the collection again. Its due dates are as they were.`,
  );
});

/** @returns {number} the log loss of a constant */
function showRanking() {
  const constant =
    scores.find((score) => score.name === "constant")?.logLoss ?? 0;
  for (const score of scores.toReversed()) {
    const row = ranking.querySelector(`[data-model="${score.name}"]`);
    const other = scores.find(
      (each) => each.name === score.name && each !== score,
    );
    const remarks = [
      other &&
        (score.fitted
          ? `fitted to you; ${other.logLoss.toFixed(3)} without`
          : `fitting it to you is no better: ${other.logLoss.toFixed(3)}`),
      score.logLoss > constant && "worse than a constant",
    ];
    row?.lastElementChild?.replaceChildren(
      score.logLoss.toFixed(3),
      ...remarks
        .filter(Boolean)
        .map((remark) => make("small", {}, `${remark}`)),
    );
    if (row) row.parentElement?.prepend(row);
  }
  showChosen();
  return constant;
}

function showChosen() {
  const typical =
    models.find((model) => model.name === chosen())?.typical ?? [];
  if (chosen())
    for (const name of ["#chosen", "#target"])
      find(name).textContent = chosen();
  find("#typical").textContent =
    typical.slice(0, 14).map(shortDuration).join(", ") +
    (typical.length > 14 ? "…" : "");
  find("#simulate output").textContent = "";
  showDecision(false);
  const score = scores.find((each) => each.name === chosen());
  find("#calibration").hidden = !score;
  if (!score) return;
  draw(find("#calibration"), {
    note: "Where the line follows the dashes, the model's predictions came true.",
    across: "Predicted percent",
    unit: "Percent",
    labels: score.calibration.map(
      (_, tenth) => `${10 * tenth}–${10 * tenth + 10}`,
    ),
    series: [
      {
        name: "Remembered",
        kind: "line",
        colour: "accent",
        values: score.calibration,
      },
      {
        name: "Perfect",
        kind: "target",
        colour: "muted",
        values: score.calibration.map((_, tenth) => 10 * tenth + 5),
      },
    ],
  });
}

/** @param {boolean} shown */
function showDecision(shown) {
  for (const selector of ["#month", "#decision", "#confirm"])
    find(selector).hidden = !shown;
  control("[name=reschedule]").checked = false;
}

/**
 * @param {{dueNow: number[], dueIfRescheduled: number[], present: Result, switched: Result}} preview
 * @returns {string}
 */
function showPreview({ dueNow, dueIfRescheduled, present, switched }) {
  draw(find("#month"), {
    note: "Day 0 includes any backlog.",
    across: "Days from today",
    unit: "Cards due",
    labels: dueNow.map((_, day) => `${day}`),
    series: [
      { name: "As they are", kind: "bar", colour: "accent", values: dueNow },
      {
        name: "If rescheduled",
        kind: "line",
        colour: "slow",
        values: dueIfRescheduled,
      },
    ],
  });
  return `A simulated month as it is: ${describe(present)}\nWith ${chosen()}: ${describe(switched)}`;
}

/**
 * @param {Result} result
 * @returns {string}
 */
function describe({ minutes, newCards, known }) {
  return `${count(Math.round(minutes), "minute")} and ${count(Math.round(newCards), "new card")} a day, with ${count(Math.round(known), "card")} known at the end.`;
}

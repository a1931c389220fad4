// Says in a sentence or two what the ranking of the models means for the learner.

import { count } from "../lib/format.js";

/** With fewer reviews, or a smaller lead in log loss, a ranking is mostly chance. */
const FEWEST_REVIEWS = 400;
const CLEAR_LEAD = 0.02;

/**
 * @param {{name: string, fitted: boolean, logLoss: number}[]} scores best first
 * @param {string} current the name of the model in use
 * @param {number} scored the number of reviews
 * @returns {string}
 */
export function judge(scores, current, scored) {
  const name = current === "fsrs" ? "FSRS" : current;
  const reviews = `your latest ${count(scored, "review")}`;
  const best = scores.find((score) => score.name !== "constant");
  const own = scores.find((score) => score.name === current);
  const constant = scores.find((score) => score.name === "constant");
  if (own && constant && own.logLoss > constant.logLoss) {
    const finding = `The one that you use, ${name}, predicted ${reviews} worse than a constant.`;
    if (!best || best.logLoss > constant.logLoss)
      return `${finding} So did every other, so nothing speaks for a switch.`;
    return `${finding} The model ${best.name} did better${scored < FEWEST_REVIEWS ? ", though with so few that may be chance" : ""}. You can preview a switch below.`;
  }
  if (scored < FEWEST_REVIEWS)
    return `Keep the one that you have, ${name}. It takes more than ${reviews} to tell whether another would suit you better.`;
  if (!best || !own || own.logLoss - best.logLoss < CLEAR_LEAD)
    return `Keep the one that you have, ${name}. No other predicted ${reviews} clearly better.`;
  return `The model ${best.name} predicted ${reviews} better than the one that you use, ${current}. You can preview a switch below.`;
}

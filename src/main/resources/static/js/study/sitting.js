// The summary of one sitting. It is kept in the tab, so that the home page can show it after Stop.
import { find } from "../lib/dom.js";
import { count, longDuration } from "../lib/format.js";

const KEY = "reprise.sitting";

/** @type {{grade: string, viewTimeMs: number}[]} */
const answers = [];

/** @param {{grade: string, viewTimeMs: number}} answer */
export function noteAnswer({ grade, viewTimeMs }) {
  // The time is capped as the server caps it, so that a break is not called study.
  const most = 1000 * Number(find("#study").dataset.maxViewTime);
  answers.push({ grade, viewTimeMs: Math.min(viewTimeMs, most) });
}

export function noteUndo() {
  answers.pop();
}

/** @returns {string} empty before the first answer */
export function summary() {
  if (answers.length === 0) return "";
  const seconds =
    answers.reduce((sum, answer) => sum + answer.viewTimeMs, 0) / 1000;
  const passed = answers.filter((answer) => answer.grade !== "fail").length;
  return `You gave ${count(answers.length, "answer")} in ${longDuration(seconds)}, and passed ${Math.round((100 * passed) / answers.length)}%.`;
}

export function leaveSummary() {
  try {
    sessionStorage.setItem(KEY, summary());
  } catch {
    // Storage is blocked, so the home page shows no summary.
  }
}

/** @returns {string} the summary that the study page left, which is then removed */
export function takeSummary() {
  try {
    const left = sessionStorage.getItem(KEY) ?? "";
    sessionStorage.removeItem(KEY);
    return left;
  } catch {
    return "";
  }
}

// Carries a message across the reload that shows what an action has changed.

import { find } from "./dom.js";

/**
 * @param {string} selector of the output that will show the message
 * @param {string} message
 * @param {number} [change] the id of the change, if it can be undone
 */
export function reloadSaying(selector, message, change) {
  history.replaceState({ said: { selector, message, change } }, "");
  location.reload();
}

/** @type {{selector: string, message: string, change?: number} | undefined} what the page said before it was loaded again */
export const said = history.state?.said;

if (said) {
  const output = find(said.selector);
  output.textContent = said.message;
  output.closest("details")?.setAttribute("open", "");
  history.replaceState(null, "");
}

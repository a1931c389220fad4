// Keeps unsaved work for as long as the tab is open, since a phone's browser does not ask before it leaves a page.

import { KEY_SUFFIX } from "../lib/account.js";

/**
 * @template Work
 * @param {string} name
 * @param {() => Work | undefined} unsaved gives what to keep whenever the page is left
 * @returns {Work | undefined} what was kept on the last visit
 */
export function keepOnLeaving(name, unsaved) {
  const key = `reprise.unsaved.${name}${KEY_SUFFIX}`;
  const keep = () => {
    const work = unsaved();
    try {
      sessionStorage.removeItem(key);
      if (work) sessionStorage.setItem(key, JSON.stringify(work));
    } catch {
      // Storage is blocked or full, which leaves the browser's question before leaving.
    }
  };
  addEventListener("pagehide", keep);
  document.addEventListener("visibilitychange", keep);
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

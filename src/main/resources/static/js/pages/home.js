import "../decks/deck-actions.js";
import { call, url } from "../lib/api.js";
import { zoneToOffer } from "../lib/browser-zone.js";
import { onSubmit } from "../lib/forms.js";
import { prepareFully, sendLeftovers, showStatus } from "../offline/upkeep.js";
import { actionFor, isSpokenFor, showKeys } from "../study/keys.js";

import "../stats/charts.js";
import { find } from "../lib/dom.js";
import { takeSummary } from "../study/sitting.js";

const STALE_AFTER_MS = 60_000;

const summary = takeSummary();
Object.assign(find("#sitting"), { textContent: summary, hidden: !summary });

addEventListener("keydown", (event) => {
  if (isSpokenFor(event)) return;
  const action = actionFor(event);
  if (action === "space") {
    event.preventDefault();
    if (!event.repeat) location.assign(url("study"));
  } else if (action === "help") {
    showKeys();
  }
});

// The URL's fragment is removed after loading, so that its notice does not
// appear again on reload.
addEventListener("load", () =>
  history.replaceState(null, "", location.pathname),
);

// A tab left open overnight should not show yesterday's figures.
const loadedAt = Date.now();
document.addEventListener("visibilitychange", () => {
  if (
    !document.hidden &&
    !document.querySelector("dialog[open]") &&
    Date.now() - loadedAt > STALE_AFTER_MS
  )
    location.reload();
});

/** @param {string} text */
const sayOffline = (text) => showStatus(find("#offline-status"), text);
sayOffline("");
sendLeftovers().then((sent) =>
  sent ? location.reload() : prepareFully(sayOffline),
);

// A collection that was filled from the command line has missed the welcome page's question.
const { present } = find("#zone").dataset;
const timeZone = present && zoneToOffer(present);
if (timeZone) {
  find("#zone button").textContent = `Use ${timeZone}`;
  find("#zone").hidden = false;
  onSubmit("#zone", async () => {
    await call("PATCH", "settings", { timeZone });
    location.reload();
  });
}

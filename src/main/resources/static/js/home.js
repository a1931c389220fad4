import { url } from "./api.js";
import { actionFor, isSpokenFor, showKeys } from "./keys.js";
import { flush, unsent } from "./outbox.js";

const STALE_AFTER_MS = 60_000;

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

// A tab left open overnight should not show yesterday's figures.
const loadedAt = Date.now();
document.addEventListener("visibilitychange", () => {
  if (!document.hidden && Date.now() - loadedAt > STALE_AFTER_MS)
    location.reload();
});

if (unsent().length > 0) {
  flush(() => {}).then(() => location.reload());
}

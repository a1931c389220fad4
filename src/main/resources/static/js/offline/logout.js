// Logging out clears the cards from this browser. Answers that cannot be sent stay, after a warning.

import { find } from "../lib/dom.js";
import { count } from "../lib/format.js";
import { remember } from "../lib/remembered.js";
import { flush, unsentCount } from "./outbox.js";
import { dropPack } from "./pack-store.js";

const form = /** @type {HTMLFormElement} */ (find("#logout"));

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  await flush().catch(() => {});
  const waiting = unsentCount();
  if (
    waiting > 0 &&
    !confirm(
      `${count(waiting, "answer")} could not be sent. They stay in this browser until you log in here again. Log out all the same?`,
    )
  )
    return;
  await dropPack();
  remember("logged out", `${Date.now()}`);
  form.submit();
});

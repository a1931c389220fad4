// Makes the key for a tool that speaks AnkiConnect, and shows what to paste into it.

import { call, url } from "../lib/api.js";
import { find, make } from "../lib/dom.js";
import { onSubmit } from "../lib/forms.js";
import { refreshTokens } from "./settings-tokens.js";

const ADDRESS = new URL(url("anki-connect"), location.href).href;

onSubmit(".tool", async (_, form) => {
  const name = form.dataset.tool ?? "";
  const button = find("button", form);
  if (button.dataset.replaces === "true") {
    if (
      !confirm(
        `The key that ${name} has now will stop working. Make a new one?`,
      )
    )
      return;
    await call("DELETE", `tokens?${new URLSearchParams({ name })}`);
  }
  const { token } = await call("POST", "tokens", { name });
  await refreshTokens();
  button.dataset.replaces = "true";
  button.textContent = "Make a new key";
  const boxes =
    name === "Yomitan"
      ? [
          box("AnkiConnect server address", ADDRESS),
          box("API key, an advanced setting", token),
        ]
      : [box("AnkiConnect URL", `${ADDRESS}/${token}`)];
  form.querySelector(".stack")?.remove();
  form.append(make("div", { className: "stack" }, ...boxes));
  return `Paste this into ${name}'s Anki settings. It is shown only this once.`;
});

/**
 * @param {string} label
 * @param {string} value
 * @returns {HTMLElement} a box whose text is selected by a click
 */
function box(label, value) {
  const input = make("input", { value, readOnly: true });
  input.addEventListener("focus", () => input.select());
  return make("label", { className: "field" }, label, input);
}

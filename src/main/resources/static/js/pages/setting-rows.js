// Saves each setting on the page as soon as it changes.

import { linkFolder } from "../import/linked-folder.js";
import { call } from "../lib/api.js";
import { control } from "../lib/dom.js";
import { enqueue } from "../lib/forms.js";

for (const row of document.querySelectorAll("[data-setting]")) {
  if (!(row instanceof HTMLElement)) continue;
  const input = control("input, select", row);
  input.addEventListener("change", () =>
    enqueue(row, async () => {
      const value =
        input.type === "number" && input.value
          ? `${input.value} minutes`
          : input.value;
      if (input.name === "decks") return linkFolder(value);
      /** @type {{settings: {key: string, warning: string | null}[]}} */
      const { settings } = await call("PATCH", "settings", {
        [input.name]: value,
      }).catch((error) => {
        throw new Error(error.message.replace(input.name, "This"));
      });
      if (input.name === "theme" || input.name === "aim") location.reload();
      const warning = settings.find(({ key }) => key === input.name)?.warning;
      if (warning)
        throw new Error(`Saved, but it will not work yet. ${warning}`);
      return value ? "Saved." : "Back to the default.";
    }),
  );
}

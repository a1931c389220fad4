// Lists the tokens for scripts, each with a way to revoke it.
import { call } from "../lib/api.js";
import { find, make } from "../lib/dom.js";
import { onSubmit } from "../lib/forms.js";

const list = find("#tokens [data-names]");

showTokens(JSON.parse(list.dataset.names ?? "[]"));

onSubmit("#new-token", async (values, form) => {
  const { token } = await call("POST", "tokens", values);
  form.reset();
  await refreshTokens();
  return `The token for ${values.name} is shown only this once:\n${token}`;
});

onSubmit("#tokens", async (values) => {
  await call("DELETE", `tokens?${new URLSearchParams(values)}`);
  location.reload();
});

/** @returns {Promise<void>} A failure is passed over, so that it cannot hide a token that is shown only once. */
export function refreshTokens() {
  return call("GET", "tokens").then(
    ({ tokens }) => showTokens(tokens),
    () => {},
  );
}

/** @param {string[]} names */
function showTokens(names) {
  find("#tokens").hidden = names.length === 0;
  list.replaceChildren(
    ...names.map((name) =>
      make(
        "div",
        { className: "revoke title-bar" },
        make("bdi", {}, name),
        make("button", { name: "name", value: name }, "Revoke"),
      ),
    ),
  );
}

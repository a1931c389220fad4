import "./setting-rows.js";
import { call } from "../lib/api.js";
import { find, findAll } from "../lib/dom.js";
import { attempt, onSubmit } from "../lib/forms.js";
import { reloadSaying } from "../lib/reload.js";

const OUTCOME = "#users output";
const dialog = /** @type {HTMLDialogElement} */ (find("#reset"));

/** @param {string} name */
const routeOf = (name) => `users/${encodeURIComponent(name)}`;

onSubmit("#add-user", async ({ name, password, admin }) => {
  await call("POST", "users", {
    name,
    password: password || null,
    admin: Boolean(admin),
  });
  reloadSaying(OUTCOME, `Added ${name}.`);
});

onSubmit("#reset form", async ({ password }) => {
  const name = find("bdi", dialog).textContent;
  await call("PATCH", routeOf(name), { password });
  reloadSaying(OUTCOME, `${name} has the new password.`);
});
find("#cancel-reset").addEventListener("click", () => dialog.close());

for (const row of findAll("[data-name]"))
  row.addEventListener("click", ({ target }) => {
    const does = target instanceof HTMLElement && target.dataset.does;
    if (does) attempt(find("#users"), () => act(does, row.dataset.name ?? ""));
  });

/**
 * @param {string} does
 * @param {string} name
 * @returns {Promise<void>}
 */
async function act(does, name) {
  if (does === "reset") {
    find("bdi", dialog).textContent = name;
    /** @type {HTMLFormElement} */ (find("form", dialog)).reset();
    find("output", dialog).textContent = "";
    dialog.showModal();
  } else if (does !== "remove") {
    await call("PATCH", routeOf(name), { disabled: does === "disable" });
    reloadSaying(OUTCOME, `${name} is ${does}d.`);
  } else if (
    confirm(
      `Remove ${name}? An archive of their cards, media and progress stays on the server.`,
    )
  ) {
    const { archive } = await call("DELETE", routeOf(name));
    reloadSaying(OUTCOME, `Removed ${name}. Their archive is ${archive}`);
  }
}

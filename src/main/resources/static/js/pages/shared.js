import { confirmReplacing } from "../import/replaced.js";
import { call } from "../lib/api.js";
import { control, find, findAll } from "../lib/dom.js";
import { count } from "../lib/format.js";
import { attempt } from "../lib/forms.js";
import { follow } from "../lib/jobs.js";
import { reloadSaying } from "../lib/reload.js";

/** @type {Record<string, (id: string) => Promise<string>>} each gives what to say afterwards */
const ACTIONS = {
  offer: () => offer(control("#deck").value),
  renew: (id) => offer(id.slice(id.indexOf(".") + 1)),
  withdraw: async (id) => {
    await call("DELETE", `shared-decks/${id}`);
    return "Withdrawn. Those who have taken it keep it.";
  },
  take: async (id) => {
    /** @param {boolean} askFirst */
    const take = (askFirst) =>
      follow(find("#others"), () =>
        call("POST", `shared-decks/${id}/take?askFirst=${askFirst}`),
      );
    const report = await take(true);
    if (
      report.wouldReplace &&
      !(await confirmReplacing("the shared deck", report.wouldReplace))
    )
      return "Nothing was changed.";
    const { added, updated, notes, problems } = report.wouldReplace
      ? await take(false)
      : report;
    return [
      `${count(added.cards, "card")} added, and ${count(updated.fieldsets, "note")} corrected.`,
      ...notes,
      ...problems.map((/** @type {{message: string}} */ each) => each.message),
    ].join("\n");
  },
};

for (const panel of findAll("#own, #others"))
  panel.addEventListener("click", ({ target }) => {
    if (!(target instanceof HTMLElement)) return;
    const action = ACTIONS[target.dataset.does ?? ""];
    const id = target.closest("[data-id]")?.getAttribute("data-id") ?? "";
    if (action)
      attempt(panel, async () =>
        reloadSaying(`#${panel.id} output`, await action(id)),
      );
  });

/**
 * @param {string} deckId
 * @returns {Promise<string>}
 */
async function offer(deckId) {
  await call("POST", "shared-decks", { deckId: Number(deckId) });
  return "The others can take it now.";
}

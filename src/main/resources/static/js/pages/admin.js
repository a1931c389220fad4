import "./setting-rows.js";
import { call, upload } from "../lib/api.js";
import { control, find, findAll } from "../lib/dom.js";
import { download, sharesFiles } from "../lib/download.js";
import { count } from "../lib/format.js";
import { attempt, onSubmit } from "../lib/forms.js";
import { follow } from "../lib/jobs.js";

const panel = find("#restore");
const picker = control("#backup-file");

onSubmit("#fix", async (_, form) => {
  const { summary } = await follow(form, () => call("POST", "fix/job"));
  return summary.join("\n");
});

for (const button of findAll("[data-backup]"))
  button.addEventListener("click", () =>
    restore(`the backup of ${button.dataset.time}`, () =>
      call(
        "POST",
        `backups/${encodeURIComponent(button.dataset.backup ?? "")}/restore`,
      ),
    ),
  );
for (const link of sharesFiles ? findAll("[data-download]") : [])
  link.addEventListener("click", (event) => {
    event.preventDefault();
    const holder = /** @type {HTMLElement} */ (link.closest(".panel"));
    attempt(holder, () => download(link.getAttribute("href") ?? "", holder));
  });
find("#choose-backup").addEventListener("click", () => picker.click());
picker.addEventListener("change", () => {
  const [file] = picker.files ?? [];
  picker.value = "";
  if (file)
    restore(file.name, (show) =>
      upload(
        `restore?${new URLSearchParams({ name: file.name })}`,
        file,
        (done) => show("Uploading", done),
      ),
    );
});

// The history entry carries the result across the reload that brings the new list.
find("output", panel).textContent = history.state?.restored ?? "";
find("#undo").hidden = !history.state?.restored;
find("#undo").addEventListener("click", () =>
  find("[data-occasion=restore]").click(),
);
addEventListener("load", () =>
  history.replaceState(null, "", location.pathname),
);

/**
 * @param {string} name
 * @param {Parameters<typeof follow>[1]} start
 */
function restore(name, start) {
  if (
    !confirm(
      `Replace all your cards and progress with ${name}? An archive also brings its settings. How things are now is kept as a backup.`,
    )
  )
    return;
  attempt(panel, async () => {
    const { cards, reviews } = await follow(find(".actions", panel), start);
    history.replaceState(
      {
        restored: `Restored ${name}, with ${count(cards, "card")} and ${count(reviews, "review")}.${name.endsWith(".db") ? " Pictures and sounds are only in an archive." : ""}`,
      },
      "",
    );
    location.reload();
  });
}

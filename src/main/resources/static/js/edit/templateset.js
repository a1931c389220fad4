// The editor of a templateset: its fields, its templates and its style.

import { preview } from "../card/preview.js";
import { ApiError, call, latest, url } from "../lib/api.js";
import { control, find, make } from "../lib/dom.js";
import { describeEffect } from "../lib/format.js";
import {
  attempt,
  guardUnsaved,
  onSubmit,
  submitOnCtrlEnter,
} from "../lib/forms.js";

/** @typedef {{name: string, from: number | null}} Field */
/** @typedef {Field & {front: string, back: string}} Template */

const PLAIN_SIDES = {
  front: "{{Front}}",
  back: "{{FrontSide}}\n<hr id=answer>\n{{Back}}",
};
const CLOZE_SIDES = {
  front: "{{cloze:Front}}",
  back: "{{cloze:Front}}\n<hr id=answer>\n{{Back}}",
};

const form = /** @type {HTMLFormElement} */ (find("#editor"));
const reference = form.dataset.reference ?? "";
const route = `templatesets/${encodeURIComponent(reference)}`;
/** @type {{name: string, cloze: boolean, css: string, fields: Field[], templates: Template[], version: number}} */
const draft = JSON.parse(form.dataset.draft ?? "");
if (!reference) {
  draft.name = "";
  for (const item of [...draft.fields, ...draft.templates]) item.from = null;
}
let saved = JSON.stringify(draft);
let shown = Math.min(
  Number(location.hash.slice(1)) || 0,
  draft.templates.length - 1,
);
const chooser = control("#template");

const refresh = latest(
  () =>
    call(
      "POST",
      `templatesets/preview?${new URLSearchParams({ set: reference })}`,
      { ...draft, name: draft.name || "New" },
    ),
  ({ cards }) => {
    const card = cards[shown] ?? cards[0];
    preview(card);
    find("#hint").textContent = card.fault ?? "";
  },
  (message) => {
    find("#hint").textContent = message;
  },
);

control("#name").value = draft.name;
control("#css").value = draft.css;
showFields();
showTemplate();
submitOnCtrlEnter(form);
guardUnsaved(() => JSON.stringify(draft) !== saved);

form.addEventListener("input", ({ target }) => {
  const { id, value, checked } = /** @type {HTMLInputElement} */ (target);
  const template = draft.templates[shown];
  if (id === "name" || id === "css") draft[id] = value;
  else if (id === "is-cloze") setCloze(checked);
  else if (template && (id === "front" || id === "back")) template[id] = value;
  else if (template && id === "template-name") template.name = value;
  else if (id === "template") showTemplate(Number(value));
  refresh();
});

find("#add-field").addEventListener("click", () => {
  draft.fields.push({ name: `Field ${draft.fields.length + 1}`, from: null });
  showFields();
  control("#fields li:last-child input").select();
});
find("#add-template").addEventListener("click", () => {
  const [first, second = first] = draft.fields.map((field) => field.name);
  draft.templates.push({
    name: `Card ${draft.templates.length + 1}`,
    front: `{{${second}}}`,
    back: `{{FrontSide}}\n<hr id=answer>\n{{${first}}}`,
    from: null,
  });
  showTemplate(draft.templates.length - 1);
});
find("#remove-template").addEventListener("click", () => {
  draft.templates.splice(shown, 1);
  showTemplate(0);
});
document.querySelector("#copy")?.addEventListener("click", () =>
  attempt(form, async () => {
    if (JSON.stringify(draft) !== saved)
      throw new Error(
        "Save your changes first, since the copy is of what is saved.",
      );
    const { id } = await call("POST", `${route}/copy`);
    location.assign(url(`admin/templateset?set=${id}&copied`));
  }),
);
document.querySelector("#delete")?.addEventListener("click", () =>
  attempt(form, async () => {
    await call("DELETE", route);
    leaveFor("admin/templatesets");
  }),
);

onSubmit("#editor", async () => {
  try {
    const effect =
      reference &&
      describeEffect(
        (await call("PATCH", `${route}?dryRun=true`, draft)).effect,
      );
    if (effect && !confirm(`${effect} Save it?`)) return "Nothing was saved.";
    // The page is loaded again afterwards, so nothing may be typed meanwhile.
    form.inert = true;
    const { id } = await (reference
      ? call("PATCH", route, draft)
      : call("POST", "templatesets", draft));
    leaveFor(`admin/templateset?set=${id}&saved=${Date.now()}#${shown}`);
    return "Saved.";
  } catch (error) {
    form.inert = false;
    if (!(error instanceof ApiError) || error.status !== 409) throw error;
    throw new Error(
      `${error.message} Your text is still here: open the page in another tab, and copy it across.`,
    );
  }
});
if (new URLSearchParams(location.search).has("saved"))
  find("output", form).textContent = "Saved.";

if (new URLSearchParams(location.search).has("copied")) {
  find("output", form).textContent =
    "This is the copy. It has no notes yet; Browse can change the type of yours.";
  control("#name").select();
}

/** @param {boolean} cloze Templates that have not been edited follow the choice. */
function setCloze(cloze) {
  const [from, to] = cloze
    ? [PLAIN_SIDES, CLOZE_SIDES]
    : [CLOZE_SIDES, PLAIN_SIDES];
  draft.cloze = cloze;
  for (const template of draft.templates)
    for (const side of /** @type {const} */ (["front", "back"]))
      if (template[side] === from[side]) template[side] = to[side];
  showTemplate();
}

/** @param {string} path */
function leaveFor(path) {
  saved = JSON.stringify(draft);
  location.replace(url(path));
}

function showFields() {
  find("#fields").replaceChildren(
    ...draft.fields.map((field, place) => {
      const input = make("input", {
        value: field.name,
        required: true,
        ariaLabel: `Name of field ${place + 1}`,
      });
      input.addEventListener("input", () => {
        field.name = input.value;
      });
      const up = () =>
        draft.fields.splice(place - 1, 0, ...draft.fields.splice(place, 1));
      return make(
        "li",
        {},
        input,
        fieldButton("Up", place === 0, up),
        fieldButton("Remove", draft.fields.length === 1, () =>
          draft.fields.splice(place, 1),
        ),
      );
    }),
  );
  refresh();
}

/**
 * @param {string} label
 * @param {boolean} disabled
 * @param {() => void} action
 * @returns {HTMLElement}
 */
function fieldButton(label, disabled, action) {
  return make(
    "button",
    {
      type: "button",
      className: "quiet",
      disabled,
      onclick: () => {
        action();
        showFields();
        find("#add-field").focus();
      },
    },
    label,
  );
}

/** @param {number} [place] */
function showTemplate(place = shown) {
  shown = place;
  chooser.replaceChildren(
    ...draft.templates.map((each, index) =>
      make(
        "option",
        { value: `${index}`, selected: index === shown },
        each.name,
      ),
    ),
  );
  control("#template-name").value = draft.templates[shown]?.name ?? "";
  control("#front").value = draft.templates[shown]?.front ?? "";
  control("#back").value = draft.templates[shown]?.back ?? "";
  control("#remove-template").disabled = draft.templates.length < 2;
  refresh();
}

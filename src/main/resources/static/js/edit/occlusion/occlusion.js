// The editor of an image occlusion, which stands in for the note's fields of masks and picture.

import { control, find } from "../../lib/dom.js";
import { parse } from "../fields/editable-html.js";
import { fields } from "../fields/field-list.js";
import { mediaUrl } from "../fields/media.js";
import { addGestures } from "./mask-gestures.js";
import { drawMasks, focusMask, placeAt, surface } from "./mask-view.js";
import { group, readMasks, setBox, ungroup, writeMasks } from "./masks.js";

/** @import {Field} from "../fields/field.js" */
/** @import {Sheet} from "./mask-gestures.js" */
/** @import {Mask, OwnCard} from "./masks.js" */

/** Ordinals from here up belong to the cards of templates that were removed. */
const FIRST_RETIRED = 1000;

const holder = find("#occlusion");
const hideAll = control("#hide-all");
/** @type {Field | undefined} */
let maskField;
/** @type {Field | undefined} */
let pictureField;
/** @type {OwnCard[]} */
let cards = [];
/** @type {string[]} the earlier texts of the masks, for Undo */
let earlier = [];
let rest = "";
let highest = 0;

/** @type {Sheet} */
const sheet = { masks: [], selected: new Set(), addMask, draw, commit };
const asked = () => [...sheet.selected].filter((mask) => mask.number !== "0");
const nextNumber = () => `${++highest}`;

/** @type {Record<string, () => void>} */
const actions = {
  picture: () => find("#picture-file").click(),
  add: () => {
    const offset = 0.05 + 0.06 * (sheet.masks.length % 12);
    setBox(addMask(), { left: offset, top: offset, width: 0.2, height: 0.12 });
    commit();
    find("button:last-child", surface).focus();
  },
  group: () => {
    group(asked(), cards);
    commit();
  },
  ungroup: () => {
    for (const number of new Set(asked().map((mask) => mask.number)))
      ungroup(number, sheet.masks, nextNumber);
    commit();
  },
  remove: () => {
    sheet.masks = sheet.masks.filter((mask) => !sheet.selected.has(mask));
    sheet.selected.clear();
    commit();
  },
  undo: () => {
    const text = earlier.pop();
    if (maskField && text !== undefined) {
      maskField.text = text;
      load();
      announce();
    }
  },
};

addGestures(sheet);
holder.addEventListener("click", ({ target }) => {
  if (target instanceof HTMLElement) actions[target.dataset.masks ?? ""]?.();
});
surface.addEventListener("keydown", (event) => {
  const focused = sheet.masks[placeAt(event.target)];
  if (event.key === "Delete" || event.key === "Backspace") {
    if (focused && !sheet.selected.has(focused))
      sheet.selected = new Set([focused]);
    actions.remove?.();
  } else if (event.key === "z" && (event.ctrlKey || event.metaKey))
    actions.undo?.();
  else return;
  event.preventDefault();
  // The buttons are reused, so the focus would otherwise land on another mask or be lost.
  focusMask(-1);
});
for (const mode of [hideAll, control("#hide-one")])
  mode.addEventListener("change", () => {
    sheet.masks.forEach(applyMode);
    commit();
  });

/**
 * @param {string[]} names of the fields of masks and picture; empty for another kind of note
 * @param {OwnCard[]} ownCards
 */
export function showOcclusion(names, ownCards) {
  [maskField, pictureField] = names.map((name) =>
    fields.find((field) => field.name === name),
  );
  holder.hidden = !maskField;
  cards = ownCards;
  earlier = [];
  // A new mask must not take over the card, and so the progress, of one that was removed.
  highest = Math.max(
    0,
    ...cards
      .filter((card) => card.ordinal < FIRST_RETIRED)
      .map((card) => card.ordinal + 1),
  );
  load();
}

/**
 * @param {boolean} aimedAtField
 * @returns {boolean} whether a picture that arrives is the one to cover
 */
export function wantsPicture(aimedAtField) {
  return Boolean(pictureField) && (!aimedAtField || !pictureName());
}

/** @param {string} name of a stored picture */
export function setPicture(name) {
  if (pictureField)
    pictureField.text = `<img src="${name.replaceAll("&", "&amp;")}">${pictureField.text.replace(/<img\b[^>]*>/i, "")}`;
  load();
  announce();
}

function load() {
  ({ masks: sheet.masks, rest } = readMasks(maskField?.text ?? ""));
  sheet.selected.clear();
  highest = Math.max(
    highest,
    ...sheet.masks.flatMap((mask) => mask.number.split(",").map(Number)),
  );
  if (sheet.masks.length > 0)
    control(
      sheet.masks.some((mask) => mask.properties.oi === "1")
        ? "#hide-all"
        : "#hide-one",
    ).checked = true;
  const name = pictureName();
  find("#no-picture").hidden = Boolean(name);
  find("#masking").hidden = !name;
  if (name) find("#picture img").setAttribute("src", mediaUrl(name));
  draw();
}

/** @returns {string | null | undefined} */
function pictureName() {
  return parse(pictureField?.text ?? "")
    .querySelector("img")
    ?.getAttribute("src");
}

/** @returns {Mask} a selected mask that has no place yet */
function addMask() {
  const mask = {
    number: nextNumber(),
    shape: control("#mask-shape").value,
    properties: {},
  };
  setBox(mask, { left: 0, top: 0, width: 0, height: 0 });
  applyMode(mask);
  sheet.masks.push(mask);
  sheet.selected = new Set([mask]);
  return mask;
}

/** @param {Mask} mask */
function applyMode(mask) {
  if (hideAll.checked) mask.properties.oi = "1";
  else delete mask.properties.oi;
}

function draw() {
  drawMasks(sheet.masks, sheet.selected);
  const numbers = new Set(asked().map((mask) => mask.number));
  const possible = {
    group: numbers.size > 1,
    ungroup:
      sheet.masks.filter((mask) => numbers.has(mask.number)).length >
      numbers.size,
    remove: sheet.selected.size > 0,
    undo: earlier.length > 0,
  };
  for (const [action, enabled] of Object.entries(possible))
    control(`[data-masks=${action}]`).disabled = !enabled;
}

function commit() {
  if (!maskField) return;
  earlier.push(maskField.text);
  maskField.text = writeMasks(sheet.masks) + rest;
  draw();
  announce();
}

/** Tells the editor that the note has changed, as typing would. */
function announce() {
  holder.dispatchEvent(new Event("input", { bubbles: true }));
}

// Ticks cards, singly or by range, and moves through the list with the arrow keys.

import { control, find, findAll } from "../lib/dom.js";

const all = control("#all");
const everyMatch = control("#every-match");
const list = find("#cards");
/** The row at which a range starts. */
let anchor = 0;
let matches = 0;

const boxes = () => [...list.querySelectorAll("input")];
/** @param {EventTarget | null} target */
const placeOf = (target) =>
  findAll("tr", list).findIndex(
    (row) => target instanceof Node && row.contains(target),
  );

/** @returns {number[]} */
export const chosenIds = () =>
  boxes()
    .filter((box) => box.checked)
    .map((box) => Number(box.value));

/** @returns {boolean} whether an action is meant for all matches rather than for the ticked cards */
export const choosesEveryMatch = () => everyMatch.checked;

/** @param {(place: number, pressed: boolean) => void} open shows a row's card; it was pressed, or else reached by an arrow key */
export function addSelection(open) {
  everyMatch.addEventListener("change", showSelection);
  all.addEventListener("change", () => {
    for (const box of boxes()) box.checked = all.checked;
    showSelection();
  });
  list.addEventListener("click", ({ target, shiftKey, ctrlKey, metaKey }) => {
    const place = placeOf(target);
    const box = boxes()[place];
    if (!box || !(target instanceof Element)) return;
    if (shiftKey) {
      tickRange(place, target !== box || box.checked);
      return;
    }
    anchor = place;
    if (target !== box && (ctrlKey || metaKey || target.contains(box)))
      box.checked = !box.checked;
    else if (target !== box) {
      focusRow(place);
      open(place, true);
    }
    showSelection();
  });
  list.addEventListener("keydown", (event) => {
    const from = placeOf(event.target);
    const to = {
      ArrowDown: from + 1,
      ArrowUp: from - 1,
      Home: 0,
      End: boxes().length - 1,
    }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    if (to < 0) find("#search").focus();
    if (!boxes()[to]) return;
    if (event.shiftKey) {
      tickRange(from, false);
      tickRange(to, true);
    } else anchor = to;
    focusRow(to);
    open(to, false);
  });
  find("#search").addEventListener("keydown", (event) => {
    if (event.key !== "ArrowDown" || event.isComposing || boxes().length === 0)
      return;
    event.preventDefault();
    anchor = 0;
    focusRow(0);
    open(0, false);
  });
}

/** @param {number[]} ids the cards to tick in a list that has just been drawn */
export function resetSelection(ids) {
  for (const box of boxes()) box.checked = ids.includes(Number(box.value));
  if (ids.length === 0)
    anchor = Math.max(0, placeOf(list.querySelector(".open")));
  showSelection();
}

/** @param {number} total the cards that the search finds, on all its pages */
export function setMatches(total) {
  matches = total;
  find("#every-match + span").textContent =
    `All ${total.toLocaleString("en")} matches`;
  showSelection();
}

/** @param {number} place */
function focusRow(place) {
  list.children[place]?.querySelector("button")?.focus();
}

/**
 * @param {number} place the end of the range
 * @param {boolean} ticked
 */
function tickRange(place, ticked) {
  for (const box of boxes().slice(
    Math.min(anchor, place),
    Math.max(anchor, place) + 1,
  ))
    box.checked = ticked;
  getSelection()?.removeAllRanges();
  showSelection();
}

function showSelection() {
  const chosen = chosenIds().length;
  all.checked = chosen > 0 && chosen === boxes().length;
  const offered = all.checked && !find("#pages").hidden;
  find("label:has(#every-match)").hidden = !offered;
  everyMatch.checked &&= offered;
  find("#chosen").textContent =
    chosen > 0
      ? `${(everyMatch.checked ? matches : chosen).toLocaleString("en")} chosen`
      : "None chosen";
  find("#actions fieldset").hidden = chosen === 0;
}

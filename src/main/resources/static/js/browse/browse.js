// The list of cards: its search, order and pages.

import { call, latest, url } from "../lib/api.js";
import { control, find, findAll } from "../lib/dom.js";
import { count } from "../lib/format.js";
import { addActions, announce, suggestAction } from "./browse-actions.js";
import {
  addDetail,
  hideDetail,
  openCardId,
  showDetail,
} from "./browse-detail.js";
import { cardRow } from "./card-row.js";
import { addChangeType } from "./change-type.js";
import { addFilters, loadNames, showFilters } from "./filters.js";
import { addReplace } from "./replace.js";
import {
  addSelection,
  choosesEveryMatch,
  chosenIds,
  resetSelection,
  setMatches,
} from "./selection.js";

/** @import {Listed} from "./card-row.js" */

const PAGE = 50;

const search = control("#search");
const order = control("#sort");
let sort = search.value.includes("is:duplicate") ? "text" : order.value;
let offset = 0;
/** @type {Listed[]} */
let listed = [];
/** The search that the list shows. An action on all matches must use it, not the text in the search box. */
let listedQuery = search.value;
/** Whether the list that is on its way is the same one again, after an edit, and so keeps its ticks. */
let keepsTicks = false;

const load = latest(
  async () => {
    const q = search.value;
    find("#list").ariaBusy = "true";
    return {
      q,
      ...(await call(
        "GET",
        `cards/rows?${new URLSearchParams({ q, sort, offset: `${offset}`, limit: `${PAGE}` })}`,
      )),
    };
  },
  showPage,
  (message) => {
    find("#problem").textContent = message;
    find("#list").ariaBusy = null;
  },
);

search.addEventListener("input", () => showPageFrom(0));
find("#previous").addEventListener("click", () => showPageFrom(offset - PAGE));
find("#next").addEventListener("click", () => showPageFrom(offset + PAGE));
order.addEventListener("change", () => sortBy(order.value));
for (const heading of findAll("th[data-sort]")) {
  const key = heading.dataset.sort ?? "";
  heading.addEventListener("click", () =>
    sortBy(sort === key ? `-${key}` : key),
  );
}
// Duplicates are sorted by their text, so that they stand together.
addFilters((term) => sortBy(term === "is:duplicate" ? "text" : sort));
addSelection((place, pressed) => open(listed[place], pressed));
addDetail(
  (change) => {
    if (change) announce("The note has its new type.", change, afterAction);
    keepsTicks = true;
    load();
    loadNames();
  },
  () => markOpen(openCardId()),
);
addActions(
  () => (choosesEveryMatch() ? { q: listedQuery } : { ids: chosenIds() }),
  afterAction,
);
const tickedOrListed = () =>
  choosesEveryMatch() || chosenIds().length === 0
    ? { q: listedQuery }
    : { ids: chosenIds() };
addReplace(tickedOrListed, afterAction);
addChangeType(tickedOrListed, afterAction);
if (listedQuery.includes("is:trashed")) suggestAction("restore");
sortBy(sort);
loadNames();
if (matchMedia("(hover: hover)").matches) search.focus();

function afterAction() {
  hideDetail({ keepPlace: true });
  keepsTicks = false;
  load();
  loadNames();
}

/** @param {string} chosen */
function sortBy(chosen) {
  sort = chosen;
  order.value = sort;
  if (!order.value) order.value = sort.replace("-", "");
  for (const heading of findAll("th[data-sort]"))
    heading.ariaSort =
      {
        [`${heading.dataset.sort}`]: "ascending",
        [`-${heading.dataset.sort}`]: "descending",
      }[sort] ?? null;
  showPageFrom(0);
}

/** @param {number} first */
function showPageFrom(first) {
  offset = Math.max(0, first);
  keepsTicks = false;
  showFilters();
  load();
}

/** @param {{q: string, cards: Listed[], next: number | null}} page */
function showPage({ q, cards, next }) {
  if (cards.length === 0 && offset > 0) return showPageFrom(offset - PAGE);
  if (q.includes("is:trashed") !== listedQuery.includes("is:trashed"))
    suggestAction(q.includes("is:trashed") ? "restore" : "suspend");
  listedQuery = q;
  const query = q ? `?${new URLSearchParams({ q })}` : "";
  history.replaceState(null, "", url(`browse${query}`));
  for (const page of ["study", "export"])
    find(`#${page}`).setAttribute("href", url(`${page}${query}`));
  control("#practice [name=q]").value = q;
  find("#problem").textContent = "";
  find("#empty-trash").hidden = !q.includes("is:trashed") || cards.length === 0;
  control("#previous").disabled = offset === 0;
  control("#next").disabled = next === null;
  find("#pages").hidden = offset === 0 && next === null;
  showRows(cards);
  showNothing(
    cards.length > 0
      ? ""
      : ({ "": "cards", "is:trashed": "trash" }[q.trim()] ?? "match"),
  );
  showTotal(q, next === null ? offset + cards.length : undefined);
}

/** @param {Listed[]} cards */
function showRows(cards) {
  const ticked = keepsTicks ? chosenIds() : [];
  const hadFocus = find("#cards").contains(document.activeElement);
  listed = cards;
  find("#cards").replaceChildren(...cards.map(cardRow));
  find("#list").hidden = cards.length === 0;
  find("#list").ariaBusy = null;
  const stillOpen = cards.find((card) => card.id === openCardId());
  // A note that an edit has taken out of the list stays in the editor.
  if (stillOpen || !keepsTicks) open(stillOpen ?? cards[0], false);
  resetSelection(ticked);
  if (hadFocus) findAll("#cards .open button")[0]?.focus();
}

/**
 * @param {Listed | undefined} card
 * @param {boolean} pressed whether the learner asked for it, which on a phone opens the sheet
 */
function open(card, pressed) {
  markOpen(card?.id);
  if (card) showDetail(card, pressed);
  else hideDetail({ keepPlace: false });
}

/** @param {number | undefined} id */
function markOpen(id) {
  for (const [place, row] of findAll("#cards tr").entries())
    row.classList.toggle("open", listed[place]?.id === id);
}

/**
 * @param {string} lacking "cards", "trash" or "match" to choose the message;
 *     empty if the list has cards
 */
function showNothing(lacking) {
  find("#nothing").hidden = !lacking;
  find("#actions").classList.toggle("idle", Boolean(lacking));
  for (const text of document.querySelectorAll("#nothing [data-lacking]"))
    text.toggleAttribute(
      "hidden",
      text.getAttribute("data-lacking") !== lacking,
    );
}

/**
 * Shows the number of matches. It is fetched after the page of cards, since
 * counting can take longer.
 * @param {string} q
 * @param {number | undefined} known
 * @returns {Promise<void>}
 */
async function showTotal(q, known) {
  const total =
    known ??
    (await call("GET", `cards/count?${new URLSearchParams({ q })}`)).cards;
  if (q !== listedQuery) return;
  find("#total").textContent =
    total > PAGE
      ? `${offset + 1} to ${Math.min(total, offset + PAGE)} of ${count(total, "card")}`
      : count(total, "card");
  setMatches(total);
}

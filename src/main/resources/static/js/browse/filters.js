// The filters above the list. Each writes one term into the search, which alone says what is listed.

import { call } from "../lib/api.js";
import { control, find, make } from "../lib/dom.js";

const TERM = /(?:"(?:\\.|[^"\\])*"|\((?:"(?:\\.|[^"\\])*"|[^()])*\)|\S)+/g;

const search = control("#search");
const filters = [...find("#filters").querySelectorAll("select")];
const terms = () => /** @type {string[]} */ (search.value.match(TERM) ?? []);
/**
 * Links quote a name that a person would type bare.
 * @param {string} term
 */
const comparable = (term) => term.replaceAll('"', "").toLowerCase();

/** @param {(term: string) => void} onChange gets the term that was chosen, or an empty one */
export function addFilters(onChange) {
  for (const option of find("#deck-filter").querySelectorAll("option"))
    if (option.dataset.name)
      option.value = termFor("deck", option.dataset.name);
  for (const filter of filters)
    filter.addEventListener("change", () => {
      const others = terms().filter((term) => !optionFor(filter, term));
      // Without brackets, the new term would narrow only the last alternative.
      const kept = others.some((term) => /^or$/i.test(term))
        ? [`(${others.join(" ")})`]
        : others;
      search.value = [...kept, filter.value].join(" ").trim();
      onChange(filter.value);
    });
}

/** Sets each filter to the term that the search has for it. */
export function showFilters() {
  for (const filter of filters)
    filter.value =
      terms()
        .map((term) => optionFor(filter, term))
        .find(Boolean)?.value ?? "";
}

/**
 * Fetches the names of decks and tags, which any action may have changed.
 * @returns {Promise<void>}
 */
export async function loadNames() {
  /** @type {[{tags: string[]}, {decks: {name: string}[]}]} */
  const [{ tags }, { decks }] = await Promise.all([
    call("GET", "tags"),
    call("GET", "decks"),
  ]);
  offer("tag", tags);
  offer(
    "deck",
    decks.map((deck) => deck.name),
  );
  showFilters();
}

/**
 * @param {"tag" | "deck"} key
 * @param {string[]} names
 */
function offer(key, names) {
  const filter = find(`#${key}-filter`);
  filter.replaceChildren(
    find("option", filter),
    ...names.map((name) => make("option", { value: termFor(key, name) }, name)),
  );
  find(`#${key}-names`).replaceChildren(
    ...names.map((value) => make("option", { value })),
  );
}

/**
 * @param {HTMLSelectElement} filter
 * @param {string} term
 * @returns {HTMLOptionElement | undefined}
 */
function optionFor(filter, term) {
  const wanted = comparable(term);
  return [...filter.options].find(
    (option) => comparable(option.value) === wanted,
  );
}

/**
 * @param {string} key
 * @param {string} name
 * @returns {string} a term that matches the name literally
 */
function termFor(key, name) {
  return `${key}:"${name.replace(/[\\"*_]/g, "\\$&")}"`;
}

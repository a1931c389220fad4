// Remembers the deck that was added to by its id, so that it is still found after it has been renamed.

import { find, findAll, make } from "../lib/dom.js";
import { recall, remember } from "../lib/remembered.js";

/** @import {Note} from "./note-editor.js" */

const known = () =>
  /** @type {HTMLOptionElement[]} */ (findAll("#deck-names option"));

/** @returns {string} */
export function rememberedDeck() {
  return deckNamed(recall("deck id")) ?? "Default";
}

/**
 * @param {number | string | null | undefined} id
 * @returns {string | undefined} its name, if there is such a deck
 */
export function deckNamed(id) {
  return known().find((option) => option.dataset.id === `${id}`)?.value;
}

/**
 * @param {string} name
 * @returns {number | undefined} of the deck that had that name when this page learnt of it
 */
export function deckIdOf(name) {
  const option = known().find((each) => each.value === name);
  return option && Number(option.dataset.id);
}

/**
 * @param {Note} added
 * @returns {string | undefined} the present name of its deck
 */
export function learnDeck({ cards: [card] }) {
  if (!card) return undefined;
  const id = `${card.deckId}`;
  const option =
    known().find((each) => each.dataset.id === id) ??
    find("#deck-names").appendChild(make("option"));
  option.dataset.id = id;
  option.value = card.deck;
  remember("deck id", id);
  return card.deck;
}

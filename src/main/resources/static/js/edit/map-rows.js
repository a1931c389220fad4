// The lists with which a learner says where each field and each card goes. The editor and Browse share them.

import { make } from "../lib/dom.js";
import { count } from "../lib/format.js";

/** @import {TypeMap} from "./type-map.js" */
/** @import {Choice} from "./templateset-chooser.js" */
/** @typedef {(target: number, source: number | null) => void} OnPick */

/**
 * @param {string[]} names of the new fields
 * @param {Map<number, string>} sources
 * @param {TypeMap} map
 * @param {OnPick} onPick
 * @returns {HTMLElement}
 */
export function fieldRows(names, sources, map, onPick) {
  return rows("Fields", "Text from", {
    names,
    sources,
    map,
    onPick,
  });
}

/**
 * @param {Choice} from
 * @param {Choice} to
 * @param {TypeMap | null} map
 * @param {OnPick} onPick
 * @returns {HTMLElement}
 */
export function cardRows(from, to, map, onPick) {
  return map
    ? rows("Cards", "Progress from", {
        names: to.templateNames,
        sources: new Map(from.templateNames.entries()),
        map,
        onPick,
      })
    : make(
        "p",
        { className: "muted" },
        "The cards keep their progress by their numbers.",
      );
}

/**
 * @param {[string, string][]} dropped the name of each field, and the start of its text
 * @returns {HTMLElement | string} nothing if no text is dropped
 */
export function droppedRows(dropped) {
  if (dropped.length === 0) return "";
  return make(
    "div",
    { className: "left-out", role: "group", ariaLabel: "Dropped text" },
    make("b", {}, `The text of ${count(dropped.length, "field")} is dropped`),
    ...dropped.map(([name, text]) =>
      make(
        "p",
        {},
        make("bdi", { className: "muted" }, `${name}: `),
        make("bdi", {}, text),
      ),
    ),
  );
}

/**
 * Draws the lists again, and leaves the focus in the list that had it.
 * @param {HTMLElement} holder
 * @param {(Node | string)[]} parts
 */
export function redraw(holder, parts) {
  const lists = () => [...holder.querySelectorAll("select")];
  const focused = lists().findIndex((list) => list.matches(":focus"));
  holder.replaceChildren(...parts);
  lists()[focused]?.focus();
}

/**
 * @param {string} title
 * @param {string} relation
 * @param {{names: string[], sources: Map<number, string>, map: TypeMap, onPick: OnPick}} content
 * @returns {HTMLElement}
 */
function rows(title, relation, { names, sources, map, onPick }) {
  return make(
    "div",
    { className: "type-map", role: "group", ariaLabel: title },
    make("b", {}, title),
    make("small", {}, relation),
    ...names.flatMap((name, target) => {
      const list = make(
        "select",
        { ariaLabel: `${name}: ${relation}` },
        make("option", { value: "" }, "Nothing"),
        ...[...sources].map(([source, label]) =>
          make(
            "option",
            { value: `${source}`, selected: source === map[target] },
            label,
          ),
        ),
      );
      list.addEventListener("change", () =>
        onPick(target, list.value ? Number(list.value) : null),
      );
      return [make("bdi", {}, name), list];
    }),
  );
}

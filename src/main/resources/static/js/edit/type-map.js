// A map says which old field fills each new one, or which old card takes each new template.

/** @typedef {(number | null)[]} TypeMap for each new place, the old one or nothing */

/**
 * Maps by name, and then by order, as the server does when it is given no map.
 * @param {string[]} old
 * @param {string[]} names
 * @param {string[]} [fixedOld] those that go by name alone, as the masks and picture of an occlusion do
 * @param {string[]} [fixedNew]
 * @returns {TypeMap}
 */
export function usualMap(old, names, fixedOld = [], fixedNew = []) {
  const unnamed = old.flatMap((name, place) =>
    old.indexOf(name) < place ||
    !(names.includes(name) || fixedOld.includes(name))
      ? [place]
      : [],
  );
  return names.map((name, place) => {
    if (old.includes(name) && names.indexOf(name) === place)
      return old.indexOf(name);
    return fixedNew.includes(name) ? null : (unnamed.shift() ?? null);
  });
}

/**
 * Gives a place another source. A place that had that source gets this one's former source.
 * @template {number | null} Source
 * @param {Source[]} map
 * @param {number} target
 * @param {Source} source
 * @returns {Source[]}
 */
export function assigned(map, target, source) {
  const former = /** @type {Source} */ (map[target]);
  return map.map((each, place) => {
    if (place === target) return source;
    return source !== null && each === source ? former : each;
  });
}

/**
 * @param {{cloze: boolean, templateNames: string[]}} from
 * @param {{cloze: boolean, templateNames: string[]}} to
 * @returns {TypeMap | null} nothing if either has clozes, whose cards keep their numbers
 */
export function usualCardMap(from, to) {
  return from.cloze || to.cloze
    ? null
    : usualMap(from.templateNames, to.templateNames);
}

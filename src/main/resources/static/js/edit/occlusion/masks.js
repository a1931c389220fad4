// The masks of an image occlusion, in Anki's notation. Places and sizes are fractions of the picture.
//
// A mask's number is its card's, so a mask keeps its progress as long as it keeps its number.

/**
 * @typedef {object} Mask
 * @property {string} number as written, since it may name several cards; 0 is a label, which is never asked
 * @property {string} shape
 * @property {Record<string, string>} properties as written, so that unknown ones are kept
 * @property {string} [ungrouped] its number before it joined a group
 */
/** @typedef {{left: number, top: number, width: number, height: number}} Box */
/** @typedef {{id: number, ordinal: number, deck: string, deckId: number, reviews: number}} OwnCard */

const WRITTEN = /\{\{c([\d,]+)::image-occlusion:(.*?)\}\}(?:<br>)?/gs;

/**
 * @param {string} text
 * @returns {{masks: Mask[], rest: string}} with whatever else the field holds
 */
export function readMasks(text) {
  const masks = [...text.matchAll(WRITTEN)].map(
    ([, number = "", written = ""]) => {
      const [shape = "rect", ...pairs] =
        written.match(/(?:\\.|[^:\\])+/gs) ?? [];
      return {
        number,
        shape,
        properties: Object.fromEntries(
          pairs.map((pair) => pair.split(/=(.*)/s, 2)),
        ),
      };
    },
  );
  return { masks, rest: text.replace(WRITTEN, "") };
}

/**
 * @param {Mask[]} masks
 * @returns {string}
 */
export function writeMasks(masks) {
  return masks
    .map(
      ({ number, shape, properties }) =>
        `{{c${number}::image-occlusion:${[shape, ...Object.entries(properties).map((pair) => pair.join("="))].join(":")}}}<br>`,
    )
    .join("");
}

/**
 * @param {Mask} mask
 * @returns {Box} whose size is 0 for a label
 */
export function boxOf({ shape, properties }) {
  /** @param {string} name */
  const value = (name) => Number(properties[name]) || 0;
  const corner = { left: value("left"), top: value("top") };
  if (shape === "ellipse")
    return { ...corner, width: 2 * value("rx"), height: 2 * value("ry") };
  if (shape !== "polygon")
    return { ...corner, width: value("width"), height: value("height") };
  const points = pointsOf(properties);
  return {
    ...corner,
    width: Math.max(...points.map(([x]) => x)),
    height: Math.max(...points.map(([, y]) => y)),
  };
}

/**
 * @param {Record<string, string>} properties of a polygon
 * @returns {[number, number][]} its points, measured from the corner of their box
 */
export function pointsOf(properties) {
  const pairs = (properties.points ?? "")
    .trim()
    .split(/\s+/)
    .map((pair) => pair.split(",").map(Number));
  const [left = 0, top = 0] = [0, 1].map((axis) =>
    Math.min(...pairs.map((pair) => pair[axis] || 0)),
  );
  return pairs.map(([x = 0, y = 0]) => [x - left, y - top]);
}

/**
 * Gives a mask a place, and a size if it is a rectangle or an ellipse.
 * @param {Mask} mask
 * @param {Box} box
 */
export function setBox(mask, { left, top, width, height }) {
  const size = {
    rect: { width, height },
    ellipse: { rx: width / 2, ry: height / 2 },
  }[mask.shape];
  for (const [name, value] of Object.entries({ left, top, ...size }))
    mask.properties[name] = `${Number(value.toFixed(4))}`.replace(/^0\./, ".");
}

/**
 * Gives masks one number, that of the card with the most reviews.
 * @param {Mask[]} members
 * @param {OwnCard[]} cards
 */
export function group(members, cards) {
  /** @param {string} number */
  const reviews = (number) =>
    cards.find((card) => card.ordinal + 1 === Number(number))?.reviews ?? 0;
  const [kept = ""] = members
    .map((mask) => mask.number)
    .sort((a, b) => reviews(b) - reviews(a) || Number(a) - Number(b));
  for (const mask of members) {
    mask.ungrouped ??= mask.number;
    mask.number = kept;
  }
}

/**
 * Gives each mask of a group a number of its own: the one that it had before, if that is known.
 * @param {string} number
 * @param {Mask[]} masks
 * @param {() => string} nextNumber
 */
export function ungroup(number, masks, nextNumber) {
  const members = masks.filter((mask) => mask.number === number);
  const keeper =
    members.find((mask) => mask.ungrouped === number) ?? members[0];
  for (const mask of members.filter((each) => each !== keeper)) {
    const former = mask.ungrouped;
    mask.number =
      former && !masks.some((other) => other.number === former)
        ? former
        : nextNumber();
  }
}

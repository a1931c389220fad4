// Puts together the faces of a pack, which keeps a long part once however many cards show it.

/**
 * @param {string} face as the pack has it
 * @param {{pieces: string[]}} pack
 * @returns {string[]} its HTML in parts, of which the long ones are shared with other faces
 */
export function partsOf(face, { pieces }) {
  return face
    .split("\0")
    .map((part, place) => (place % 2 ? (pieces[Number(part)] ?? "") : part));
}

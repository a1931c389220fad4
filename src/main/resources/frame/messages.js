// The types of the messages between the study page and the card's frame.

/** @typedef {{text: string, lang: string, voices: string[], speed: number}} Speech */
/** @typedef {{file: string} | Speech} Clip */
/** @typedef {{type: "sounded", serial: number, played: boolean, notice?: string}} Sounded */
/** @typedef {{expected: string, ignoreAccents: boolean}} Typed */
/** @typedef {Record<"sessionStorage" | "localStorage", Record<string, string>>} Stores */
/**
 * @typedef {object} Show
 * @property {"show"} type
 * @property {"front" | "back"} side
 * @property {string} html
 * @property {"none" | "some" | "off"} scripts whether the face has any, or must be shown without them
 * @property {number} ordinal
 * @property {Record<"q" | "a", Clip[]>} clips
 * @property {boolean} preview whether it must leave the focus where it is
 * @property {boolean} autoplay
 * @property {Typed | null} typed
 * @property {boolean} dark
 */
/** @typedef {{type: "key", key: string, code: string, keyCode: number, shiftKey: boolean}} PassedKey */
/** @typedef {Show | PassedKey | {type: "files", files: Map<string, Blob>} | {type: "letter", key: string} | Sounded | {type: "replay"} | {type: "pick", index: number} | {type: "theme", dark: boolean}} ToFrame */
/**
 * @typedef {{type: "key", key: string, code: string, repeat: boolean, shiftKey: boolean}
 *   | {type: "ready"}
 *   | {type: "flip"}
 *   | {type: "missing", name: string}
 *   | {type: "sound", file: string, serial: number}
 *   | {type: "speak", speech: Speech, serial: number}
 *   | {type: "silence"}
 *   | {type: "height", pixels: number}
 *   | {type: "propose", grade: "fail" | "hard" | "good"}
 *   | {type: "link", address: string}
 *   | {type: "store", stores: Stores}} FromFrame
 */

export {};

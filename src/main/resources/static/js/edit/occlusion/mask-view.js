// Draws the masks over the picture, each as a button.

import { find, make } from "../../lib/dom.js";
import { parse } from "../fields/editable-html.js";
import { boxOf, pointsOf } from "./masks.js";

/** @import {Mask} from "./masks.js" */

const FULL_CIRCLE = 10_000;

export const surface = find("#masks");

/**
 * Reuses the buttons that are there, so that the focus and a drag outlast the drawing.
 * @param {Mask[]} masks
 * @param {Set<Mask>} selected
 */
export function drawMasks(masks, selected) {
  while (surface.children.length > masks.length)
    surface.lastElementChild?.remove();
  for (const [place, mask] of masks.entries()) {
    const button = /** @type {HTMLElement} */ (
      surface.children[place] ??
        surface.appendChild(
          make(
            "button",
            { type: "button" },
            make("span"),
            make("i", { className: "handle" }),
          ),
        )
    );
    const { left, top, width, height } = boxOf(mask);
    const isLabel = mask.shape === "text";
    const angle =
      mask.shape === "polygon" ? 0 : Number(mask.properties.angle) || 0;
    const face = find("span", button);
    button.dataset.shape = mask.shape;
    button.ariaPressed = `${selected.has(mask)}`;
    face.textContent = isLabel
      ? parse((mask.properties.text ?? "").replace(/\\(.)/g, "$1")).textContent
      : mask.number;
    button.ariaLabel = `${isLabel ? "Label" : "Mask"} ${face.textContent}`;
    Object.assign(button.style, {
      left: percent(left),
      top: percent(top),
      width: isLabel ? "" : percent(width),
      height: isLabel ? "" : percent(height),
      rotate: `${angle / FULL_CIRCLE}turn`,
    });
    face.style.clipPath =
      mask.shape === "polygon"
        ? `polygon(${pointsOf(mask.properties).map(([x, y]) => `${percent(x / width)} ${percent(y / height)}`)})`
        : "";
    find("i", button).hidden =
      !selected.has(mask) ||
      selected.size > 1 ||
      angle !== 0 ||
      !/rect|ellipse/.test(mask.shape);
  }
}

/** @param {number} place if no mask has it, the picture takes the focus, so that Undo still works by key */
export function focusMask(place) {
  const button = surface.children[place];
  (button instanceof HTMLElement ? button : surface).focus({
    preventScroll: true,
  });
}

/**
 * @param {EventTarget | null} target
 * @returns {number} the place of the mask that it belongs to, or -1
 */
export function placeAt(target) {
  return [...surface.children].findIndex(
    (button) => target instanceof Node && button.contains(target),
  );
}

/**
 * @param {number} fraction
 * @returns {string}
 */
function percent(fraction) {
  return `${100 * fraction}%`;
}

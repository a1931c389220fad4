// Draws, moves, resizes and selects masks by mouse, touch or keyboard.

import { focusMask, placeAt, surface } from "./mask-view.js";
import { boxOf, setBox } from "./masks.js";

/** @import {Box, Mask} from "./masks.js" */

/**
 * @typedef {object} Sheet
 * @property {Mask[]} masks
 * @property {Set<Mask>} selected
 * @property {() => Mask} addMask
 * @property {() => void} draw
 * @property {() => void} commit
 */

/** A pointer that moves less than this has tapped. */
const DRAG_PIXELS = 5;
const SMALLEST = 0.01;
const KEY_STEP = 0.01;
/** @type {Record<string, [number, number]>} */
const ARROWS = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** @param {Sheet} sheet */
export function addGestures(sheet) {
  surface.addEventListener("pointerdown", (down) => {
    if (down.isPrimary && down.button === 0 && !surface.closest(":disabled"))
      follow(down, sheet);
  });
  // A click without a pointer comes from Space or Enter.
  surface.addEventListener("click", ({ target, detail }) => {
    if (detail === 0) select(sheet, sheet.masks[placeAt(target)], true);
  });
  surface.addEventListener("keydown", (event) => {
    const mask = sheet.masks[placeAt(event.target)];
    const arrow = ARROWS[event.key];
    if (!mask || !arrow) return;
    event.preventDefault();
    (event.shiftKey ? resizing(mask) : moving(sheet, mask))(
      KEY_STEP * arrow[0],
      KEY_STEP * arrow[1],
    );
    sheet.commit();
  });
}

/**
 * @param {PointerEvent} down
 * @param {Sheet} sheet
 */
function follow(down, sheet) {
  const mask = sheet.masks[placeAt(down.target)];
  const onHandle =
    down.target instanceof Element && down.target.matches(".handle");
  const { left, top, width, height } = surface.getBoundingClientRect();
  /** @type {((x: number, y: number) => void) | undefined} */
  let drag;
  surface.setPointerCapture(down.pointerId);
  surface.onpointermove = (event) => {
    const [x, y] = [event.clientX - down.clientX, event.clientY - down.clientY];
    if (
      event.pointerId !== down.pointerId ||
      (!drag && Math.hypot(x, y) < DRAG_PIXELS)
    )
      return;
    drag ??= !mask
      ? drawing(
          sheet.addMask(),
          (down.clientX - left) / width,
          (down.clientY - top) / height,
        )
      : onHandle
        ? resizing(mask)
        : moving(sheet, mask);
    drag(x / width, y / height);
    sheet.draw();
  };
  surface.onlostpointercapture = ({ target }) => {
    if (target !== surface) return;
    surface.onpointermove = null;
    surface.onlostpointercapture = null;
    // Taps add to the selection, so a mask that a finger has just drawn must not be in it.
    if (drag && !mask && down.pointerType !== "mouse") sheet.selected.clear();
    if (drag) sheet.commit();
    else
      select(
        sheet,
        mask,
        down.pointerType !== "mouse" ||
          down.shiftKey ||
          down.ctrlKey ||
          down.metaKey,
      );
    // The keys that follow are meant for this mask.
    const touched = drag && !mask ? sheet.masks.at(-1) : mask;
    if (touched) focusMask(sheet.masks.indexOf(touched));
  };
}

/**
 * @param {Sheet} sheet
 * @param {Mask | undefined} mask absent to select none
 * @param {boolean} toggles whether the others stay selected
 */
function select(sheet, mask, toggles) {
  if (!mask || !toggles) sheet.selected.clear();
  if (mask && !sheet.selected.delete(mask)) sheet.selected.add(mask);
  sheet.draw();
}

/**
 * @param {Mask} mask
 * @param {number} fromX
 * @param {number} fromY
 * @returns {(x: number, y: number) => void}
 */
function drawing(mask, fromX, fromY) {
  return (x, y) => {
    const [toX, toY] = [within(fromX + x, 0, 1), within(fromY + y, 0, 1)];
    setBox(mask, {
      left: Math.min(fromX, toX),
      top: Math.min(fromY, toY),
      width: Math.max(SMALLEST, Math.abs(toX - fromX)),
      height: Math.max(SMALLEST, Math.abs(toY - fromY)),
    });
  };
}

/**
 * @param {Mask} mask
 * @returns {(x: number, y: number) => void}
 */
function resizing(mask) {
  const box = boxOf(mask);
  return (x, y) =>
    setBox(mask, {
      ...box,
      width: within(box.width + x, SMALLEST, 1 - box.left),
      height: within(box.height + y, SMALLEST, 1 - box.top),
    });
}

/**
 * Moves the selection if the mask is part of it, or else the mask alone. No mask is moved off the picture.
 * @param {Sheet} sheet
 * @param {Mask} grabbed
 * @returns {(x: number, y: number) => void}
 */
function moving(sheet, grabbed) {
  if (!sheet.selected.has(grabbed)) select(sheet, grabbed, false);
  const boxes = new Map([...sheet.selected].map((mask) => [mask, boxOf(mask)]));
  /** @param {(box: Box) => number} measure */
  const room = (measure) =>
    Math.max(0, Math.min(...[...boxes.values()].map(measure)));
  return (x, y) => {
    const across = within(
      x,
      -room((box) => box.left),
      room((box) => 1 - box.left - box.width),
    );
    const down = within(
      y,
      -room((box) => box.top),
      room((box) => 1 - box.top - box.height),
    );
    for (const [mask, box] of boxes)
      setBox(mask, { ...box, left: box.left + across, top: box.top + down });
  };
}

/**
 * @param {number} value
 * @param {number} least
 * @param {number} most
 * @returns {number}
 */
function within(value, least, most) {
  return Math.max(least, Math.min(most, value));
}

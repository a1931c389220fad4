// Flips the card on a tap, unless the tap was meant for a picture or for something else on the card.

import { askToFlip } from "./bridge.js";
import { zoomOnTap } from "./pictures.js";

const INTERACTIVE =
  "a, button, input, select, textarea, label, summary, audio, video, svg, [onclick], [contenteditable], canvas:not(#image-occlusion-canvas)";

/** Safari calls every click a mouse's, so the kind of pointer is noted when it goes down. */
let touched = false;

export function flipOnTap() {
  addEventListener("pointerdown", (event) => {
    touched = event.pointerType === "touch";
  });
  // Safari sends no click from plain text unless an element listens for one.
  document.documentElement.addEventListener("click", (click) => {
    const { target } = click;
    if (
      click.defaultPrevented ||
      !(target instanceof Element) ||
      target.closest(INTERACTIVE) ||
      getComputedStyle(target).cursor === "pointer"
    )
      return;
    if (
      !zoomOnTap(target, click, touched) &&
      touched &&
      !getSelection()?.toString() &&
      !document.querySelector(".quiz, input#typeans, textarea#typeans")
    )
      askToFlip();
  });
}

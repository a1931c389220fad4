// Keeps pictures readable on a small screen. A wide one scrolls sideways, and a tap enlarges any.

/** Text in a picture is still readable at this part of its size. */
const READABLE = 0.55;
/** A picture that is this many times wider than high is taken for a line of text. */
const STRIP = 5;
/** A picture no larger than this is an icon. */
const ICON_PIXELS = 48;
const MOST_ZOOM = 3;

const face = /** @type {HTMLElement} */ (document.getElementById("qa"));

/** @param {Event} event */
export function widenOnLoad({ target: picture }) {
  if (
    !(picture instanceof HTMLImageElement) ||
    picture.closest(".reprise-wide, #image-occlusion-container")
  )
    return;
  const { naturalWidth, naturalHeight, width } = picture;
  const isText =
    picture.matches(".latex") || naturalWidth >= STRIP * naturalHeight;
  // A picture that the deck itself has made small stays so.
  const squeezed = width > 0.6 * innerWidth && !picture.hasAttribute("width");
  const readable =
    Math.min(
      READABLE,
      isText && !picture.matches(".latex")
        ? (2 * ICON_PIXELS) / naturalHeight
        : 1,
    ) * naturalWidth;
  if (!isText || !squeezed || width >= readable) return;
  const scroller = Object.assign(document.createElement("span"), {
    className: "reprise-wide",
    tabIndex: 0,
  });
  scroller.style.width = `${width}px`;
  picture.style.minWidth = `${Math.round(readable)}px`;
  picture.replaceWith(scroller);
  scroller.append(picture);
}

/**
 * Enlarges the whole card around a picture, so that masks stay over it, or puts it back.
 * @param {Element} target
 * @param {MouseEvent} click
 * @param {boolean} touched a mouse enlarges only what has been made smaller
 * @returns {boolean} whether the tap was used
 */
export function zoomOnTap(target, { pageX, pageY }, touched) {
  if (resetZoom()) return true;
  const picture =
    target.closest("#image-occlusion-container")?.querySelector("img") ??
    target;
  if (
    !(picture instanceof HTMLImageElement) ||
    !picture.naturalWidth ||
    Math.max(picture.width, picture.height) <= ICON_PIXELS
  )
    return false;
  const shrunk = picture.naturalWidth / picture.width;
  if (!touched && shrunk < 1.2) return false;
  const zoom = Math.min(MOST_ZOOM, touched ? Math.max(2, shrunk) : shrunk);
  const { left, top } = face.getBoundingClientRect();
  const [x, y] = [pageX - left - scrollX, pageY - top - scrollY];
  face.classList.add("reprise-zoomed");
  face.style.scale = `${zoom}`;
  // What was tapped stays under the finger.
  scrollBy(x * (zoom - 1), y * (zoom - 1));
  return true;
}

/** @returns {boolean} whether the card was enlarged */
export function resetZoom() {
  const zoomed = face.matches(".reprise-zoomed");
  face.classList.remove("reprise-zoomed");
  face.style.scale = "";
  return zoomed;
}

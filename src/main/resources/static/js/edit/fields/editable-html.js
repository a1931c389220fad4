// Converts between a field's HTML and what the editor shows of it.
//
// A deck's HTML never enters the page. The editor shows a harmless copy, each
// element of which has a key to its original. Saving puts the originals back, so
// scripts, classes and remote images survive an edit although they never ran or
// loaded.

import { labelImage, mediaUrl } from "./media.js";

const TEXT_TAGS =
  "b strong i em u s strike del ins sub sup small big mark code kbd pre br hr p div span font a blockquote center ul ol li dl dt dd h1 h2 h3 h4 h5 h6 table caption thead tbody tfoot tr th td ruby rb rt rp".split(
    " ",
  );
/** Elements whose content is not text to edit. Each is shown as a label. */
const OPAQUE =
  "script, style, link, meta, base, title, template, noscript, noembed, noframes, xmp, plaintext, iframe, object, embed, svg, math, canvas, audio, video, source, track, map, input, select, textarea, colgroup, col";
const SHOWN_ATTRIBUTES = ["dir", "lang", "colspan", "rowspan", "start"];
/** The styles that the Bold and Italic commands may change. */
const EMPHASIS = ["font-weight", "font-style", "text-decoration-line"];
const SHOWN_STYLES = [
  ...EMPHASIS,
  "text-align",
  "direction",
  "vertical-align",
  "list-style-type",
  "font-family",
];
const BOLD = /bold|[6-9]00/;
const PICTURE_DATA = /^data:image\/(png|jpeg|gif|webp|avif);base64,/i;
const ADDRESS = /^\s*([a-z][a-z\d+.-]*:|[/\\]{2})/i;

/** A document without a window, in which nothing runs or loads. */
const inert = document.createElement("template").content.ownerDocument;
/** @type {Map<string, {original: Node, whole: boolean}>} */
const originals = new Map();
/** Keys that were copied from another page must mean nothing here. */
const pageKey = crypto.getRandomValues(new Uint32Array(1))[0];

/**
 * @param {string} html
 * @returns {DocumentFragment} the harmless copy
 */
export function toEditable(html) {
  const copy = inert.createElement("div");
  copy.append(...[...parse(html).childNodes].flatMap(shown));
  return Reflect.get(window, "DOMPurify").sanitize(copy.innerHTML, {
    ALLOWED_TAGS: [...TEXT_TAGS, "img"],
    ALLOWED_ATTR: [
      ...SHOWN_ATTRIBUTES,
      "style",
      "src",
      "alt",
      "width",
      "class",
      "data-key",
      "data-sound",
    ],
    ALLOW_DATA_ATTR: false,
    ALLOW_ARIA_ATTR: false,
    FORCE_BODY: true,
    RETURN_DOM_FRAGMENT: true,
  });
}

/**
 * @param {ParentNode} editable
 * @returns {string} the HTML to store
 */
export function fromEditable(editable) {
  const stored = inert.createElement("div");
  stored.append(...[...editable.childNodes].flatMap(restored));
  return stored.innerHTML;
}

/**
 * Reduces pasted HTML to its text, structure and pictures. What was copied from a field on this page stays whole.
 * @param {string} html
 * @returns {string}
 */
export function cleanPasted(html) {
  return fromEditable(
    parse(
      html.match(/<!--StartFragment-->(.*)<!--EndFragment-->/s)?.[1] ?? html,
    ),
  ).trim();
}

/**
 * @param {string} html
 * @returns {DocumentFragment}
 */
export function parse(html) {
  return Object.assign(document.createElement("template"), { innerHTML: html })
    .content;
}

/**
 * @param {string} html
 * @param {number} [most] characters
 * @returns {string} the start of its text
 */
export function sampleOf(html, most = 80) {
  const content = parse(html);
  for (const part of content.querySelectorAll("style, script")) part.remove();
  return [...content.textContent.trim()].slice(0, most).join("");
}

/**
 * @param {Node} node
 * @returns {Node[]}
 */
function shown(node) {
  if (node instanceof Text) return withSounds(node.data);
  if (!(node instanceof HTMLElement) || node.matches(OPAQUE))
    return [
      keyed(
        labelImage(node instanceof Element ? `<${node.localName}>` : "comment"),
        node,
        true,
      ),
    ];
  if (node instanceof HTMLImageElement)
    return [keyed(picture(node), node, true)];
  const known = TEXT_TAGS.includes(node.localName);
  const copy = inert.createElement(known ? node.localName : "span");
  for (const name of SHOWN_ATTRIBUTES) {
    const value = node.getAttribute(name);
    if (value !== null) copy.setAttribute(name, value);
  }
  copyLook(node, copy);
  copy.append(...[...node.childNodes].flatMap(shown));
  const plain =
    known && node.attributes.length === 0 && !node.matches("span, font, a");
  return [plain ? copy : keyed(copy, node, false)];
}

/**
 * @param {string} text
 * @returns {Node[]}
 */
function withSounds(text) {
  return text.split(/(\[sound:[^\]]+\])/).map((part, place) => {
    if (place % 2 === 0) return inert.createTextNode(part);
    const name = part.slice("[sound:".length, -1);
    const label = keyed(
      labelImage(`▶ ${name}`),
      inert.createTextNode(part),
      true,
    );
    label.dataset.sound = name;
    return label;
  });
}

/**
 * @param {HTMLImageElement} image
 * @returns {HTMLElement}
 */
function picture(image) {
  const source = image.getAttribute("src") ?? "";
  if (!source) return labelImage("<img>");
  const embedded = PICTURE_DATA.test(source);
  if (!embedded && ADDRESS.test(source))
    return labelImage("Picture from the internet");
  const copy = Object.assign(inert.createElement("img"), {
    src: embedded ? source : mediaUrl(source),
    alt: embedded ? "Picture" : source,
  });
  if (image.getAttribute("width")?.match(/^\d+$/)) copy.width = image.width;
  return copy;
}

/**
 * Copies the styles that only change how text looks. Colours are limited in lightness, so that black text can be read in the dark theme.
 * @param {HTMLElement} from
 * @param {HTMLElement} to
 */
function copyLook(from, to) {
  for (const name of SHOWN_STYLES)
    to.style.setProperty(name, from.style.getPropertyValue(name));
  const colour = from.style.color || from.getAttribute("color");
  const background = from.style.backgroundColor;
  if (colour)
    to.style.color = `light-dark(oklch(from ${colour} min(l, 0.52) c h), oklch(from ${colour} max(l, 0.78) c h))`;
  if (background)
    to.style.backgroundColor = `light-dark(oklch(from ${background} max(l, 0.92) c h), oklch(from ${background} min(l, 0.32) c h))`;
}

/**
 * @param {HTMLElement} copy
 * @param {Node} original
 * @param {boolean} whole whether the copy also stands for the original's content
 * @returns {HTMLElement}
 */
function keyed(copy, original, whole) {
  copy.dataset.key = `${pageKey}-${originals.size}`;
  originals.set(copy.dataset.key, { original, whole });
  return copy;
}

/**
 * @param {Node} node
 * @returns {Node[]}
 */
function restored(node) {
  if (node instanceof Text) return [inert.createTextNode(node.data)];
  if (!(node instanceof HTMLElement)) return [];
  const kept = originals.get(node.dataset.key ?? "");
  if (kept?.whole) return [kept.original.cloneNode(true)];
  if (node.matches(OPAQUE)) return [];
  if (node.dataset.sound)
    return [inert.createTextNode(`[sound:${node.dataset.sound}]`)];
  if (node instanceof HTMLImageElement)
    return foreignPicture(node.getAttribute("src") ?? "");
  const children = [...node.childNodes].flatMap(restored);
  const element = kept
    ? withEmphasisOf(
        node,
        /** @type {HTMLElement} */ (kept.original.cloneNode()),
      )
    : bare(node);
  const content = kept ? children : emphasised(node, children);
  element?.append(...content);
  return element ? [element] : content;
}

/**
 * @param {HTMLElement} edited
 * @param {HTMLElement} original
 * @returns {HTMLElement} the original, whose style is rewritten only if the emphasis has changed
 */
function withEmphasisOf(edited, original) {
  for (const name of EMPHASIS) {
    const value = edited.style.getPropertyValue(name);
    if (value !== original.style.getPropertyValue(name))
      original.style.setProperty(name, value);
  }
  return original;
}

/**
 * Rebuilds an element that the browser or a paste has made, without the styles that they scatter.
 * @param {HTMLElement} made
 * @returns {HTMLElement | undefined} nothing if only its content matters
 */
function bare(made) {
  if (made.matches("span, font")) return undefined;
  // Google Docs wraps all that it copies in a bold tag that is not bold.
  if (
    !TEXT_TAGS.includes(made.localName) ||
    (made.matches("b") && made.style.fontWeight === "normal")
  )
    return undefined;
  const element = inert.createElement(made.localName);
  for (const name of ["colspan", "rowspan", "href"]) {
    const value = made.getAttribute(name);
    if (value?.match(/^(\d+$|https?:)/)) element.setAttribute(name, value);
  }
  return element;
}

/**
 * Turns the emphasis that the browser or a paste gave as a style into tags.
 * @param {HTMLElement} made
 * @param {Node[]} content
 * @returns {Node[]}
 */
function emphasised(made, content) {
  const { fontWeight, fontStyle } = made.style;
  const around =
    made.isConnected && made.parentElement
      ? getComputedStyle(made.parentElement)
      : undefined;
  const tags = [
    BOLD.test(fontWeight) && !made.matches("b, strong") && "<b></b>",
    fontStyle === "italic" && !made.matches("i, em") && "<i></i>",
    /normal|400/.test(fontWeight) &&
      BOLD.test(around?.fontWeight ?? "") &&
      '<span style="font-weight: normal"></span>',
    fontStyle === "normal" &&
      around?.fontStyle === "italic" &&
      '<span style="font-style: normal"></span>',
  ];
  let wrapped = content;
  for (const tag of tags.filter((each) => each !== false)) {
    const wrapper = /** @type {Element} */ (parse(tag).firstElementChild);
    wrapper.append(...wrapped);
    wrapped = [wrapper];
  }
  return wrapped;
}

/**
 * @param {string} source of a pasted picture
 * @returns {Node[]}
 */
function foreignPicture(source) {
  const folder = new URL(mediaUrl(""), location.href).href;
  if (!PICTURE_DATA.test(source) && !/^https?:/i.test(source)) return [];
  const image = inert.createElement("img");
  image.setAttribute(
    "src",
    source.startsWith(folder)
      ? decodeURIComponent(source.slice(folder.length))
      : source,
  );
  return [image];
}

// One field of the editor. Its text area always holds the text, also while the field is shown as it looks.

import { make } from "../../lib/dom.js";
import { mediaUrl, play } from "./media.js";
import { RichText } from "./rich-text.js";
import { SourceText } from "./source-text.js";

/** @typedef {{name: string, text: string, markdown: boolean}} FieldText */

const MEDIA = /!\[[^\]]*\]\(([^()\s:]+)\)|\[sound:([^\]]+)\]/g;

export class Field {
  name;
  markdown;
  element;
  #area;
  #source;
  #rich;
  #media = make("div", { className: "inline field-media" });
  #toggle = make(
    "button",
    { type: "button", className: "link", onclick: () => this.toggleSource() },
    "HTML",
  );

  /**
   * @param {FieldText} stored
   * @param {string} example shown while the field is empty
   */
  constructor({ name, text, markdown }, example) {
    this.name = name;
    this.markdown = markdown;
    this.#area = make("textarea", {
      name,
      defaultValue: text,
      rows: 2,
      dir: "auto",
      ariaLabel: name,
      placeholder: example,
    });
    this.#source = new SourceText(this.#area, markdown);
    this.element = make(
      "div",
      { className: "field" },
      make(
        "div",
        { className: "title-bar" },
        make("bdi", { onclick: () => this.view.focus() }, name),
        markdown ? "" : this.#toggle,
      ),
      this.#area,
      this.#media,
    );
    if (markdown) this.#area.addEventListener("input", () => this.#showMedia());
    else {
      const rich = new RichText();
      this.#rich = rich;
      rich.element.ariaLabel = name;
      rich.element.ariaPlaceholder = example || null;
      rich.element.addEventListener("input", () => {
        this.#area.value = rich.read();
      });
      Object.assign(this.#area, {
        className: "source",
        spellcheck: false,
        hidden: true,
      });
      Object.assign(this.#toggle, {
        ariaPressed: "false",
        ariaLabel: `HTML of ${name}`,
        title: "Edit the HTML (Ctrl+Shift+X)",
        tabIndex: -1,
      });
      this.#area.before(rich.element);
    }
    this.text = text;
  }

  /** @returns {RichText | SourceText} whichever is showing */
  get view() {
    return this.#area.hidden && this.#rich ? this.#rich : this.#source;
  }

  /** @returns {string} */
  get text() {
    return this.#area.value;
  }

  set text(text) {
    this.#area.value = text;
    if (this.#rich) this.#rich.load(text);
    else this.#showMedia();
  }

  /** @returns {string} the text on the server */
  get stored() {
    return this.#area.defaultValue;
  }

  set stored(text) {
    const typed = this.text;
    this.#area.defaultValue = text;
    if (this.text !== typed) this.#area.value = typed;
  }

  /** Puts the caret where the learner was about to type, if a cloze has no text yet. */
  placeCaretInEmptyCloze() {
    const at = this.text.indexOf("::}}");
    if (at < 0) return;
    if (!this.#area.hidden) this.#area.setSelectionRange(at + 2, at + 2);
    else
      for (const _ of this.element
        .querySelector(".rich")
        ?.textContent.split("::}}")
        .at(-1)
        ?.concat("}}") ?? "")
        getSelection()?.modify("move", "backward", "character");
  }

  toggleSource() {
    if (!this.#rich) return;
    this.#area.hidden = !this.#area.hidden;
    this.#rich.element.hidden = !this.#area.hidden;
    this.#toggle.ariaPressed = `${!this.#area.hidden}`;
    if (this.#area.hidden) this.#rich.load(this.text);
    this.view.focus();
  }

  /**
   * @param {string} name of a stored media file
   * @param {boolean} isPicture
   */
  insertMedia(name, isPicture) {
    const escaped = name.replaceAll("&", "&amp;");
    if (!this.markdown)
      this.view.insert(
        isPicture ? `<img src="${escaped}">` : `[sound:${escaped}]`,
      );
    else if (isPicture)
      this.view.insert(
        `![](${name.replace(/[ %&()]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`)})`,
      );
    else this.view.insert(`[sound:${name}]`);
  }

  /** Shows the pictures and sounds of a Markdown field below its text. */
  #showMedia() {
    const found = [...this.text.matchAll(MEDIA)];
    if (this.#media.dataset.shown === found.join()) return;
    this.#media.dataset.shown = found.join();
    this.#media.replaceChildren(
      ...found.map(([, picture, sound = ""]) =>
        picture
          ? make("img", { src: mediaUrl(decoded(picture)), alt: picture })
          : make(
              "button",
              { type: "button", onclick: () => play(sound) },
              `▶ ${sound}`,
            ),
      ),
    );
  }
}

/**
 * @param {string} name
 * @returns {string} without percent escapes, unless they are malformed
 */
function decoded(name) {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

// Edits a field's Markdown, or the source of its HTML, in a text area.

/** @typedef {"bold" | "italic" | "bullets" | "numbers" | "code" | "maths"} Format */

/** @type {Record<"markdown" | "html", Record<"bold" | "italic" | "code" | "maths", [string, string]>>} */
const MARKS = {
  markdown: {
    bold: ["**", "**"],
    italic: ["*", "*"],
    code: ["`", "`"],
    maths: ["$", "$"],
  },
  html: {
    bold: ["<b>", "</b>"],
    italic: ["<i>", "</i>"],
    code: ["<code>", "</code>"],
    maths: ["\\(", "\\)"],
  },
};
const LIST_MARK = /^(- |\d+\. )/;
/** @type {Record<string, [string, string] | undefined>} the tags that do the work of stars */
const TAGS = { "**": MARKS.html.bold, "*": MARKS.html.italic };
/** Markdown ignores stars that stand between a sign and a letter, as they do in writing without spaces. */
const SIGN_AT_EDGE = /^[\p{P}\p{S}]|[\p{P}\p{S}]$/u;

/**
 * @param {string} inner
 * @param {string} around the characters on either side of it
 * @returns {boolean} whether stars around it would show as stars, now or once more has been typed
 */
function defeatsStars(inner, around) {
  const text = inner.replace(/^\*+|\*+$/g, "");
  return (
    SIGN_AT_EDGE.test(text) &&
    /[\p{L}\p{N}]/u.test(around + text.replace(/[\p{Script=Latin}\p{N}]/gu, ""))
  );
}

export class SourceText {
  #area;
  #markdown;

  /**
   * @param {HTMLTextAreaElement} area
   * @param {boolean} markdown
   */
  constructor(area, markdown) {
    this.#area = area;
    this.#markdown = markdown;
    if (markdown)
      area.addEventListener("beforeinput", (event) =>
        this.#continueList(event),
      );
  }

  focus() {
    this.#area.focus();
  }

  /** @param {Format} format */
  format(format) {
    if (format === "bullets" || format === "numbers")
      this.#toggleList(format === "numbers");
    else if (
      format === "code" &&
      this.#markdown &&
      this.#selected().trim().includes("\n")
    )
      this.surround("\n```\n", "\n```\n");
    else this.#toggle(...this.#marksFor(format));
  }

  /**
   * @param {"bold" | "italic" | "code" | "maths"} format
   * @returns {[string, string]}
   */
  #marksFor(format) {
    const usual = MARKS[this.#markdown ? "markdown" : "html"][format];
    const tags = TAGS[usual[0]];
    const inner = this.#trimSelection();
    const { value, selectionStart: start, selectionEnd: end } = this.#area;
    if (!tags || value.startsWith(usual[1], end)) return usual;
    return value.startsWith(tags[1], end) ||
      defeatsStars(inner, value.charAt(start - 1) + value.charAt(end))
      ? tags
      : usual;
  }

  /**
   * Puts marks around the selection. A second press steps out of the marks, and adds no empty pair.
   * @param {string} before
   * @param {string} after
   */
  surround(before, after) {
    const inner = this.#trimSelection();
    const { value, selectionEnd: end } = this.#area;
    this.focus();
    if (!inner && value.startsWith(after, end)) this.#stepOut(after);
    else if (inner || !value.endsWith(after, end)) {
      this.insert(`${before}${inner}${after}`);
      if (!inner) this.#area.selectionEnd -= after.length;
    }
  }

  /** @param {string} text */
  insert(text) {
    this.focus();
    // execCommand is deprecated, but it is the only way to insert text that the browser can undo.
    document.execCommand("insertText", false, text);
  }

  /**
   * Puts marks around the selection, or takes off those that are there. A caret at the end of marked text steps out of it.
   * @param {string} before
   * @param {string} after
   */
  #toggle(before, after) {
    const inner = this.#trimSelection();
    const { value, selectionStart: start, selectionEnd: end } = this.#area;
    // One star of a bold pair is not an italic mark.
    const closes =
      value.startsWith(after, end) &&
      (after !== "*" || !/^\*\*(?!\*)/.test(value.slice(end)));
    this.focus();
    if (closes && value.endsWith(before, start)) {
      this.#area.setSelectionRange(start - before.length, end + after.length);
      this.insert(inner);
      this.#area.selectionStart -= inner.length;
    } else if (closes && !inner && value.slice(0, start).includes(before)) {
      this.#stepOut(after);
    } else {
      this.insert(`${before}${inner}${after}`);
      this.#area.setSelectionRange(start + before.length, end + before.length);
    }
  }

  /**
   * Moves the caret past a closing mark. Spaces before the mark move with it, since Markdown allows none there.
   * @param {string} after
   */
  #stepOut(after) {
    const { value, selectionEnd: end } = this.#area;
    const start = value.slice(0, end).search(/ *$/);
    const opened = value.lastIndexOf(after, start - after.length);
    const inner = value.slice(opened + after.length, start);
    const tags = TAGS[after];
    const asTags =
      tags &&
      opened >= 0 &&
      defeatsStars(
        inner,
        value.charAt(opened - 1) + value.charAt(end + after.length),
      );
    this.#area.setSelectionRange(asTags ? opened : start, end + after.length);
    this.insert((asTags ? tags.join(inner) : after) + value.slice(start, end));
  }

  /**
   * Starts the next item of a list on Enter, or ends the list if the item is empty.
   * @param {InputEvent} event
   */
  #continueList(event) {
    const { value, selectionStart: caret } = this.#area;
    const line = value.slice(
      value.slice(0, caret).lastIndexOf("\n") + 1,
      caret,
    );
    const mark = line.match(LIST_MARK)?.[0];
    if (event.inputType !== "insertLineBreak" || !mark) return;
    event.preventDefault();
    if (line === mark) this.#area.selectionStart -= mark.length;
    this.insert(
      line === mark
        ? "\n"
        : `\n${mark.replace(/\d+/, (number) => `${Number(number) + 1}`)}`,
    );
  }

  /** @param {boolean} numbered */
  #toggleList(numbered) {
    const { value, selectionStart, selectionEnd } = this.#area;
    const last = value.indexOf(
      "\n",
      Math.max(selectionStart, selectionEnd - 1),
    );
    this.#area.setSelectionRange(
      value.slice(0, selectionStart).lastIndexOf("\n") + 1,
      last < 0 ? value.length : last,
    );
    const first = this.#area.selectionStart;
    const lines = this.#selected().split("\n");
    if (!this.#markdown) {
      const tag = numbered ? "ol" : "ul";
      this.insert(
        `<${tag}>${lines.map((line) => `<li>${line}</li>`).join("")}</${tag}>`,
      );
      return;
    }
    const listed = lines.every((line) =>
      (numbered ? /^\d+\. / : /^- /).test(line),
    );
    this.insert(
      lines
        .map(
          (line, place) =>
            (listed ? "" : numbered ? `${place + 1}. ` : "- ") +
            line.replace(LIST_MARK, ""),
        )
        .join("\n"),
    );
    if (lines.length > 1) this.#area.selectionStart = first;
  }

  /** @returns {string} the selected text, once the spaces at its ends have been left out of the selection */
  #trimSelection() {
    const selected = this.#selected();
    const start =
      this.#area.selectionStart + selected.length - selected.trimStart().length;
    this.#area.setSelectionRange(start, start + selected.trim().length);
    return selected.trim();
  }

  /** @returns {string} */
  #selected() {
    return this.#area.value.slice(
      this.#area.selectionStart,
      this.#area.selectionEnd,
    );
  }
}

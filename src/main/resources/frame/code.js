// Highlights the code blocks of Markdown fields. The library is loaded by the first card that has one.
import { loadLibrary } from "./scripts.js";

/**
 * @param {Element} face
 * @returns {Promise<void>}
 */
export async function highlight(face) {
  const blocks = face.querySelectorAll("code.reprise-code");
  if (blocks.length === 0) return;
  await loadLibrary("highlightjs/11.11.1/highlight.min.js");
  const library = Reflect.get(window, "hljs");
  for (const block of blocks) {
    const language = block.className.replace(/.*language-/, "");
    if (library.getLanguage(language))
      block.innerHTML = library.highlight(block.textContent, {
        language,
      }).value;
  }
}

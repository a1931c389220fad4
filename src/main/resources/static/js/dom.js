/**
 * An element that the page's template always has.
 * @param {string} selector
 * @param {ParentNode} [within]
 * @returns {HTMLElement}
 */
export function find(selector, within = document) {
  const found = within.querySelector(selector);
  if (!(found instanceof HTMLElement))
    throw new Error(`The page has no ${selector}`);
  return found;
}

/** @returns {boolean} whether the pages are dark, by the theme setting or else by the system */
export function isDark() {
  const { theme } = document.documentElement.dataset;
  return (
    theme === "dark" ||
    (theme !== "light" && matchMedia("(prefers-color-scheme: dark)").matches)
  );
}

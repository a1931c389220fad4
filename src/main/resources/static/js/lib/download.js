// Saves a file of the server's. An app that is installed on an iPhone would be trapped in the
// file's preview, which has no way back, so there the file goes to the share sheet.
import { find, make } from "./dom.js";

export const sharesFiles =
  Reflect.get(navigator, "standalone") === true && "share" in navigator;

/**
 * @param {string} address
 * @param {HTMLElement} holder with an output, after which a button may be put
 * @returns {Promise<string>} what to tell the learner, if anything
 */
export async function download(address, holder) {
  if (!sharesFiles) {
    location.assign(address);
    return "";
  }
  const files = [await fetchFile(address)];
  const share = () =>
    navigator.share({ files }).then(
      () => true,
      ({ name }) => name === "AbortError",
    );
  holder.querySelector(".share")?.remove();
  if (await share()) return "";
  // The sheet opens only soon after a tap, and the file may have taken longer.
  find("output", holder).after(
    make(
      "button",
      { type: "button", className: "share primary", onclick: share },
      "Save or share it",
    ),
  );
  return "The file is ready.";
}

/**
 * @param {string} address
 * @returns {Promise<File>}
 */
async function fetchFile(address) {
  const response = await fetch(address).catch(() => undefined);
  const content = await response?.blob().catch(() => undefined);
  if (!response?.ok || !content)
    throw new Error("The file could not be fetched. Try again.");
  const name = response.headers
    .get("Content-Disposition")
    ?.match(/filename\*=UTF-8''([^;]+)/)?.[1];
  return new File([content], decodeURIComponent(name ?? "Reprise"), {
    type: content.type,
  });
}

import "./setting-rows.js";
import "./settings-tokens.js";
import "./settings-tools.js";
import { call } from "../lib/api.js";
import { zoneToOffer } from "../lib/browser-zone.js";
import { control, find } from "../lib/dom.js";
import { onSubmit } from "../lib/forms.js";

const zone = control("[name=timeZone]");
const browserZone = zoneToOffer(zone.value);
if (!zone.disabled && browserZone) {
  const offer = find("#use-zone");
  Object.assign(offer, {
    hidden: false,
    textContent: `Use this browser's zone, ${browserZone}`,
  });
  offer.addEventListener("click", () => {
    zone.value = browserZone;
    zone.dispatchEvent(new Event("change"));
    offer.hidden = true;
  });
}

document.querySelector("#reveal")?.addEventListener("change", () => {
  control("[name=password]").type = control("#reveal").checked
    ? "text"
    : "password";
});
onSubmit("#password", async (values) => {
  await call("PUT", "password", values);
  location.hash = "password-set";
  location.reload();
});
if (location.hash === "#password-set") {
  history.replaceState(null, "", location.pathname);
  const output = find("#password output");
  output.textContent =
    "The password is set. Other devices must log in with it.";
  // Otherwise the browser would restore the scroll position from before the
  // reload.
  history.scrollRestoration = "manual";
  output.scrollIntoView({ block: "center" });
}

const weekdays = [...find(".weekdays").querySelectorAll("input")];
find(".weekdays").addEventListener("change", () => {
  const setting = control("#weekdayMinutes");
  setting.value = weekdays
    .filter((day) => day.value.trim())
    .map((day) => `${day.dataset.weekday} ${day.value.trim()}`)
    .join(", ");
  setting.dispatchEvent(new Event("change"));
});

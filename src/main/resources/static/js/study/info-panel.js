// The panel with a card's history and the day's figures. It stays open from
// card to card, and from one visit to the next.

import { call, latest } from "../lib/api.js";
import { find } from "../lib/dom.js";
import { longDuration } from "../lib/format.js";
import { recall, remember } from "../lib/remembered.js";
import { draw } from "../stats/charts.js";
import { showFacts } from "../stats/facts.js";
import { notifyOf } from "./study-view.js";

/** @import {State, Status} from "./study-view.js" */

const panel = find("#info-panel");
const query = new URLSearchParams({
  q: new URLSearchParams(location.search).get("q") ?? "",
});
/** @type {State} */
let shown = { card: null };

const load = latest(
  () =>
    Promise.all([
      shown.card
        ? call("GET", `cards/${shown.card.id}/history`)
        : { facts: [], charts: [] },
      call("GET", `study/figures?${query}`),
    ]),
  ([history, day]) => {
    showFacts(find("#card-facts"), history.facts);
    showFacts(find("#day-facts"), day.facts);
    const [intervals] = history.charts;
    find("#card-intervals").hidden = intervals?.id !== "card-intervals";
    if (intervals) draw(find("#card-intervals"), intervals);
  },
  notifyOf,
);

panel.hidden = recall("info") !== "open";

export function toggleInfo() {
  panel.hidden = !panel.hidden;
  remember("info", panel.hidden ? "closed" : "open");
  showInfo(shown);
}

/** @param {State} state */
export function showInfo(state) {
  shown = state;
  if (panel.hidden) return;
  find("#info-offline").hidden = !state.status?.offline;
  if (state.status?.offline) showWhatDeviceKnows(state.card, state.status);
  else load();
}

/**
 * @param {State["card"]} card
 * @param {Status} status
 */
function showWhatDeviceKnows(card, { studiedSeconds, left }) {
  /** @type {(label: string, value: string) => {label: string, value: string, detail: string}} */
  const fact = (label, value) => ({ label, value, detail: "" });
  showFacts(
    find("#card-facts"),
    card
      ? [
          fact("Deck", card.deck),
          fact("State", card.unseen ? "New" : "Seen before"),
        ]
      : [],
  );
  showFacts(find("#day-facts"), [
    fact("On this device", longDuration(studiedSeconds)),
    fact("Left", longDuration(left.seconds)),
  ]);
  find("#card-intervals").hidden = true;
}

// The time by the server's clock, since this device's may be wrong. The difference
// is remembered for when there is no connection.

import { url } from "../lib/api.js";
import { recall, remember } from "../lib/remembered.js";

const KEY = `clock ${url("")}`;

let { aheadMs = 0, latest = 0 } = JSON.parse(recall(KEY) ?? "{}");

/** @returns {number} when this page's first byte came, by the device's clock */
export function pageAskedAt() {
  const [page] = /** @type {PerformanceNavigationTiming[]} */ (
    performance.getEntriesByType("navigation")
  );
  return Date.now() - (page ? performance.now() - page.responseStart : 0);
}

/**
 * @param {string} time the server's
 * @param {number} deviceTime what this device's clock said then, which is before the download and not after it
 */
export function setServerTime(time, deviceTime) {
  aheadMs = Date.parse(time) - deviceTime;
  latest = Date.now() + aheadMs;
  remember(KEY, JSON.stringify({ aheadMs, latest }));
}

/** @returns {number} in milliseconds. If the device's clock has been put back, time goes on from where it was. */
export function now() {
  const device = Date.now();
  aheadMs = Math.max(aheadMs, latest - device);
  latest = device + aheadMs;
  remember(KEY, JSON.stringify({ aheadMs, latest }));
  return latest;
}

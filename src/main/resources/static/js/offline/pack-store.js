// Keeps the pack of cards and its files in the browser's Cache Storage.

import { KEY_SUFFIX } from "../lib/account.js";
import { call, url } from "../lib/api.js";
import { setServerTime } from "./device-clock.js";
import { forget, journal } from "./journal.js";
import { flush } from "./outbox.js";
import { partsOf } from "./pieces.js";

/** @import {Card, Grade} from "../study/study-view.js" */

/** @typedef {Record<Grade, number>} Intervals */
/** @typedef {Card & {due: string | null, deckId: number, forExam: boolean, style: number, files: string[], byDay: Intervals[], repeats: Record<number, Intervals>}} PackCard */
/**
 * @typedef {object} Pack
 * @property {string} madeAt
 * @property {{starts: string, ends: string, seconds: number, newCards: number}[]} days
 * @property {PackCard[]} cards
 * @property {string[]} pieces
 * @property {Record<number, string>} styles
 * @property {Record<string, number>} files
 * @property {string[]} sharedFiles
 * @property {string} mediaPath
 * @property {{deckIds: number[], perDay: number, leftToday: number}[]} limits
 * @property {{perAnswer: number, perNewCard: number, perOldCard: number}} pace
 * @property {number} siblingGap
 * @property {number} maxViewTime
 */
/** @typedef {{cards: number, days: number, bytes: number, files: number, filesDone: number, missing: number}} Progress */

const OF_SERVER = `reprise cards ${url("")}`;
const CACHE = OF_SERVER + KEY_SUFFIX;
const PACK = url("offline/kept/pack");
const DOWNLOADS_AT_ONCE = 3;
const TIMEOUT_MS = 120_000;
/** @type {[string, RegExp][]} the frame's libraries, each with what a card that needs it has */
const LIBRARIES = [
  ["mathjax/3.2.2/es5/tex-svg-full.js", /\\[([]|MathJax|class="?latex/],
  ["jquery/3.7.1/jquery.min.js", /<script|[\s/"']on[a-z]+\s*=|javascript:/i],
  ["highlightjs/11.11.1/highlight.min.js", /reprise-code/],
];

export const offlineDays = Number(
  document.documentElement.dataset.offlineDays ?? 0,
);
/** Browsers offer service workers and Cache Storage only over HTTPS and on localhost. */
export const isPossible =
  isSecureContext && "serviceWorker" in navigator && "caches" in window;

/** @param {string} name */
const keyOf = (name) =>
  url(`offline/kept/file?name=${encodeURIComponent(name)}`);

/** @returns {Promise<Pack | undefined>} */
export async function keptPack() {
  return isPossible
    ? caches
        .match(PACK, { cacheName: CACHE })
        .then((response) => response?.json())
        .catch(() => undefined)
    : undefined;
}

/**
 * @param {string} name
 * @returns {Promise<Blob | undefined>}
 */
export async function keptFile(name) {
  return isPossible
    ? caches
        .match(keyOf(name), { cacheName: CACHE })
        .then((response) => response?.blob())
        .catch(() => undefined)
    : undefined;
}

/**
 * @param {PackCard} card
 * @param {Pack} pack
 * @returns {Promise<Map<string, Blob>>} all that the frame may ask for while it shows the card
 */
export async function filesFor(card, pack) {
  const shared = card.files.some((name) => name.startsWith("_"))
    ? pack.sharedFiles
    : [];
  /** @type {Map<string, Blob>} */
  const files = new Map();
  await Promise.all(
    [...card.files, ...shared, ...librariesOf(card, pack)].map(async (name) => {
      const blob = await keptFile(name);
      if (blob) files.set(name, blob);
    }),
  );
  return files;
}

/**
 * Sends the answers, and then replaces the pack and fetches the files that it lacks. One tab does so at a time.
 * @param {(progress: Progress, pack: Pack) => void} onProgress
 * @returns {Promise<void>}
 */
export function refreshPack(onProgress) {
  return navigator.locks.request(CACHE, async () => {
    const known = journal().map((entry) => entry.id);
    await flush();
    const askedAt = Date.now();
    /** @type {Pack} */
    const pack = await call(
      "GET",
      `offline/pack?days=${offlineDays}`,
      undefined,
      AbortSignal.timeout(TIMEOUT_MS),
    );
    const cache = await caches.open(CACHE);
    const json = new Blob([JSON.stringify(pack)], { type: "application/json" });
    await cache.put(PACK, new Response(json));
    forget(known);
    setServerTime(pack.madeAt, askedAt);
    await syncFiles(cache, pack, json.size, onProgress);
  });
}

/** @returns {Promise<void>} once the cards of anyone who was logged in here before are gone */
export async function dropOthersPacks() {
  for (const name of isPossible ? await caches.keys() : [])
    if (name !== CACHE && `${name} `.startsWith(`${OF_SERVER} `))
      await caches.delete(name);
}

/** @returns {Promise<void>} Unsent answers stay. */
export async function dropPack() {
  forget(journal().map((entry) => entry.id));
  if (isPossible) await caches.delete(CACHE);
}

/**
 * @param {PackCard} card
 * @param {Pack} pack
 * @returns {string[]} named as the frame asks for them
 */
function librariesOf({ front, back }, pack) {
  const parts = [...new Set([...partsOf(front, pack), ...partsOf(back, pack)])];
  return LIBRARIES.filter(([, sign]) =>
    parts.some((part) => sign.test(part)),
  ).map(([path]) => `../lib/${path}`);
}

/**
 * @param {Cache} cache
 * @param {Pack} pack
 * @param {number} bytes of the pack itself
 * @param {(progress: Progress, pack: Pack) => void} onProgress
 * @returns {Promise<void>}
 */
async function syncFiles(cache, pack, bytes, onProgress) {
  // The files of the first cards come first, in case the connection drops.
  const names = [
    ...new Set([
      ...pack.cards.flatMap((card) => [
        ...card.files,
        ...librariesOf(card, pack),
      ]),
      ...pack.sharedFiles,
    ]),
  ];
  const wanted = new Set(
    [PACK, ...names.map(keyOf)].map((key) => new URL(key, location.href).href),
  );
  for (const request of await cache.keys())
    if (!wanted.has(request.url)) await cache.delete(request);
  const progress = {
    cards: pack.cards.length,
    days: pack.days.length,
    bytes,
    files: names.length,
    filesDone: 0,
    missing: 0,
  };
  onProgress(progress, pack);
  await Promise.all(
    Array.from({ length: DOWNLOADS_AT_ONCE }, async () => {
      for (let name = names.shift(); name !== undefined; name = names.shift()) {
        const size = await keepFile(cache, name, pack);
        if (size === undefined) progress.missing++;
        else progress.bytes += size;
        progress.filesDone++;
        onProgress(progress, pack);
      }
    }),
  );
}

/**
 * @param {Cache} cache
 * @param {string} name
 * @param {Pack} pack
 * @returns {Promise<number | undefined>} its size, or nothing if it did not come
 */
async function keepFile(cache, name, pack) {
  const expected = pack.files[name];
  const size = Number(
    (await cache.match(keyOf(name)))?.headers.get("Content-Length") ?? -1,
  );
  if (size >= 0 && size === (expected ?? size)) return size;
  const blob = await fetch(
    pack.mediaPath + (expected === undefined ? name : encodeURIComponent(name)),
    { cache: "no-store" },
  )
    // A redirect leads to a proxy's login page, which must not be kept as the file.
    .then((response) =>
      response.ok && !response.redirected ? response.blob() : undefined,
    )
    .catch(() => undefined);
  if (!blob) return undefined;
  await cache.put(
    keyOf(name),
    new Response(blob, {
      headers: { "Content-Type": blob.type, "Content-Length": `${blob.size}` },
    }),
  );
  return blob.size;
}

// Keeps the pages that study needs, and serves them when the server cannot be
// reached. The server puts RELEASE, with a version and a list of files, before this.
// Cards and answers are not its business, so a new version loses neither.

/** @type {any} the worker's global scope, which the type checker takes for a window's */
const worker = self;
/** @type {{version: string, files: string[]}} */
// @ts-expect-error The server declares it.
const { version, files } = RELEASE;

const PATIENCE_MS = 4000;
const LOGIN_PROMPTS = [401, 407];
/** A page whose address has this parameter is left to the browser. */
const DIRECT = "direct";
/** @type {Record<string, string>} the kept page that stands in for each of the server's */
const STAND_INS = { "": "offline", study: "offline/study" };

const { scope } = worker.registration;
const PREFIX = `reprise pages ${scope} `;

worker.addEventListener("install", (/** @type {any} */ event) =>
  event.waitUntil(keepFiles().then(() => worker.skipWaiting())),
);
worker.addEventListener("activate", (/** @type {any} */ event) =>
  event.waitUntil(dropOldVersions().then(() => worker.clients.claim())),
);
worker.addEventListener("fetch", (/** @type {any} */ event) => {
  /** @type {Request} */
  const request = event.request;
  const path = request.url.slice(scope.length).replace(/[?#].*/, "");
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  if (new URL(request.url).searchParams.has(DIRECT)) return;
  if (request.mode === "navigate" && Object.hasOwn(STAND_INS, path))
    event.respondWith(pageOr(request, STAND_INS[path] ?? ""));
  // The address of an asset changes with it, and the frame's parts must come at once.
  else if (files.includes(path))
    event.respondWith(
      /^(assets\/|offline\/(shell|frame))/.test(path)
        ? keptOr(request, path)
        : fromServerOr(request, path),
    );
});

/** @returns {Promise<void>} rejected unless every file has come, so that the version before stays */
async function keepFiles() {
  const cache = await caches.open(PREFIX + version);
  await Promise.all(
    files.map(async (path) => {
      const response = await fetch(path);
      if (!response.ok || response.redirected)
        throw new Error(`Could not keep ${path}`);
      await cache.put(path, response);
    }),
  );
}

/** @returns {Promise<void>} */
async function dropOldVersions() {
  for (const name of await caches.keys())
    if (name.startsWith(PREFIX) && name !== PREFIX + version)
      await caches.delete(name);
}

/**
 * @param {string} path
 * @returns {Promise<Response | undefined>}
 */
function kept(path) {
  return caches.match(path, { cacheName: PREFIX + version, ignoreVary: true });
}

/**
 * @param {Request} request
 * @param {string} path
 * @returns {Promise<Response>}
 */
async function keptOr(request, path) {
  return (await kept(path)) ?? fetch(request);
}

/**
 * @param {Request} request
 * @param {string} path of the kept file to serve if the server fails or is slow
 * @returns {Promise<Response>}
 */
async function fromServerOr(request, path) {
  const asked = fetch(request);
  const response = await Promise.race([
    asked.catch(() => undefined),
    new Promise((resolve) => setTimeout(resolve, PATIENCE_MS)),
  ]);
  return response && !meansServerIsDown(response.status)
    ? response
    : ((await kept(path)) ?? asked);
}

/**
 * Safari and Firefox show no password prompt for a response that a worker passes on, so they are sent to ask again by themselves.
 * @param {Request} request
 * @param {string} path of the page that stands in
 * @returns {Promise<Response>}
 */
async function pageOr(request, path) {
  const response = await fromServerOr(request, path);
  if (!LOGIN_PROMPTS.includes(response.status)) return response;
  const address = new URL(request.url);
  address.searchParams.set(DIRECT, "1");
  return Response.redirect(address);
}

/**
 * Reprise has every file that is kept, so a 404 is a proxy's: Traefik sends it for a stopped container. Cloudflare sends 52x and 530.
 * @param {number} status
 * @returns {boolean}
 */
function meansServerIsDown(status) {
  return status === 404 || status >= 502;
}

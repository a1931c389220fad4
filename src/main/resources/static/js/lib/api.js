import { account } from "./account.js";

/** These go with every request, to show that it comes from a page of Reprise, and whose. */
const HEADERS = {
  "X-Reprise-Account": account,
  "X-CSRF-Token":
    document.querySelector("meta[name=csrf]")?.getAttribute("content") ?? "",
};

const SCRIPT_FAULTS = [TypeError, ReferenceError, RangeError, SyntaxError];
const TOO_LARGE = 413;
const PROXY_LIMIT =
  "A proxy in front of Reprise refused this as too large (status 413). Raise its limit, which in nginx is client_max_body_size.";

/** A request that failed. The status is 0 if the server gave no answer. */
export class ApiError extends Error {
  /**
   * @param {number} status
   * @param {string} message
   */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/**
 * Returns what to tell the learner. A fault of the script itself is also reported as uncaught, so that the console and the tests see it.
 * @param {unknown} error
 * @returns {string}
 */
export function messageOf(error) {
  if (SCRIPT_FAULTS.some((kind) => error instanceof kind)) reportError(error);
  return error instanceof Error ? error.message : `${error}`;
}

/**
 * @param {string} path
 * @returns {string} the address of a path of Reprise
 */
export function url(path) {
  return `${document.documentElement.dataset.base}${path}`;
}

/**
 * Calls the JSON API. Every failure is thrown as an ApiError.
 * @param {"GET" | "POST" | "PUT" | "PATCH" | "DELETE"} method
 * @param {string} route
 * @param {object} [body]
 * @param {AbortSignal} [signal]
 * @returns {Promise<any>}
 */
export async function call(method, route, body, signal) {
  let response;
  let json;
  try {
    response = await fetch(url(`api/v1/${route}`), {
      method,
      headers: {
        ...HEADERS,
        ...(body && { "Content-Type": "application/json" }),
      },
      body: body ? JSON.stringify(body) : null,
      signal,
    });
    json = await response.json();
  } catch {
    if (response?.status === TOO_LARGE)
      throw new ApiError(TOO_LARGE, PROXY_LIMIT);
    throw new ApiError(0, "Cannot reach the server.");
  }
  // A failure that is not worded as Reprise words them is a proxy's, and says nothing of the request itself.
  if (!response.ok)
    throw json?.detail
      ? new ApiError(response.status, json.detail)
      : new ApiError(0, "Cannot reach the server.");
  return json;
}

/**
 * Takes the token of the present login, for a page that is from an earlier one.
 * @returns {Promise<void>}
 */
export async function renewCsrf() {
  const page = await fetch(url("help")).then(
    (response) => response.text(),
    () => "",
  );
  HEADERS["X-CSRF-Token"] =
    page.match(/name="csrf" content="([^"]*)"/)?.[1] ?? "";
}

/**
 * @param {number} milliseconds
 * @returns {Promise<void>}
 */
export function pause(milliseconds) {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/**
 * Runs a request once typing has paused, and passes on only the newest answer.
 * @template T
 * @param {() => Promise<T>} request
 * @param {(result: T) => void} onResult
 * @param {(message: string) => void} onError
 * @returns {() => void}
 */
export function latest(request, onResult, onError) {
  let asked = 0;
  return async () => {
    const serial = ++asked;
    await pause(serial === 1 ? 0 : 120);
    try {
      const result = serial === asked ? await request() : undefined;
      if (result !== undefined && serial === asked) onResult(result);
    } catch (error) {
      if (serial === asked) onError(messageOf(error));
    }
  };
}

/**
 * Sends a file. Uses XMLHttpRequest, since fetch cannot report the progress of an upload.
 * @param {string} route
 * @param {Blob} file
 * @param {(done: number) => void} [onProgress]
 * @returns {Promise<any>}
 */
export function upload(route, file, onProgress) {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open("POST", url(`api/v1/${route}`));
    for (const [name, value] of Object.entries({
      ...HEADERS,
      "Content-Type": "application/octet-stream",
    }))
      request.setRequestHeader(name, value);
    request.responseType = "json";
    request.upload.onprogress = (event) =>
      onProgress?.(event.loaded / (event.total || 1));
    request.onloadend = () => {
      if (request.status >= 200 && request.status < 300)
        resolve(request.response);
      else
        reject(
          new ApiError(
            request.status,
            request.response?.detail ??
              (request.status === TOO_LARGE
                ? PROXY_LIMIT
                : "The upload failed. Check that the server is running, and that no proxy limits the size of uploads."),
          ),
        );
    };
    request.send(file);
  });
}

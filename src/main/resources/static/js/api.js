/** Sent with every request, to show that it comes from one of our pages. */
export const CSRF = { "X-CSRF-Token": document.querySelector("meta[name=csrf]")?.getAttribute("content") ?? "" };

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
      headers: { ...CSRF, ...(body && { "Content-Type": "application/json" }) },
      body: body ? JSON.stringify(body) : null,
      signal,
    });
    json = await response.json();
  } catch {
    throw new ApiError(0, "Cannot reach the server.");
  }
  if (!response.ok)
    throw new ApiError(response.status, json.detail ?? "The server refused.");
  return json;
}

/**
 * @param {number} milliseconds
 * @returns {Promise<void>}
 */
export function pause(milliseconds) {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

// @ts-check
// The app's addresses live after the #, so the service needs to know of one page only.
import { patientPath, queryString } from "./api/client.js";

/** @typedef {Parameters<typeof queryString>[0]} Query */

/**
 * What a page is given. The signal aborts when the user leaves it.
 * @typedef {{query: URLSearchParams, signal: AbortSignal}} Visit
 */

export function currentAddress() {
  const [, path, query] = /** @type {string[]} */ (/^#?\/?([^?]*)\??(.*)$/.exec(location.hash));
  return { path, query: new URLSearchParams(query) };
}

/**
 * @param {string} path
 * @param {Query} [query]
 */
export function address(path, query) {
  return `#/${path}${queryString(query)}`;
}

/** @param {string} id */
export function patientAddress(id) {
  return address(patientPath(id));
}

/**
 * Changes the address without drawing a page or adding to the browser's history.
 * @param {string} path
 * @param {Query} [query]
 */
export function replaceAddress(path, query) {
  history.replaceState(null, "", address(path, query));
}

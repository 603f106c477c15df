// @ts-check
// Who is signed in. A key is exchanged for a cookie and never kept.
import { credentials, get, send } from "../api/client.js";
import { currentAddress, replaceAddress } from "../address.js";

/** @import {Role, Session} from "../api/types.js" */

const ROLES = ["reader", "writer", "admin"];
const LAUNCH_TOKEN = "vigil.launch";

/** @type {Session} */
export let session = { signedIn: false, demo: false };

/** Whether an EHR opened this tab. It then never falls back on a cookie, which could reach other patients. */
export let launched = false;

/** @param {Role} role */
export function can(role) {
  return !launched && ROLES.indexOf(session.role ?? "") >= ROLES.indexOf(role);
}

/** Finds the session that the browser has: from a launch ticket, from a cookie, or the demo's. */
export async function resume() {
  const { path, query } = currentAddress();
  const ticket = query.get("launch");
  if (ticket !== null) {
    replaceAddress(path);
    launched = true;
    session = { ...session, signedIn: false };
    remember(LAUNCH_TOKEN, "spent");
    await signIn(ticket);
    return;
  }
  const token = recall(LAUNCH_TOKEN) ?? session.token;
  launched ||= token !== undefined;
  adopt({ ...(await send("GET", "session", { headers: token ? bearer(token) : {} })), token });
  if (!session.signedIn && session.demo && !launched) {
    // Refused from another machine, where the demo asks for its key like any site.
    await signIn().catch(() => {});
  }
}

/** @param {string} [secret] an API key or a launch ticket; the demo needs neither */
export async function signIn(secret) {
  adopt(await send("POST", "session", { headers: secret ? bearer(secret) : {} }));
  credentials.issuedAt = Date.now();
}

/** Reloading leaves nothing of a patient in memory. */
export async function signOut() {
  // Another tab may have changed the cookie, and with it the token that this request needs.
  adopt(await get("session"));
  await send("DELETE", "session");
  replaceAddress("");
  location.reload();
}

export function noteLaunchEnded() {
  session = { ...session, signedIn: false };
}

export function leaveLaunch() {
  remember(LAUNCH_TOKEN, undefined);
  replaceAddress("");
  location.reload();
}

/** @param {Session} next */
function adopt(next) {
  session = next;
  credentials.headers = next.token ? bearer(next.token) : next.csrfToken ? { "X-CSRF-Token": next.csrfToken } : {};
  if (next.token) {
    remember(LAUNCH_TOKEN, next.token);
  }
}

/** @param {string} secret */
function bearer(secret) {
  return { Authorization: `Bearer ${secret}` };
}

/**
 * Keeps a value for this tab. In an EHR's frame the browser may forbid that, and the value then lasts until a reload.
 * @param {string} key
 * @param {string | undefined} value
 */
export function remember(key, value) {
  try {
    value === undefined ? sessionStorage.removeItem(key) : sessionStorage.setItem(key, value);
  } catch {
    // See above.
  }
}

/** @param {string} key */
export function recall(key) {
  try {
    return sessionStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

// @ts-check
// Covers a page that is left open. Asking the service whether the session has ended would keep it alive, so this goes
// by the clock, and asks only once someone is back.
import { credentials } from "../api/client.js";
import { button, lead } from "../ui/blocks.js";
import { openCover } from "../ui/dialog.js";
import { fill, h } from "../ui/dom.js";
import { failure } from "../ui/states.js";
import { session } from "./session.js";

/** Fired on the window when a covered page is shown again. */
export const UNCOVERED = "vigil:uncovered";

// One long timer would stand still while the computer sleeps.
const LOOK_MILLISECONDS = 1000;

/** @type {HTMLDialogElement | undefined} */
let cover;

/** @param {() => Promise<unknown>} confirmSession asks the service, and uncovers the page once that is settled */
export function coverWhenIdle(confirmSession) {
  const look = () => {
    const idleAt = credentials.usedAt + 1000 * (session.idleTimeoutSeconds ?? Infinity);
    const expiresAt = credentials.issuedAt + 1000 * (session.maxAgeSeconds ?? Infinity);
    if (session.signedIn && !cover && Date.now() >= Math.min(idleAt, expiresAt)) {
      // If Continue finds a session all the same, another tab opened it, and its age is not known.
      if (Date.now() >= expiresAt) {
        credentials.issuedAt = Infinity;
      }
      cover = idleCover(confirmSession);
    }
  };
  setInterval(look, LOOK_MILLISECONDS);
  document.addEventListener("visibilitychange", look);
}

export function uncover() {
  const covering = cover;
  cover = undefined;
  if (covering) {
    covering.close();
    dispatchEvent(new Event(UNCOVERED));
  }
}

/** @param {() => Promise<unknown>} confirmSession */
function idleCover(confirmSession) {
  const trouble = h("div");
  const proceed = () => confirmSession().catch((error) => fill(trouble, failure("The page stays hidden.", error)));
  const dialog = openCover(
    new AbortController().signal,
    "Are you still there?",
    lead("The page is hidden, since your session may have ended."),
    trouble,
    h("div", { class: "actions" }, button("Continue", proceed, { class: "primary" })),
  );
  dialog.addEventListener("close", () => cover === dialog && location.reload());
  return dialog;
}

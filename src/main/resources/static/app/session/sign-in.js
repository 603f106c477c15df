// @ts-check
import { currentAddress, patientAddress, replaceAddress } from "../address.js";
import { ApiError } from "../api/client.js";
import { button, lead, notice, pageHead } from "../ui/blocks.js";
import { openCover } from "../ui/dialog.js";
import { h } from "../ui/dom.js";
import { inputOf, Unreadable } from "../ui/fields.js";
import { Form } from "../ui/form.js";
import { leaveLaunch, recall, remember, resume, session, signIn } from "./session.js";

const WANTED_PAGE = "vigil.wanted";

/** @type {Record<string, string>} */
const SINGLE_SIGN_ON_FAILURES = {
  no_role: "Your account has no role in Vigil. Ask your administrator for one.",
  issuer_unavailable: "The identity provider cannot be reached. Try again shortly, or use a key.",
};

/** @param {() => void} done */
export function signInPage(done) {
  const { path, query } = currentAddress();
  const error = query.get("error");
  const wanted = () => path === "sign-in" || remember(WANTED_PAGE, location.hash.slice(2));
  return h(
    "div",
    { class: "narrow card" },
    pageHead("Sign in", "Vigil estimates the chance that a prostate cancer under active surveillance is aggressive."),
    error && notice("alert", "Single sign-on failed.", SINGLE_SIGN_ON_FAILURES[error] ?? "Try again, or use a key."),
    singleSignOn({ onclick: wanted }),
    keyForm(done),
  );
}

/** Single sign-on comes back to the first page, so the one that was asked for is put back. */
export function returnToWantedPage() {
  const wanted = recall(WANTED_PAGE);
  remember(WANTED_PAGE, undefined);
  if (wanted || currentAddress().path === "sign-in") {
    replaceAddress(wanted ?? "");
  }
}

export function launchEndedPage() {
  return h(
    "div",
    { class: "narrow card" },
    pageHead("This session has ended", "Open Vigil again from the patient’s chart."),
    button("Sign in another way", leaveLaunch),
  );
}

/**
 * For an address that a launch does not reach.
 * @param {string} own the id of the patient whom it was for
 * @param {string} [asked] the id in the address
 */
export function outsideLaunchPage(own, asked) {
  return h(
    "div",
    { class: "narrow card" },
    asked === undefined
      ? pageHead("This tab was opened for one patient", `It can show only patient ${own}.`)
      : pageHead(
          "This tab was opened for another patient",
          `It can show only patient ${own}. To see patient ${asked}, open Vigil from his chart.`,
        ),
    h(
      "div",
      { class: "actions" },
      h("a", { class: "button", href: patientAddress(own) }, "Back to this tab’s patient"),
      button("Sign in another way", leaveLaunch),
    ),
  );
}

/**
 * Asks for sign-in over the page, which is hidden but keeps whatever was being typed.
 * @returns {Promise<void>} once signed in
 */
export function signInAgain() {
  return new Promise((resolve) => {
    const asking = new AbortController();
    const done = () => {
      asking.abort();
      resolve();
    };
    const dialog = openCover(
      asking.signal,
      "Sign in again",
      lead("Your session has ended. Nothing that you typed is lost."),
      singleSignOn({ target: "_blank" }),
      keyForm(done),
    );
    dialog.addEventListener("close", () => asking.signal.aborted || location.reload());
    // Single sign-on runs in another tab, and sets the cookie for this one too.
    addEventListener(
      "focus",
      () =>
        resume().then(
          () => session.signedIn && done(),
          () => {},
        ),
      { signal: asking.signal },
    );
  });
}

/** @param {import("../ui/dom.js").Attributes} attributes */
function singleSignOn(attributes) {
  const href = session.oidcSignIn;
  return (
    href && h("p", {}, h("a", { class: "button primary", href, ...attributes }, "Sign in with your hospital account"))
  );
}

/** @param {() => void} done */
function keyForm(done) {
  const keyField = inputOf({ type: "password", autocomplete: "current-password" }, (key) => {
    if (/[^ -~]/.test(key)) {
      throw new Unreadable("This has a character that no key has. Paste the key again.");
    }
    return key;
  });
  const form = new Form({
    fields: [
      keyField("key", session.oidcSignIn ? "Or give an API key" : "API key", {
        hint: "From your administrator. The first one is shown when Vigil first starts.",
      }),
    ],
    action: "Sign in",
    refused: "You are not signed in.",
    async submit({ key }) {
      await signIn(key).catch((error) => {
        throw error.status === 401 ? ApiError.inField("key", error.message) : error;
      });
      done();
    },
  });
  form.button.classList.toggle("primary", !session.oidcSignIn);
  return form.element;
}

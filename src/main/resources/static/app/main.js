// @ts-check
// Starts the app, and draws a page whenever the address changes.
import { currentAddress } from "./address.js";
import { ApiError, credentials } from "./api/client.js";
import { drawMasthead } from "./masthead.js";
import { route } from "./routes.js";
import { launched, resume, session } from "./session/session.js";
import { launchEndedPage, returnToWantedPage, signInAgain, signInPage } from "./session/sign-in.js";
import { pageHead } from "./ui/blocks.js";
import { fill, h, part } from "./ui/dom.js";
import { failure, loading } from "./ui/states.js";

let visit = new AbortController();

/** @param {(signal: AbortSignal) => import("./ui/dom.js").Child} page */
function draw(page) {
  visit.abort();
  visit = new AbortController();
  fill(part("announcer"));
  fill(part("page"), page(visit.signal));
  drawMasthead();
  scrollTo(0, 0);
  part("page").querySelector("h1")?.focus({ preventScroll: true });
}

function drawCurrentPage() {
  if (session.signedIn) {
    returnToWantedPage();
    draw(route);
  } else {
    draw(launched ? launchEndedPage : () => signInPage(drawCurrentPage));
  }
}

async function start() {
  draw(() => loading());
  try {
    await resume();
    drawCurrentPage();
  } catch (error) {
    const spent = launched && error instanceof ApiError && error.status === 401;
    draw(
      spent
        ? launchEndedPage
        : () =>
            h(
              "div",
              { class: "narrow card" },
              pageHead("Vigil is not answering"),
              failure("It could not start.", error, start),
            ),
    );
  }
}

/** @type {Promise<boolean> | undefined} shared by all the requests that were refused together */
let renewal;

async function renew() {
  if (launched) {
    draw(launchEndedPage);
    return false;
  }
  await resume();
  if (!session.signedIn) {
    await signInAgain();
  }
  drawMasthead();
  return true;
}

credentials.renew = () => (renewal ??= renew().finally(() => (renewal = undefined)));
addEventListener("hashchange", () => (currentAddress().query.has("launch") ? start() : drawCurrentPage()));
// A page that the browser kept in memory would show the numbers of then.
addEventListener("pageshow", (event) => event.persisted && start());
start();

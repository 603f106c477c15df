// @ts-check
// Starts the app, and draws a page whenever the address changes.
import { currentAddress } from "./address.js";
import { ApiError, credentials } from "./api/client.js";
import { drawMasthead } from "./masthead.js";
import { route } from "./routes.js";
import { coverWhenIdle, uncover } from "./session/idle.js";
import { launched, noteLaunchEnded, resume, session } from "./session/session.js";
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
    draw(
      endsLaunch(error)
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

/** @param {unknown} error */
function endsLaunch(error) {
  return launched && error instanceof ApiError && error.status === 401;
}

/** @type {Promise<boolean> | undefined} shared by all the requests that were refused together */
let renewal;

/** @returns {Promise<boolean>} whether there is a session to go on with */
async function renew() {
  try {
    await resume();
  } catch (error) {
    if (!endsLaunch(error)) {
      throw error;
    }
    noteLaunchEnded();
  }
  if (!session.signedIn) {
    launched ? draw(launchEndedPage) : await signInAgain();
  }
  drawMasthead();
  uncover();
  return session.signedIn;
}

credentials.renew = () => (renewal ??= renew().finally(() => (renewal = undefined)));
coverWhenIdle(credentials.renew);
addEventListener("hashchange", () => (currentAddress().query.has("launch") ? start() : drawCurrentPage()));
// A page that the browser kept in memory would show the numbers of then.
addEventListener("pageshow", (event) => event.persisted && start());
start();

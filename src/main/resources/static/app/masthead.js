// @ts-check
import { address, currentAddress } from "./address.js";
import { can, launched, session, signOut } from "./session/session.js";
import { button } from "./ui/blocks.js";
import { fill, h, part } from "./ui/dom.js";
import { icon } from "./ui/icons.js";
import { failure } from "./ui/states.js";

const ICON = new URL("icon.svg", import.meta.url).href;

/** @type {{title: string, path: string, covers: RegExp, role: import("./api/types.js").Role}[]} */
const SECTIONS = [
  { title: "Clinic", path: "", covers: /^(patients\/|outcomes$|$)/, role: "reader" },
  { title: "Questions", path: "questions", covers: /^questions/, role: "reader" },
  { title: "New patient", path: "new-patient", covers: /^new-patient/, role: "writer" },
  { title: "Import", path: "import", covers: /^import/, role: "writer" },
  { title: "Protocol", path: "protocol", covers: /^protocol/, role: "reader" },
  { title: "Model", path: "model", covers: /^model/, role: "reader" },
];

export function drawMasthead() {
  const roaming = session.signedIn && !launched;
  const trouble = h("div");
  const leave = () => signOut().catch((error) => fill(trouble, failure("You are still signed in.", error)));
  fill(
    part("masthead"),
    roaming && button("Skip to the content", () => part("page").focus(), { class: "skip" }),
    h(
      "div",
      { class: "bar" },
      h("span", { class: "brand" }, h("img", { src: ICON, alt: "", width: 26, height: 26 }), "Vigil"),
      roaming && navigation(),
      roaming &&
        h(
          "div",
          { class: "account" },
          h("span", {}, session.actorName),
          !session.demo && button("Sign out", leave, { class: "quiet" }),
        ),
    ),
    session.demo && h("p", { class: "demo" }, icon("info"), "Demo: every patient here is simulated."),
    trouble,
  );
}

function navigation() {
  const here = currentAddress().path;
  const links = SECTIONS.filter(({ role }) => can(role)).map(({ title, path, covers }) =>
    h("a", { href: address(path), "aria-current": covers.test(here) && "page" }, title),
  );
  return h("nav", { "aria-label": "Main" }, links);
}

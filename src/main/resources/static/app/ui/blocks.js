// @ts-check
// The pieces that every page is made of.
import { fill, h, part, uniqueId } from "./dom.js";
import { icon } from "./icons.js";

/** @import {Attributes, Child} from "./dom.js" */
/** @typedef {"alert" | "warning" | "info" | "done" | "imagined"} Tone */

/**
 * A page's heading, which also names the browser's tab.
 * @param {string} title
 * @param {Child} [summary]
 * @param {...Child} actions
 */
export function pageHead(title, summary, ...actions) {
  document.title = `${title} · Vigil`;
  return h(
    "div",
    { class: "page-head" },
    h("div", {}, h("h1", { tabindex: -1 }, title), summary && h("p", { class: "summary" }, summary)),
    h("div", { class: "actions" }, ...actions),
  );
}

/**
 * @param {string} title
 * @param {...Child} content
 */
export function card(title, ...content) {
  const id = uniqueId();
  return h("section", { class: "card", "aria-labelledby": id }, h("h2", { id }, title), ...content);
}

/** @param {...Child} text */
export function lead(...text) {
  return h("p", { class: "lead" }, ...text);
}

/** @param {...Child} text */
export function note(...text) {
  return h("p", { class: "note" }, ...text);
}

/**
 * @param {Tone} tone
 * @param {string} title
 * @param {...Child} content
 */
export function notice(tone, title, ...content) {
  return h("div", { class: `notice ${tone}` }, icon(tone), h("div", {}, h("strong", {}, title), " ", ...content));
}

/**
 * @param {Tone | "clock" | "plain"} tone
 * @param {string} text
 */
export function badge(tone, text) {
  return h("span", { class: `badge ${tone}` }, tone !== "plain" && icon(tone), text);
}

/**
 * @param {string} text
 * @param {(event: Event) => unknown} onclick
 * @param {Attributes} [attributes]
 */
export function button(text, onclick, attributes = {}) {
  return h("button", { type: "button", onclick, ...attributes }, text);
}

/**
 * Named values.
 * @param {([string, Child] | false | undefined)[]} entries
 * @param {string} [kind] a class for their layout
 */
export function facts(entries, kind = "facts") {
  return h(
    "dl",
    { class: kind },
    entries.map((entry) => entry && h("div", {}, h("dt", {}, entry[0]), h("dd", {}, entry[1]))),
  );
}

/**
 * @param {string} summary
 * @param {...Child} content
 */
export function disclosure(summary, ...content) {
  return h("details", {}, h("summary", {}, summary), ...content);
}

/** @param {string} text for screen readers only */
export function unseen(text) {
  return h("span", { class: "unseen" }, text);
}

let fading = 0;

/** @param {string} message what just happened, shown for a moment and read aloud */
export function announce(message) {
  clearTimeout(fading);
  fill(part("announcer"), h("p", {}, icon("done"), message));
  fading = setTimeout(() => fill(part("announcer")), 6000);
}

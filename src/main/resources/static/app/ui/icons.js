// @ts-check
import { svg } from "./dom.js";

const RING = "M10 2a8 8 0 1 0 0 16 8 8 0 0 0 0-16z";

const OUTLINES = {
  alert: "M6.7 2h6.6L18 6.7v6.6L13.3 18H6.7L2 13.3V6.7zM10 6v4.6M10 13.8v.1",
  warning: "M10 2.5 18.5 17h-17zM10 8v4M10 14.6v.1",
  info: `${RING}M10 9.4V14M10 6.3v.1`,
  done: `${RING}M6.5 10.2 9 12.7l4.5-5`,
  clock: `${RING}M10 5.5V10l3 2`,
  imagined: `${RING}M7.7 8a2.3 2.3 0 1 1 3.4 2c-.8.5-1.1.8-1.1 1.6M10 14.2v.1`,
  up: "M10 16V4M5 9l5-5 5 5",
  down: "M10 4v12M5 11l5 5 5-5",
  sortable: "M7 8l3-3 3 3M7 12l3 3 3-3",
  file: "M10 13V3M6 7l4-4 4 4M3 13v4h14v-4",
};

/** @typedef {keyof typeof OUTLINES} IconName */

/**
 * A shape that repeats what the words beside it say, so that colour is never the only sign.
 * @param {IconName} name
 */
export function icon(name) {
  return svg("svg", { class: "icon", viewBox: "0 0 20 20", "aria-hidden": "true" }, svg("path", { d: OUTLINES[name] }));
}

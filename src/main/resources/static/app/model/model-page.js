// @ts-check
import { address } from "../address.js";
import { get } from "../api/client.js";
import { notice, pageHead } from "../ui/blocks.js";
import { h } from "../ui/dom.js";
import { keepingFocus } from "../ui/focus.js";
import { Slot } from "../ui/states.js";
import { accuracyView } from "./accuracy.js";
import { comparisonsView } from "./comparisons.js";
import { estimatesView } from "./estimates.js";
import { fitName } from "./names.js";
import { overview } from "./overview.js";
import { FitWatch } from "./progress.js";

/** @import {Fit} from "../api/types.js" */
/** @import {Child} from "../ui/dom.js" */

/**
 * @typedef {object} ModelView
 * @property {Fit} fit the one that is looked at
 * @property {AbortSignal} signal aborts when the view is redrawn
 * @property {AbortSignal} lifetime aborts when the page is left
 * @property {FitWatch} watch
 * @property {() => void} redraw
 */

/** @type {Record<string, [title: string, view: (view: ModelView) => Child | Promise<Child>]>} */
const TABS = {
  "": ["Overview", overview],
  accuracy: ["Accuracy", accuracyView],
  estimates: ["Estimates", estimatesView],
  comparisons: ["Comparisons", comparisonsView],
};

/**
 * @param {import("../address.js").Visit} visit
 * @param {string} tab
 */
export function modelPage({ query, signal: lifetime }, tab) {
  const chosen = query.get("fit")?.match(/^\d+$/)?.[0];
  const slot = new Slot(lifetime);
  const redraw = () =>
    keepingFocus(slot.element, () =>
      slot.show(async (signal) => {
        /** @type {Fit} */
        const fit = await get(`fits/${chosen ?? "active"}`, signal);
        return [
          tab !== "comparisons" && standing(fit, tab),
          await TABS[tab][1]({ fit, signal, lifetime, watch, redraw }),
        ];
      }),
    );
  const watch = new FitWatch(lifetime, redraw);
  redraw();
  watch.follow();

  const links = Object.entries(TABS).map(([name, [title]]) =>
    h("a", { href: tabAddress(name, chosen), "aria-current": name === tab && "page" }, title),
  );
  return [
    pageHead("Model", "The fit that gives every probability, and how far it can be trusted."),
    h("nav", { class: "tabs", "aria-label": "Model" }, links),
    watch.element,
    slot.element,
  ];
}

/**
 * @param {string} tab
 * @param {string} [fit]
 */
function tabAddress(tab, fit) {
  return address(tab ? `model/${tab}` : "model", { fit });
}

/**
 * @param {Fit} fit
 * @param {string} tab
 */
function standing(fit, tab) {
  if (!fit.active) {
    return notice(
      "info",
      `You are looking at ${fitName(fit).toLowerCase()}, which is not in use.`,
      h("a", { href: tabAddress(tab) }, "Show the active fit"),
    );
  }
  return (
    fit.starter &&
    notice(
      "warning",
      "The starter model is in use.",
      "It holds published estimates (Johns Hopkins, Coley et al.) that are not validated at this site. The first fit of your own patients that passes will replace it.",
    )
  );
}

// @ts-check
// Fits and parameters in words.
import { capitalised } from "../text/clinical.js";
import { badge } from "../ui/blocks.js";

/** @import {Fit} from "../api/types.js" */

/** @type {Record<string, string>} */
export const VARIANTS = {
  full: "Full",
  biopsy_only: "Biopsy only",
  surgery_only: "Surgery only",
  unadjusted: "Unadjusted",
};

/** @type {Record<string, string>} */
export const PARTS = {
  rho: "Cancer state",
  psa: "PSA",
  reclassification: "Reclassification on biopsy",
  biopsy: "Biopsy taken",
  surgery: "Surgery chosen",
};

/** @type {Record<string, string>} */
const MEANINGS = {
  rho: "Share of cancers that are aggressive",
  "psa.mean_intercept.indolent": "Mean level, indolent",
  "psa.mean_intercept.aggressive": "Mean level, aggressive",
  "psa.mean_slope.indolent": "Mean slope with age, indolent",
  "psa.mean_slope.aggressive": "Mean slope with age, aggressive",
  "psa.sd_intercept": "Spread of men’s levels",
  "psa.sd_slope": "Spread of men’s slopes",
  "psa.covariance": "Covariance of level and slope",
  "psa.sd_residual": "Noise of one measurement",
  "psa.volume": "Prostate volume",
};

/** @param {string} name of a parameter */
export function meaning(name) {
  const [, term = name, piece] = name.split(".");
  const words = term
    .replace("aggressive", "aggressive cancer")
    .replace(":", " × ")
    .replace(/\btime/, "time since diagnosis")
    .replaceAll("_", " ");
  return MEANINGS[name] ?? capitalised(piece ? `${words}, spline ${piece}` : words);
}

/** @param {string} name of a parameter */
export function partOf(name) {
  return name.split(".")[0];
}

/** @param {Fit} fit */
export function fitName(fit) {
  return fit.starter ? "The starter model" : `Fit ${fit.id}`;
}

/** @param {Fit} fit */
export function unfinished(fit) {
  return fit.status === "queued" || fit.status === "running";
}

/** @param {Fit} fit */
export function statusBadge(fit) {
  if (fit.active) {
    return badge("done", "Active");
  }
  if (fit.status === "succeeded") {
    return badge("plain", fit.starter ? "Not in use" : fit.pruned ? "Passed, pruned" : "Passed");
  }
  return badge(unfinished(fit) ? "clock" : "warning", capitalised(fit.status));
}

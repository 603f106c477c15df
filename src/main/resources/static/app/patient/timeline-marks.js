// @ts-check
// The timeline's symbols, which differ in shape as well as colour, and the key to those that it shows.
import { d3 } from "../charts/d3.js";
import { band, mark } from "../charts/frame.js";
import { h, svg } from "../ui/dom.js";

/** @import {Projections, Timeline} from "../api/types.js" */

/**
 * Where a panel of the timeline lies.
 * @typedef {{at: (date: string) => number, left: number, right: number, top: number, bottom: number}} Panel
 */

/** @typedef {{shape: import("d3").SymbolType, kind: string, words: string}} Look */

/** @type {Record<string, Look>} */
export const LOOKS = {
  psa: { shape: d3.symbolCircle, kind: "series-0", words: "PSA" },
  outlier: { shape: d3.symbolDiamond, kind: "series-1", words: "PSA far from the trend" },
  biopsy: { shape: d3.symbolSquare, kind: "ink", words: "Biopsy: grade group 1, or no cancer" },
  higher: { shape: d3.symbolTriangle, kind: "higher", words: "Biopsy: grade group 2 or higher" },
  skipped: { shape: d3.symbolSquare, kind: "hollow", words: "A year without a biopsy" },
  unused: { shape: d3.symbolCircle, kind: "hollow", words: "Not used by the model" },
};

/** @param {Timeline["psa"][0]} psa */
export function psaLook({ used, expectedNgMl }) {
  return !used ? LOOKS.unused : expectedNgMl ? LOOKS.outlier : LOOKS.psa;
}

/** @param {Timeline["biopsies"][0]} biopsy a higher grade is never played down, used or not */
export function biopsyLook({ used, reclassifies }) {
  return reclassifies ? LOOKS.higher : used ? LOOKS.biopsy : LOOKS.unused;
}

/**
 * Ten nested bands from 21 quantiles, so that the shade deepens towards the median.
 * @param {{x: number, quantiles: number[]}[]} columns
 * @param {(value: number) => number} y
 * @param {string} kind
 */
export function fan(columns, y, kind) {
  return d3.range(10).map((depth) =>
    band(
      columns.map(({ x, quantiles }) => [x, y(quantiles[depth]), y(quantiles[20 - depth])]),
      `fan ${kind}`,
      d3.curveMonotoneX,
    ),
  );
}

/**
 * @param {Timeline} past
 * @param {Projections} [future]
 */
export function timelineKey({ psa, biopsies, years }, future) {
  const shown = new Set([
    ...psa.map(psaLook),
    ...biopsies.map(biopsyLook),
    years.some((year) => year.biopsy === "skipped") && LOOKS.skipped,
  ]);
  /**
   * @param {import("../ui/dom.js").Child} sample
   * @param {string} words
   */
  const entry = (sample, words) =>
    h("li", {}, svg("svg", { class: "chart", viewBox: "-8 -8 16 16", "aria-hidden": "true" }, sample), words);
  const shades = [8, 6, 4, 3, 2, 1].map((reach) =>
    svg("rect", { x: -8, y: -reach, width: 16, height: 2 * reach, class: "band series-0" }),
  );
  return h(
    "ul",
    { class: "key" },
    Object.values(LOOKS)
      .filter((look) => shown.has(look))
      .map(({ shape, kind, words }) => entry(mark(0, 0, shape, kind), words)),
    future && entry(shades, "Outlook: darker is likelier"),
  );
}

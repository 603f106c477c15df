// @ts-check
import { svg } from "../ui/dom.js";
import { d3 } from "./d3.js";
import { rule } from "./frame.js";

/** @typedef {{mean: number, lower: number, upper: number}} Estimate */

/**
 * Draws estimates for the rows of a table, on one scale that includes zero. The numbers stand in the next cell.
 * @param {Estimate[]} all
 * @returns {(estimate: Estimate) => SVGElement}
 */
export function intervalPlots(all) {
  const scale = d3.scaleLinear(
    [Math.min(0, ...all.map((one) => one.lower)), Math.max(0, ...all.map((one) => one.upper))],
    [3, 97],
  );
  /** @param {number} value */
  const at = (value) => `${scale(value)}%`;
  return ({ mean, lower, upper }) =>
    svg(
      "svg",
      { class: "chart interval", height: 24, "aria-hidden": "true" },
      rule(at(0), 0, at(0), 24, "axis"),
      rule(at(lower), 12, at(upper), 12, "line series-0"),
      svg("circle", { cx: at(mean), cy: 12, r: 4, class: "mark series-0" }),
    );
}

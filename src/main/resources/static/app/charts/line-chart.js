// @ts-check
import { d3 } from "./d3.js";
import { chart, endLabels, label, line, rule, xAxis, yAxis } from "./frame.js";
import { svg } from "../ui/dom.js";

/** @import {Scale} from "./frame.js" */

/**
 * @typedef {object} Axis
 * @property {string} title
 * @property {number[]} domain
 * @property {number[]} [ticks]
 * @property {(value: number) => string} [format]
 */

/**
 * @typedef {object} Series
 * @property {string} [name]
 * @property {string} kind `series-0` to `series-5` differ in both colour and dash
 * @property {[number, number][]} points
 */

/**
 * Lines on two numeric axes, each named at its end. Lines that meet there get a key within the chart instead.
 * @param {object} options
 * @param {string} options.description
 * @param {Axis} options.x
 * @param {Axis} options.y
 * @param {Series[]} options.series
 * @param {number} [options.height]
 * @param {"top" | "bottom"} [options.key]
 * @param {(x: Scale, y: Scale) => import("../ui/dom.js").Child} [options.under] further marks, behind the lines
 */
export function lineChart({ description, x: across, y: up, series, height = 300, key, under }) {
  const named = series.flatMap(({ name, ...one }) => (name ? [{ name, ...one }] : []));
  const namesWidth = 7 * Math.max(0, ...named.map(({ name }) => name.length));
  return chart(description, height, (width) => {
    const [left, right, top, bottom] = [44, width - 14 - (key ? 0 : namesWidth), 34, height - 44];
    const x = d3.scaleLinear(across.domain, [left, right]);
    const y = d3.scaleLinear(up.domain, [bottom, top]);
    const ends = named.map(({ name, kind, points }) => ({ y: y(points[points.length - 1][1]), text: name, kind }));
    return [
      yAxis(y, [left, right], up.title, up),
      // A nested picture clips what leaves the axes.
      svg(
        "svg",
        { y: top - 6, width, height: bottom - top + 10, viewBox: `0 ${top - 6} ${width} ${bottom - top + 10}` },
        svg("g", {}, under?.(x, y)),
        series.map(({ kind, points }) =>
          line(
            points.map(([a, b]) => [x(a), y(b)]),
            kind,
          ),
        ),
      ),
      xAxis(x, bottom, across.title, across),
      key
        ? keyOf(named, right - namesWidth - 30, key === "top" ? top + 12 : bottom - 19 * named.length)
        : endLabels(right + 8, ends, bottom),
    ];
  });
}

/**
 * @param {{name: string, kind: string}[]} series
 * @param {number} x
 * @param {number} y
 */
function keyOf(series, x, y) {
  return series.map(({ name, kind }, index) => [
    rule(x, y + 19 * index, x + 26, y + 19 * index, `line ${kind}`),
    label(x + 32, y + 19 * index, name, `direct ${kind}`),
  ]);
}

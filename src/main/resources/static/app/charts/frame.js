// @ts-check
// What charts share. d3 makes scales, shapes and statistics; the marks are SVG elements, styled by class.
import { disclosure } from "../ui/blocks.js";
import { fill, h, svg } from "../ui/dom.js";
import { d3 } from "./d3.js";

/** @import {Child} from "../ui/dom.js" */
/** @typedef {import("d3").ScaleContinuousNumeric<number, number>} Scale */
/** @typedef {import("d3").ScaleTime<number, number>} TimeScale */

/**
 * A chart that is redrawn to its width, so that its text keeps its size.
 * @param {string} description what it shows, for those who cannot see it
 * @param {number} height
 * @param {(width: number) => Child} draw
 */
export function chart(description, height, draw) {
  const picture = svg("svg", { class: "chart", role: "img", "aria-label": description, height });
  const frame = h("div", { class: "chart-frame" }, picture);
  let drawnWidth = 0;
  new ResizeObserver(([{ contentRect }]) => {
    const width = Math.floor(contentRect.width);
    if (width > 0 && width !== drawnWidth) {
      drawnWidth = width;
      picture.setAttribute("viewBox", `0 0 ${width} ${height}`);
      fill(picture, draw(width));
    }
  }).observe(frame);
  return frame;
}

/** @param {...Child} tables the chart's numbers */
export function asTable(...tables) {
  return disclosure("Show as a table", ...tables);
}

/**
 * @param {number} x
 * @param {number} y of the text's middle
 * @param {string} words
 * @param {string} [kind] classes; `middle` and `end` align it
 */
export function label(x, y, words, kind = "") {
  return svg("text", { x, y, dy: "0.35em", class: kind }, words);
}

/**
 * @param {number | string} x1
 * @param {number} y1
 * @param {number | string} x2
 * @param {number} y2
 * @param {string} kind
 */
export function rule(x1, y1, x2, y2, kind) {
  return svg("line", { x1, y1, x2, y2, class: kind });
}

/**
 * @param {[number, number][]} points
 * @param {string} kind
 * @param {import("d3").CurveFactory} [curve]
 */
export function line(points, kind, curve = d3.curveLinear) {
  return svg("path", { d: d3.line().curve(curve)(points) ?? undefined, class: `line ${kind}` });
}

/**
 * @param {[number, number, number][]} points each an x with its two bounds
 * @param {string} kind
 * @param {import("d3").CurveFactory} [curve]
 */
export function band(points, kind, curve = d3.curveLinear) {
  /** @type {import("d3").Area<[number, number, number]>} */
  const area = d3.area(
    (point) => point[0],
    (point) => point[1],
    (point) => point[2],
  );
  return svg("path", { d: area.curve(curve)(points) ?? undefined, class: `band ${kind}` });
}

/**
 * @param {number} x
 * @param {number} y
 * @param {import("d3").SymbolType} shape
 * @param {string} kind
 * @param {string} [tip]
 */
export function mark(x, y, shape, kind, tip) {
  const d = d3.symbol(shape, shape === d3.symbolCircle ? 60 : 84)() ?? undefined;
  return svg("path", { d, transform: `translate(${x},${y})`, class: `mark ${kind}` }, tip && svg("title", {}, tip));
}

/**
 * Grid lines with their values, and the axis's title above them.
 * @param {Scale} y
 * @param {number[]} across the left and right edges
 * @param {string} title
 * @param {{ticks?: number[], format?: (value: number) => string}} [options]
 */
export function yAxis(y, [left, right], title, { ticks = y.ticks(4), format = y.tickFormat(4) } = {}) {
  return svg(
    "g",
    {},
    label(0, y.range()[1] - 20, title, "axis-title"),
    ticks.map((tick) => [rule(left, y(tick), right, y(tick), "grid"), label(left - 8, y(tick), format(tick), "end")]),
  );
}

/**
 * @param {Scale} x
 * @param {number} y
 * @param {string} title
 * @param {{ticks?: number[], format?: (value: number) => string}} [options]
 */
export function xAxis(x, y, title, { ticks = x.ticks(5), format = x.tickFormat(5) } = {}) {
  const [left, right] = x.range();
  return svg(
    "g",
    {},
    rule(left, y, right, y, "axis"),
    ticks.map((tick) => [rule(x(tick), y, x(tick), y + 4, "axis"), label(x(tick), y + 15, format(tick), "middle")]),
    label((left + right) / 2, y + 35, title, "axis-title middle"),
  );
}

/**
 * @param {TimeScale} x in UTC
 * @param {number} y
 */
export function dateAxis(x, y) {
  const [left, right] = x.range();
  const [first, last] = x.domain();
  const years = d3.utcYear.range(first, last);
  const months = d3.utcMonth.range(first, last);
  const [all, pattern, room] =
    years.length > 2 ? [years, "%Y", 56] : months.length > 1 ? [months, "%b %Y", 90] : [[first, last], "%-d %b %Y", 90];
  const ticks = all.filter((tick, index) => index % Math.ceil((all.length * room) / (right - left)) === 0);
  const format = d3.utcFormat(pattern);
  return svg(
    "g",
    {},
    rule(left, y, right, y, "axis"),
    ticks.map((tick) => [rule(x(tick), y, x(tick), y + 4, "axis"), label(x(tick), y + 15, format(tick), "middle")]),
  );
}

/** A probability's axis counts in 100, and its title says so. */
export const IN_HUNDRED = { format: (/** @type {number} */ value) => String(Math.round(100 * value)) };

/**
 * Labels beside the ends of lines, moved apart where they would overlap.
 * @param {number} x
 * @param {{y: number, text: string, kind: string}[]} labels
 * @param {number} bottom the lowest that one may stand
 */
export function endLabels(x, labels, bottom) {
  const gap = 16;
  const placed = d3.sort(labels, ({ y }) => y).map((one) => ({ ...one }));
  placed.forEach((one, index) => (one.y = Math.max(one.y, index === 0 ? 0 : placed[index - 1].y + gap)));
  placed.forEach((one, index) => (one.y = Math.min(one.y, bottom - gap * (placed.length - 1 - index))));
  return placed.map(({ y, text, kind }) => label(x, y, text, `direct ${kind}`));
}

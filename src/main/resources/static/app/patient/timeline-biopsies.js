// @ts-check
import { d3 } from "../charts/d3.js";
import { label, line, mark, rule } from "../charts/frame.js";
import { grade } from "../text/clinical.js";
import { day } from "../text/dates.js";
import { percent } from "../text/numbers.js";
import { biopsyLook, fan, LOOKS } from "./timeline-marks.js";

/** @import {Projections, Timeline} from "../api/types.js" */
/** @import {Panel} from "./timeline-marks.js" */

/**
 * Biopsies and skipped years in a row. A higher grade stands above it, and is named.
 * @param {Timeline} past
 * @param {Panel} panel
 */
export function biopsyPanel({ biopsies, years }, { at, left, top, bottom }) {
  const [low, high] = [bottom - 18, Math.max(top + 4, bottom - 64)];
  const firstHigher = biopsies.find(({ reclassifies }) => reclassifies);
  const roomOnLeft = firstHigher && at(firstHigher.date) - left > 140;
  return [
    label(0, top - 18, "Biopsies", "panel-title"),
    years
      .filter((year) => year.biopsy === "skipped")
      .map(({ from, to }) => {
        const [start, end] = [at(from) + 3, at(to) - 3];
        return [
          rule(start, low, end, low, "reference"),
          mark(
            (start + end) / 2,
            low,
            LOOKS.skipped.shape,
            LOOKS.skipped.kind,
            `No biopsy from ${day(from)} to ${day(to)}`,
          ),
        ];
      }),
    biopsies.map((biopsy) => {
      const { shape, kind } = biopsyLook(biopsy);
      const x = at(biopsy.date);
      return [
        biopsy.reclassifies && rule(x, high, x, bottom, "axis"),
        mark(x, biopsy.reclassifies ? high : low, shape, kind, `${day(biopsy.date)}: ${grade(biopsy)}`),
      ];
    }),
    firstHigher &&
      label(
        at(firstHigher.date) + (roomOnLeft ? -14 : 14),
        high,
        grade(firstHigher),
        `direct higher ${roomOnLeft ? "end" : ""}`,
      ),
  ];
}

/**
 * @param {NonNullable<Projections["reclassification"]>} ahead
 * @param {Panel} panel
 */
export function riskPanel(ahead, { at, right, top, bottom }) {
  const highest = Math.max(0.1, ...ahead.flatMap(({ quantiles, risk }) => [quantiles[20], risk]));
  const y = d3.scaleLinear([0, highest], [bottom, top]).nice(3);
  const [now, last] = [ahead[0], ahead[ahead.length - 1]];
  const start = at(now.date);
  const ticks = y.ticks(bottom - top > 80 ? 3.5 : 1.5).filter((tick) => tick > 0 && tick < 1);
  return [
    label(Math.min(start, right - 190), top - 18, "Chance that a biopsy finds a higher grade", "panel-title"),
    ticks.map((tick) => [
      rule(start, y(tick), right, y(tick), "grid"),
      Math.abs(y(tick) - y(last.risk)) > 14 && label(right + 6, y(tick), percent(tick)),
    ]),
    fan(
      ahead.map(({ date, quantiles }) => ({ x: at(date), quantiles })),
      y,
      "series-1",
    ),
    line(
      ahead.map(({ date, risk }) => [at(date), y(risk)]),
      "thin solid series-1",
      d3.curveMonotoneX,
    ),
    label(
      right + 6,
      Math.min(y(last.risk), bottom - 6),
      `${percent(last.risk)} in ${last.date.slice(0, 4)}`,
      "direct series-1",
    ),
  ];
}

// @ts-check
import { d3 } from "../charts/d3.js";
import { asTable, band, chart, dateAxis, endLabels, IN_HUNDRED, line, mark, yAxis } from "../charts/frame.js";
import { capitalised } from "../text/clinical.js";
import { day, utc } from "../text/dates.js";
import { percent, percentRange } from "../text/numbers.js";
import { note } from "../ui/blocks.js";
import { h } from "../ui/dom.js";
import { empty } from "../ui/states.js";
import { table } from "../ui/table.js";
import { LOOKS } from "./timeline-marks.js";

/** @import {ProbabilityPoint} from "../api/types.js" */

const HEIGHT = 330;

/** @type {Record<string, string>} */
const EVENTS = {
  psa: "PSA",
  reclassification: "a higher grade",
  year_without_biopsy: "a year without a biopsy",
  year_without_surgery: "a year without surgery",
  exit: "left surveillance",
};

/** @param {{points: ProbabilityPoint[]}} history */
export function probabilityHistory({ points: all }) {
  // Once pathology is known, the points are facts and no longer estimates.
  const known = all.findIndex(
    ({ events, interval }) => events.includes("surgery") && (interval.lower === 1 || interval.upper === 0),
  );
  const points = known < 0 ? all : all.slice(0, known);
  const until = all[known < 0 ? all.length - 1 : known].date;
  if (points.length === 0 || points[0].date === until) {
    return empty("No history yet", note("Each new result will add a step here."));
  }
  const last = points[points.length - 1];
  return [
    note(
      `From ${percent(points[0].probabilityAggressive)} at diagnosis to ${percent(last.probabilityAggressive)} ${known < 0 ? "at present" : "before surgery"}. The shade is the likely range; marks are biopsies.`,
      points.some(({ reliable }) => !reliable) && " Some of these values may be wrong: see the table.",
    ),
    chart("His chance of an aggressive cancer after each result", HEIGHT, (width) => draw(points, until, width)),
    asTable(
      table("The chance after each result", points, [
        {
          head: "Date",
          cell: ({ date, events }) => [
            day(date),
            h("small", {}, capitalised(events.map((event) => EVENTS[event] ?? event).join(", "))),
          ],
        },
        {
          head: "Chance",
          kind: "number",
          cell: (point) => [percent(point.probabilityAggressive), !point.reliable && h("small", {}, "May be wrong")],
        },
        { head: "Likely range", kind: "number", cell: (point) => percentRange(point.interval) },
        { head: "Tests alone", kind: "number", cell: (point) => percent(point.probabilityFromTestsAlone) },
      ]),
    ),
  ];
}

/**
 * @param {ProbabilityPoint[]} points
 * @param {string} until
 * @param {number} width
 */
function draw(points, until, width) {
  const [right, bottom] = [width - 108, HEIGHT - 26];
  const last = points[points.length - 1];
  const steps = [...points, { ...last, date: until }];
  const highest = Math.max(0.2, ...points.flatMap((point) => [point.interval.upper, point.probabilityFromTestsAlone]));
  const x = d3.scaleUtc([utc(points[0].date), utc(until)], [36, right]);
  const y = d3.scaleLinear([0, highest], [bottom, 30]).nice(4);
  /** @param {ProbabilityPoint} point */
  const at = (point) => x(utc(point.date));
  const names = [
    { y: y(last.probabilityAggressive), text: `Chance ${percent(last.probabilityAggressive)}`, kind: "series-0" },
    {
      y: y(last.probabilityFromTestsAlone),
      text: `Tests alone ${percent(last.probabilityFromTestsAlone)}`,
      kind: "soft",
    },
  ];
  return [
    yAxis(y, x.range(), "Chance (%)", IN_HUNDRED),
    band(
      steps.map((point) => [at(point), y(point.interval.lower), y(point.interval.upper)]),
      "series-0",
      d3.curveStepAfter,
    ),
    line(
      steps.map((point) => [at(point), y(point.probabilityFromTestsAlone)]),
      "reference",
      d3.curveStepAfter,
    ),
    line(
      steps.map((point) => [at(point), y(point.probabilityAggressive)]),
      "series-0",
      d3.curveStepAfter,
    ),
    points.map((point) => {
      const look = point.events.includes("reclassification")
        ? LOOKS.higher
        : point.events.includes("biopsy") && LOOKS.biopsy;
      return (
        look &&
        mark(at(point), y(point.probabilityAggressive), look.shape, look.kind, `${day(point.date)}: ${look.words}`)
      );
    }),
    endLabels(right + 8, names, bottom - 6),
    dateAxis(x, bottom),
  ];
}

// @ts-check
// PSA above and biopsies below, on one axis of dates: what happened, then what may come.
import { d3 } from "../charts/d3.js";
import { asTable, chart, dateAxis, label, rule } from "../charts/frame.js";
import { grade, psaValue } from "../text/clinical.js";
import { day, month, utc } from "../text/dates.js";
import { percent, percentRange, plural } from "../text/numbers.js";
import { note } from "../ui/blocks.js";
import { h } from "../ui/dom.js";
import { empty } from "../ui/states.js";
import { table } from "../ui/table.js";
import { stillFollowed } from "./snapshot.js";
import { biopsyPanel, riskPanel } from "./timeline-biopsies.js";
import { timelineKey } from "./timeline-marks.js";
import { psaPanel } from "./timeline-psa.js";

/** @import {Patient, Prediction, Projections, Timeline} from "../api/types.js" */

const ENDINGS = { ongoing: "Today", surgery: "Surgery", exit: "Left surveillance", lost: "Follow-up lapsed" };

/**
 * @param {import("./snapshot.js").Read} read
 * @param {Patient} patient
 * @param {Prediction} prediction
 * @param {AbortSignal} signal
 * @returns {Promise<[Timeline, Projections | undefined]>}
 */
export async function readTimeline(read, patient, prediction, signal) {
  const [past, future] = await Promise.all([
    read("timeline", signal),
    stillFollowed(prediction) ? read("projections", signal) : undefined,
  ]);
  return [withGradesOfRecord(past, patient), future];
}

/**
 * The model reads a Gleason 7 of unknown patterns as grade group 2. Only his record says that it may be 3.
 * @param {Timeline} past
 * @param {Patient} patient
 * @returns {Timeline}
 */
function withGradesOfRecord(past, patient) {
  const biopsies = past.biopsies.map((biopsy) => ({
    ...biopsy,
    gradeGroupAtLeast: patient.biopsies.some(
      ({ date, gradeGroup, gradeGroupAtLeast }) =>
        gradeGroupAtLeast && date === biopsy.date && gradeGroup === biopsy.gradeGroup,
    ),
  }));
  return { ...past, biopsies };
}

/**
 * For a man of whom the model has no reading.
 * @param {Patient} patient
 * @returns {Timeline}
 */
export function timelineOfRecord({ diagnosisDate, psa, biopsies }) {
  return {
    diagnosisDate,
    psa: psa.map((result) => ({ ...result, used: true })),
    biopsies: biopsies.map((biopsy) => ({ ...biopsy, used: true, reclassifies: biopsy.gradeGroup >= 2 })),
    years: [],
  };
}

/**
 * @param {Timeline} past
 * @param {Projections} [future]
 */
export function timeline(past, future) {
  if (past.psa.length + past.biopsies.length === 0) {
    return empty("No results yet", note("His PSA and biopsy results will appear here, with what may come next."));
  }
  return [
    timelineChart(past, future, future ? 470 : 370),
    timelineKey(past, future),
    future?.extrapolatedFrom &&
      note(
        `From ${month(future.extrapolatedFrom)}, the outlook goes beyond the ages or years of follow-up that the model has seen.`,
      ),
    asTable(pastTable(past), future && futureTable(future)),
  ];
}

/**
 * @param {Timeline} past
 * @param {Projections | undefined} future
 * @param {number} height
 */
export function timelineChart(past, future, height) {
  const end = past.followUpEnd;
  const moments = [
    { date: past.diagnosisDate, name: "Diagnosis" },
    ...(end && end.cause !== "ongoing" ? [{ date: end.date, name: ENDINGS[end.cause] }] : []),
    ...(future ? [{ date: future.asOf, name: ENDINGS.ongoing }] : []),
  ];
  const dates = [moments, past.psa, past.biopsies, future?.psa ?? []].flat().map(({ date }) => utc(date));
  const [first, last] = /** @type {[Date, Date]} */ (d3.extent(dates));
  const description = `Timeline of ${plural(past.psa.length, "PSA result")} and ${plural(past.biopsies.length, "biopsy", "biopsies")}${future ? ", with the outlook for the next years" : ""}`;
  return chart(description, height, (width) => {
    const x = d3.scaleUtc(
      [d3.utcMonth.offset(first, -4), future ? last : d3.utcMonth.offset(last, 4)],
      [36, width - (future ? 104 : 12)],
    );
    /** @param {string} date */
    const at = (date) => x(utc(date));
    const bottom = height - 26;
    const split = bottom - (future?.reclassification ? Math.round(0.34 * height) : 100);
    const [left, right] = x.range();
    return [
      moments.map(({ date, name }, index) => {
        // Names of moments that are close together turn away from each other.
        const crowded = (/** @type {number} */ other) =>
          moments[other] && Math.abs(at(moments[other].date) - at(date)) < 110;
        const side = crowded(index + 1) || at(date) > width - 60 ? "end" : crowded(index - 1) ? "" : "middle";
        const x = side === "end" ? Math.max(at(date) - 2, 60) : at(date) + (side ? 0 : 2);
        return [
          rule(at(date), 38, at(date), split, "moment"),
          rule(at(date), split + 38, at(date), bottom, "moment"),
          label(x, 29, name, `direct ${side}`),
        ];
      }),
      psaPanel(past, future, { at, left, right, top: 46, bottom: split }),
      future?.reclassification && riskPanel(future.reclassification, { at, left, right, top: split + 44, bottom }),
      biopsyPanel(past, { at, left, right, top: split + 44, bottom }),
      dateAxis(x, bottom),
    ];
  });
}

/** @param {Timeline} past */
function pastTable({ psa, biopsies, years }) {
  const events = [
    ...psa.map((one) => ({
      ...one,
      what: `PSA ${psaValue(one)} ng/mL${one.expectedNgMl ? ", far from his trend" : ""}`,
    })),
    ...biopsies.map((one) => ({ ...one, what: `Biopsy: ${grade(one).toLowerCase()}` })),
    ...years
      .filter((year) => year.biopsy === "skipped")
      .map(({ year, to }) => ({ date: to, used: true, what: `Year ${year} ended without a biopsy` })),
  ];
  return table(
    "So far",
    d3.sort(events, ({ date }) => date),
    [
      { head: "Date", cell: ({ date }) => day(date) },
      { head: "So far", cell: ({ what, used }) => [what, !used && h("small", {}, "Not used by the model")] },
    ],
  );
}

/** @param {Projections} future */
function futureTable({ psa, reclassification }) {
  /** @param {number} value */
  const level = (value) => value.toFixed(value < 1 ? 2 : value < 20 ? 1 : 0);
  /** @param {number[]} quantiles */
  const range = (quantiles) => `${level(quantiles[0])} to ${level(quantiles[20])}`;
  return table(
    "The outlook, with 95% ranges",
    [...psa.keys()],
    [
      { head: "Outlook", cell: (index) => month(psa[index].date) },
      {
        head: "PSA trend, ng/mL",
        kind: "number",
        cell: (index) => `${level(psa[index].trend[10])} (${range(psa[index].trend)})`,
      },
      { head: "A single test", kind: "number", cell: (index) => range(psa[index].measurement) },
      reclassification !== undefined && {
        head: "Chance that a biopsy finds a higher grade",
        kind: "number",
        cell(index) {
          const { risk, quantiles } = reclassification[index];
          return `${percent(risk)} (${percentRange({ lower: quantiles[0], upper: quantiles[20] })})`;
        },
      },
    ],
  );
}

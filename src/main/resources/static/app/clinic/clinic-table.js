// @ts-check
import { patientAddress } from "../address.js";
import { rule } from "../charts/frame.js";
import { graveBadges } from "../patient/alerts.js";
import { grade, psaValue } from "../text/clinical.js";
import { day } from "../text/dates.js";
import { percent, plural, points, signedPoints } from "../text/numbers.js";
import { grave } from "../text/warnings.js";
import { badge } from "../ui/blocks.js";
import { h, svg } from "../ui/dom.js";
import { icon } from "../ui/icons.js";
import { table } from "../ui/table.js";

/** @import {ClinicRow} from "../api/types.js" */
/** @import {Child} from "../ui/dom.js" */

/** @type {{title: string, sort: string, first: string, kind?: string, cell: (row: ClinicRow) => Child}[]} */
const COLUMNS = [
  {
    title: "Patient",
    sort: "id",
    first: "asc",
    kind: "who",
    cell: ({ id, age }) => [h("a", { href: patientAddress(id) }, id), h("small", {}, `Age ${age}`)],
  },
  { title: "Chance aggressive", sort: "probability", first: "desc", cell: probability },
  { title: "Change at last result", sort: "change", first: "desc", kind: "unbroken", cell: change },
  {
    title: "Last PSA",
    sort: "last_psa_date",
    first: "asc",
    kind: "unbroken",
    cell: ({ lastPsa }) => (lastPsa ? [`${psaValue(lastPsa)} ng/mL`, h("small", {}, day(lastPsa.date))] : none()),
  },
  {
    title: "Last biopsy",
    sort: "last_biopsy_date",
    first: "asc",
    kind: "unbroken",
    cell: ({ lastBiopsy }) => (lastBiopsy ? [finding(lastBiopsy), h("small", {}, day(lastBiopsy.date))] : none()),
  },
  { title: "Attention", sort: "warnings", first: "desc", cell: flags },
];

export const SORTS = COLUMNS.map(({ sort }) => sort);

/** @type {Record<string, string>} */
const OUT_OF_SCOPE = { not_grade_group_1: "Diagnosed above group 1", not_yet_diagnosed: "Not yet diagnosed" };

/** The mild warnings that have a badge of their own. */
const BADGED = ["psa_overdue", "biopsy_overdue", "lost_to_follow_up", "follow_up_ended"];

/**
 * @param {ClinicRow[]} rows
 * @param {{sort: string, order: string}} current
 * @param {(order: {sort: string, order: string}) => unknown} reorder
 */
export function clinicTable(rows, current, reorder) {
  const ascending = current.order === "asc";
  return table(
    "Clinic list",
    rows,
    COLUMNS.map(({ title, sort, first, kind, cell }) => {
      const sorted = sort === current.sort;
      const onclick = () => reorder({ sort, order: sorted ? (ascending ? "desc" : "asc") : first });
      const head = h(
        "button",
        { type: "button", class: "sort", onclick, "data-focus": sort },
        title,
        icon(sorted ? (ascending ? "up" : "down") : "sortable"),
      );
      return { head, kind, cell, sorted: sorted ? (ascending ? "ascending" : "descending") : undefined };
    }),
  );
}

/** @param {ClinicRow} row */
function probability({ probabilityAggressive: chance, probabilityFromTestsAlone = NaN, observedState, outOfScope }) {
  if (observedState) {
    return [observedState === "aggressive" ? "Aggressive" : "Not aggressive", h("small", {}, "Known from surgery")];
  }
  if (chance === undefined) {
    const why = outOfScope ? (OUT_OF_SCOPE[outOfScope] ?? "Out of scope") : "It could not be computed";
    return [none("No estimate"), h("small", {}, why)];
  }
  const meter = svg(
    "svg",
    { class: "chart", "aria-hidden": "true" },
    rule(0, 4, "100%", 4, "track"),
    rule(0, 4, `${100 * chance}%`, 4, "level"),
  );
  return [
    h("span", { class: "meter" }, h("strong", {}, percent(chance)), meter),
    h("small", {}, `Tests alone ${percent(probabilityFromTestsAlone)}`),
  ];
}

/** @param {ClinicRow} row the difference of two whole percents, as his own page shows them */
function change({ change, probabilityAggressive: now }) {
  return change && now !== undefined
    ? [signedPoints(points(now) - points(now - change.amount)), h("small", {}, day(change.since))]
    : none("–");
}

/** @param {import("../api/types.js").Biopsy} biopsy a row cannot tell group 2 from a Gleason 7 of unknown patterns */
function finding(biopsy) {
  return biopsy.gradeGroup === 2 ? "Grade group ≥2" : grade(biopsy);
}

/** @param {ClinicRow} row */
function flags({ psaOverdue, biopsyOverdue, followUpEnd, warningCodes }) {
  const others = warningCodes.filter((code) => !grave(code) && !BADGED.includes(code)).length;
  const overdue = [psaOverdue && "PSA", biopsyOverdue && (psaOverdue ? "biopsy" : "Biopsy")].filter(Boolean).join(", ");
  return h(
    "span",
    { class: "badges" },
    graveBadges(warningCodes),
    followUpEnd?.cause === "lost"
      ? badge("clock", "Lost to follow-up")
      : overdue && badge("clock", `${overdue} overdue`),
    others > 0 && badge("warning", plural(others, "warning")),
    followUpEnd?.cause === "surgery" && badge("plain", "Had surgery"),
    followUpEnd?.cause === "exit" && badge("plain", "Left surveillance"),
  );
}

function none(words = "None") {
  return h("span", { class: "note" }, words);
}

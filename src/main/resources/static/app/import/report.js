// @ts-check
// What an import found: its counts, its problems by row, and its first rows as they were understood.
import { withPlainDates } from "../text/dates.js";
import { count, plural } from "../text/numbers.js";
import { card, note } from "../ui/blocks.js";
import { h } from "../ui/dom.js";
import { paged } from "../ui/paged.js";
import { table } from "../ui/table.js";

/** @import {ImportReport, InputError} from "../api/types.js" */

const PAGE_SIZE = 25;

/** @type {Record<string, string>} */
const TABLE_NAMES = { patients: "Patients", psa: "PSA", biopsies: "Biopsies" };

/** @type {Record<string, string>} */
export const FIELD_NAMES = {
  patient_id: "Patient id",
  birth_date: "Date of birth",
  diagnosis_date: "Date of diagnosis",
  diagnosis_grade_group: "Grade group at diagnosis",
  diagnosis_gleason: "Gleason score at diagnosis",
  prostate_volume_cc: "Prostate volume, cc",
  surgery_date: "Date of surgery",
  surgery_grade_group: "Grade group at surgery",
  surgery_gleason: "Gleason score at surgery",
  exit_date: "Date of exit",
  exit_reason: "Reason for exit",
  date: "Date",
  status: "Status",
  psa_ng_ml: "PSA, ng/mL",
  comparator: "Limit sign",
  unit: "Unit",
  test: "Name of the test",
  grade_group: "Grade group",
  grade_group_at_least: "Gleason 7, patterns unknown",
  gleason: "Gleason score",
  gleason_primary: "Primary pattern",
  gleason_secondary: "Secondary pattern",
  positive_cores: "Positive cores",
  total_cores: "Cores taken",
  max_core_percent: "Most cancer in a core, %",
};

/** @param {ImportReport} report */
export function countsTable({ tables }) {
  return table("Rows by table", tables, [
    { head: "Table", cell: (row) => TABLE_NAMES[row.table] },
    { head: "New", kind: "number", cell: (row) => count(row.created) },
    { head: "Changed", kind: "number", cell: (row) => count(row.updated) },
    { head: "Already stored", kind: "number", cell: (row) => count(row.unchanged) },
    { head: "Left out", kind: "number", cell: (row) => count(row.skipped) },
  ]);
}

/**
 * @param {ImportReport} report
 * @param {AbortSignal} signal
 */
export function findings({ errors, errorCount, warnings, warningCount }, signal) {
  return [
    findingList("Problems", errors, errorCount, signal),
    findingList("Worth a look", warnings, warningCount, signal),
  ];
}

/**
 * @param {string} title
 * @param {InputError[]} listed
 * @param {number} found which can be more than the service lists
 * @param {AbortSignal} signal
 */
function findingList(title, listed, found, signal) {
  /** @param {number} page */
  const read = async (page) => ({
    items: listed.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE),
    page,
    size: PAGE_SIZE,
    total: listed.length,
  });
  return (
    listed.length > 0 && [
      h("h3", {}, title),
      paged(signal, read, (items) =>
        table(title, items, [
          { head: "Row", cell: ({ row }) => row ?? "All" },
          new Set(listed.map((one) => one.table)).size > 1 && { head: "Sheet or file", cell: (one) => one.table },
          { head: "Column", cell: ({ column, field }) => column ?? field ?? "–" },
          { head: "What was found", kind: "wide", cell: ({ message }) => message },
        ]),
      ),
      found > listed.length && note(`These are the first ${count(listed.length)} of ${count(found)}.`),
    ]
  );
}

/** @param {ImportReport} report */
export function previews({ sheets, dateOrder, twoDigitYears }) {
  return sheets.map(({ name, table: kind, rows, columns, preview = [] }) => {
    const fields = [...new Set(preview.flatMap((row) => Object.keys(row.values)))];
    const unread = columns.filter(({ field }) => !field).map(({ header }) => header);
    const title = `${TABLE_NAMES[kind]}${sheets.length > 1 && name ? ` in ${name}` : ""}, as understood`;
    return (
      preview.length > 0 &&
      card(
        title,
        note(
          preview.length < rows ? `${count(preview.length)} of its ${plural(rows, "row")}.` : `${plural(rows, "row")}.`,
          dateOrder && ` Dates were read ${dateOrder.replace("_", " ")}.`,
          twoDigitYears && ` ${twoDigitYears}`,
          unread.length > 0 && ` Columns not read: ${unread.join(", ")}.`,
        ),
        table(`Rows of ${name ?? TABLE_NAMES[kind]}`, preview, [
          { head: "Row", cell: ({ row }) => row },
          ...fields.map((field) => ({
            head: FIELD_NAMES[field] ?? field,
            cell: (/** @type {typeof preview[0]} */ { values }) =>
              field.endsWith("date") ? withPlainDates(values[field] ?? "") : values[field],
          })),
        ]),
      )
    );
  });
}

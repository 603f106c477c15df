// @ts-check
// The fields of a PSA and of a biopsy, and their way to and from the API.
import { choiceField, dateField, inputOf, numberField, parseNumber, wholeField } from "../ui/fields.js";
import { describeBiopsy, describePsa } from "../text/clinical.js";

/** @import {Values} from "../ui/form.js" */

/**
 * @typedef {object} ResultKind
 * @property {"psa" | "biopsies"} path also the name of the patient's list
 * @property {string} name
 * @property {(brief?: boolean) => import("../ui/fields.js").Field[]} fields
 * @property {(result: any) => Values} toValues
 * @property {(values: Values) => Values} fromValues
 * @property {(result: any) => string} describe
 */

const GLEASON_SEVEN = "gleason-7";

/** @type {[number, string][]} */
export const CANCER_GRADES = [
  [1, "Grade group 1 (Gleason 6)"],
  [2, "Grade group 2 (Gleason 3+4)"],
  [3, "Grade group 3 (Gleason 4+3)"],
  [4, "Grade group 4 (Gleason 8)"],
  [5, "Grade group 5 (Gleason 9 or 10)"],
];

/** @type {[number, string][]} */
export const GRADES = [[0, "No cancer found"], ...CANCER_GRADES];

const psaField = inputOf({}, (text) => {
  const [, comparator, number] = /** @type {string[]} */ (
    /^([<>]=?)?\s*(.*)$/.exec(text.replace("≤", "<=").replace("≥", ">="))
  );
  return { comparator, valueNgMl: parseNumber(number) };
});

/** @type {ResultKind} */
export const PSA = {
  path: "psa",
  name: "PSA",
  fields: () => [
    dateField("date", "Date"),
    psaField("valueNgMl", "PSA (ng/mL)", { hint: "Such as 4.5, or <0.1 for a limit." }),
  ],
  toValues: (psa) => ({ date: psa.date, valueNgMl: `${psa.comparator ?? ""}${psa.valueNgMl}` }),
  fromValues: ({ date, valueNgMl: reading }) => ({ date, ...reading }),
  describe: describePsa,
};

/** @type {ResultKind} */
export const BIOPSY = {
  path: "biopsies",
  name: "biopsy",
  fields: (brief) => [
    dateField("date", "Date"),
    choiceField("gradeGroup", "Finding", [...GRADES, [GLEASON_SEVEN, "Gleason 7, patterns unknown"]]),
    ...(brief ? [] : biopsyDetailFields()),
  ],
  toValues: (biopsy) => ({ ...biopsy, gradeGroup: biopsy.gradeGroupAtLeast ? GLEASON_SEVEN : biopsy.gradeGroup }),
  fromValues: (values) =>
    values.gradeGroup === GLEASON_SEVEN
      ? { ...values, gradeGroup: 2, gradeGroupAtLeast: true }
      : { ...values, gradeGroupAtLeast: undefined },
  describe: describeBiopsy,
};

function biopsyDetailFields() {
  const optional = { optional: true };
  /** @type {[number, string][]} */
  const patterns = [3, 4, 5].map((pattern) => [pattern, String(pattern)]);
  return [
    choiceField("gleasonPrimary", "Primary pattern", patterns, { optional: true, blank: "Not recorded" }),
    choiceField("gleasonSecondary", "Secondary pattern", patterns, { optional: true, blank: "Not recorded" }),
    wholeField("positiveCores", "Positive cores", optional),
    wholeField("totalCores", "Cores taken", optional),
    numberField("maxCorePercent", "Most cancer in a core, %", optional),
    numberField("prostateVolumeCc", "Prostate volume, cc", optional),
  ];
}

// @ts-check
// Everything stored about a patient, with the means to correct it for those who may.
import { biopsyDetails, capitalised, describeExit, describeSurgery, grade, psaValue } from "../text/clinical.js";
import { day } from "../text/dates.js";
import { button, card, facts, note, unseen } from "../ui/blocks.js";
import { h } from "../ui/dom.js";
import { table } from "../ui/table.js";
import { changeList } from "./changes.js";
import { EXIT, SURGERY } from "./patient-fields.js";
import { BIOPSY, PSA } from "./result-fields.js";

/** @import {Patient} from "../api/types.js" */
/** @import {Editor} from "./editor.js" */

/**
 * @param {Patient} patient
 * @param {Editor | undefined} editor
 * @param {AbortSignal} signal
 */
export function recordSection(patient, editor, signal) {
  const psa = table("PSA results", [...patient.psa].reverse(), [
    { head: "Date", cell: (result) => day(result.date) },
    { head: "ng/mL", kind: "number", cell: psaValue },
    actionColumn(PSA, editor),
  ]);
  const biopsies = table("Biopsies", [...patient.biopsies].reverse(), [
    { head: "Date", cell: (result) => day(result.date) },
    { head: "Finding", cell: (result) => [grade(result), h("small", {}, capitalised(biopsyDetails(result)))] },
    actionColumn(BIOPSY, editor),
  ]);
  return card(
    "Record",
    details(patient, editor),
    h(
      "div",
      { class: "columns results" },
      h("div", {}, h("h3", {}, "PSA"), patient.psa.length > 0 ? psa : note("No PSA is recorded.")),
      h("div", {}, h("h3", {}, "Biopsies"), patient.biopsies.length > 0 ? biopsies : note("No biopsy is recorded.")),
    ),
    changeList(patient.id, signal),
  );
}

/**
 * @param {Patient} patient
 * @param {Editor | undefined} editor
 */
function details(patient, editor) {
  const { birthDate, diagnosisDate, diagnosisGradeGroup, prostateVolumeCc, surgery, exit } = patient;
  const diagnosed = diagnosisGradeGroup === undefined ? "grade not recorded" : `grade group ${diagnosisGradeGroup}`;
  return [
    facts([
      ["Born", day(birthDate)],
      ["Diagnosed", `${day(diagnosisDate)}, ${diagnosed}`],
      ["Prostate volume", prostateVolumeCc === undefined ? "Not in his details" : `${prostateVolumeCc} cc`],
      surgery && ["Surgery", describeSurgery(surgery)],
      exit && ["Left surveillance", describeExit(exit)],
    ]),
    editor &&
      h(
        "div",
        { class: "actions" },
        button("Edit details", () => editor.editDetails(), { "data-focus": "details" }),
        [SURGERY, EXIT].map((ending) => [
          button(`${patient[ending.name] ? "Correct" : "Record"} ${ending.name}`, () => editor.record(ending), {
            "data-focus": ending.name,
          }),
          patient[ending.name] && button(`Retract ${ending.name}`, () => editor.remove(ending)),
        ]),
      ),
  ];
}

/**
 * @param {import("./result-fields.js").ResultKind} kind
 * @param {Editor | undefined} editor
 * @returns {import("../ui/table.js").Column<{id: number, date: string}> | false}
 */
function actionColumn(kind, editor) {
  /**
   * @param {string} verb
   * @param {{id: number, date: string}} result
   * @param {() => void} act
   */
  const action = (verb, { id, date }, act) =>
    button(verb, act, {
      class: "quiet",
      "aria-label": `${verb} the ${kind.name} of ${day(date)}`,
      "data-focus": `${verb}-${kind.path}-${id}`,
    });
  return (
    editor !== undefined && {
      head: unseen("Actions"),
      kind: "number",
      cell: (result) => [
        action("Correct", result, () => editor.correct(kind, result.id)),
        action("Retract", result, () => editor.retract(kind, result.id)),
      ],
    }
  );
}

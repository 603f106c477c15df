// @ts-check
// The prediction's warnings are written for a clinician. These say the same to the patient, in a few lines.
import { grave } from "../text/warnings.js";
import { notice } from "../ui/blocks.js";

const OVERDUE = "Your tests are overdue, so the estimate may be out of date.";
const LEFT_OUT = "Some of your results could not be counted.";
const DATED_MODEL = "The model has not been updated lately.";
const OTHER = "Your doctor has a further note on this estimate.";

/** @type {Record<string, string>} */
const SENTENCES = {
  starter_model: "It comes from a starter model: another hospital’s published figures, not yet checked here.",
  outside_fit_range: "Your results are unusual, so this estimate is less certain than it looks.",
  psa_outlier: "A PSA is far from your others, and should be checked.",
  psa_overdue: OVERDUE,
  biopsy_overdue: OVERDUE,
  lost_to_follow_up: OVERDUE,
  follow_up_ended: "The estimate dates from when you left surveillance.",
  pathology_missing: "The finding from your surgery is not recorded yet; it will settle the question.",
  results_after_follow_up: LEFT_OUT,
  psa_zero: LEFT_OUT,
  no_psa: "No PSA result went into it.",
  no_volume: "The size of your prostate is not recorded, which makes your PSA harder to read.",
  later_biopsy_not_used: "A later biopsy is not counted in it.",
  repeated_biopsy: "A biopsy may be recorded twice, and should be checked.",
  psa_reversed: "At your age the model reads a higher PSA as a good sign, which may mislead.",
  small_fit: "The model has learned from few men so far, so it is less certain than it looks.",
  outgrown_specification: DATED_MODEL,
  old_fit: DATED_MODEL,
  ehr_pending_grade: "A tissue result is not final yet, and is not counted.",
  ehr_ungraded_biopsy: "The result of a biopsy is missing, and is not counted.",
  ehr_grade_assumed: "The grade at your diagnosis is not recorded, so the lowest is assumed.",
  ehr_differing_psas: "Two PSA results of one day differ, and should be checked.",
  ehr_impossible_date: LEFT_OUT,
  ehr_no_day: LEFT_OUT,
  ehr_reused_id: LEFT_OUT,
  ehr_unknown_status: LEFT_OUT,
  ehr_unplaced_low_grade: LEFT_OUT,
  ehr_unreadable_psa: LEFT_OUT,
  ehr_waiting: LEFT_OUT,
};

const OF_HIGHER_GRADE = ["reclassified", "higher_grade_not_used"];

/** @param {import("../api/types.js").Prediction} prediction one that no warning withholds */
export function cautions({ warnings, observedState }) {
  const codes = observedState ? [] : warnings.map(({ code }) => code);
  const sentences = new Set(codes.filter((code) => !grave(code)).map((code) => SENTENCES[code] ?? OTHER));
  return [
    codes.some((code) => OF_HIGHER_GRADE.includes(code)) &&
      notice(
        "alert",
        "A biopsy has found a higher grade.",
        "That finding matters whatever the number below. Talk with your doctor about treatment.",
      ),
    codes.some((code) => grave(code) && !OF_HIGHER_GRADE.includes(code)) &&
      notice("alert", "This estimate may be wrong.", "Ask your doctor before you rely on it."),
    sentences.size > 0 && notice("warning", "About this estimate.", [...sentences].join(" ")),
  ].filter(Boolean);
}

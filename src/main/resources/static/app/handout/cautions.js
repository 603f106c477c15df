// @ts-check
// The prediction's warnings are written for a clinician. These say the same to the patient, in a few lines.
import { notice } from "../ui/blocks.js";

const LESS_CERTAIN = "Your results are unusual, so this estimate is less certain than it looks.";
const OVERDUE = "Your tests are overdue, so the estimate may be out of date.";
const LEFT_OUT = "Some of your results could not be counted.";
const OTHER = "Your doctor has a further note on this estimate.";

/** @type {Record<string, string>} */
const SENTENCES = {
  starter_model: "It comes from a starter model: another hospital’s published figures, not yet checked here.",
  unreliable_weights: LESS_CERTAIN,
  outside_fit_range: LESS_CERTAIN,
  psa_outlier: "A PSA is far from your others, and should be checked.",
  psa_overdue: OVERDUE,
  biopsy_overdue: OVERDUE,
  lost_to_follow_up: OVERDUE,
  follow_up_ended: "The estimate dates from when you left surveillance.",
  pathology_missing: "The finding from your surgery is not recorded yet; it will settle the question.",
  surgery_not_used: "Your surgery is not counted in it.",
  results_after_follow_up: LEFT_OUT,
  psa_zero: LEFT_OUT,
  no_psa: "No PSA result went into it.",
  no_volume: "The size of your prostate is not recorded, which makes your PSA harder to read.",
  old_fit: "The model has not been updated lately.",
};

const HIGHER_GRADE = ["reclassified", "higher_grade_not_used"];

/** @param {import("../api/types.js").Prediction} prediction */
export function cautions({ warnings, observedState }) {
  const codes = observedState ? [] : warnings.map(({ code }) => code);
  const sentences = new Set(
    codes.filter((code) => !HIGHER_GRADE.includes(code)).map((code) => SENTENCES[code] ?? OTHER),
  );
  return [
    codes.some((code) => HIGHER_GRADE.includes(code)) &&
      notice(
        "alert",
        "A biopsy has found a higher grade.",
        "That finding matters whatever the number below. Talk with your doctor about treatment.",
      ),
    sentences.size > 0 && notice("warning", "About this estimate.", [...sentences].join(" ")),
  ].filter(Boolean);
}

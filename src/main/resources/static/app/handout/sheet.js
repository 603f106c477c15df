// @ts-check
// One printed page, addressed to the patient.
import { answer } from "../patient/answer.js";
import { biopsyMatters } from "../patient/snapshot.js";
import { timelineKey } from "../patient/timeline-marks.js";
import { timelineChart } from "../patient/timeline.js";
import { session } from "../session/session.js";
import { grade, psaValue } from "../text/clinical.js";
import { day } from "../text/dates.js";
import { inHundred, percent } from "../text/numbers.js";
import { note } from "../ui/blocks.js";
import { h } from "../ui/dom.js";
import { cautions } from "./cautions.js";

/** @import {Biopsy, BiopsyValue, Patient, Prediction, Projections, Timeline} from "../api/types.js" */

/**
 * @param {Patient} patient
 * @param {Prediction} prediction
 * @param {Timeline} past
 * @param {Projections} [future]
 * @param {BiopsyValue} [value]
 */
export function sheet(patient, prediction, past, future, value) {
  const warnings = cautions(prediction);
  return h(
    "article",
    { class: "sheet" },
    h(
      "div",
      {},
      h("h2", { class: "title" }, "Your prostate cancer: where things stand"),
      note(
        `Patient ${patient.id} · Born ${day(patient.birthDate)} · Prepared ${day(prediction.asOf)}`,
        session.demo && h("strong", {}, " · Demo: this patient is simulated"),
      ),
    ),
    warnings,
    answer(patient, prediction, "your"),
    past.psa.length + past.biopsies.length > 0 &&
      h(
        "div",
        { class: "history" },
        h("h3", {}, "Your results"),
        h("p", {}, latestResults(patient)),
        timelineChart(past, future, Math.max(250, 320 - 35 * warnings.length)),
        timelineKey(past, future),
      ),
    h("div", { class: "pair" }, value && nextBiopsy(value), questions(prediction)),
    note(
      prediction.observedState
        ? ""
        : "This is an estimate from a statistical model, not a diagnosis. It is about the grade of the cancer, not about how long you will live. ",
      "Make decisions together with your doctor. Vigil is not a cleared medical device.",
    ),
  );
}

/** @param {Patient} patient */
function latestResults({ psa, biopsies }) {
  const lastPsa = psa.at(-1);
  // Of one day's records, the highest grade counts.
  const lastDay = biopsies.filter(({ date }) => date === biopsies.at(-1)?.date);
  const rank = (/** @type {Biopsy} */ biopsy) => biopsy.gradeGroup + (biopsy.gradeGroupAtLeast ? 0.5 : 0);
  const lastBiopsy = lastDay.sort((a, b) => rank(a) - rank(b)).at(-1);
  return [
    lastPsa && `Latest PSA: ${psaValue(lastPsa)} ng/mL, on ${day(lastPsa.date)}. `,
    lastBiopsy && `Latest biopsy: ${grade(lastBiopsy).toLowerCase()}, on ${day(lastBiopsy.date)}.`,
  ];
}

/** @param {BiopsyValue} value */
function nextBiopsy({ ifReclassified, ifNotReclassified }) {
  return h(
    "div",
    {},
    h("h3", {}, "If you had a biopsy now"),
    h(
      "p",
      {},
      `It would find a higher grade in ${inHundred(ifReclassified.chance)} of 100 men like you. If it did, your chance of an aggressive cancer would be ${percent(ifReclassified.probabilityAggressive)}. `,
      `If it did not, it would be ${percent(ifNotReclassified.probabilityAggressive)}.`,
      !(ifReclassified.reliable && ifNotReclassified.reliable) && " These figures are less certain than usual.",
    ),
  );
}

/** @param {Prediction} prediction */
function questions(prediction) {
  const asked = biopsyMatters(prediction)
    ? [
        "When should I have my next PSA and biopsy?",
        "What result would change our plan?",
        "What would treatment now mean for me?",
      ]
    : prediction.followUpEnd.cause === "surgery"
      ? ["What does this finding mean for me?", "How often should my PSA be checked now?"]
      : ["What are my choices now?", "What are the benefits and harms of each?"];
  return h(
    "div",
    {},
    h("h3", {}, "You might ask"),
    h(
      "ul",
      {},
      asked.map((question) => h("li", {}, question)),
    ),
  );
}

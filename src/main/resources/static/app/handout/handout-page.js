// @ts-check
// One printed page, addressed to the patient.
import { patientAddress } from "../address.js";
import { get, patientPath } from "../api/client.js";
import { answer } from "../patient/answer.js";
import { Agreement, biopsyMatters, noSuchPatient, readSnapshot, watchForChange } from "../patient/snapshot.js";
import { timelineKey } from "../patient/timeline-marks.js";
import { readTimeline, timelineChart } from "../patient/timeline.js";
import { session } from "../session/session.js";
import { grade, psaValue } from "../text/clinical.js";
import { day } from "../text/dates.js";
import { inHundred, percent } from "../text/numbers.js";
import { button, note, pageHead } from "../ui/blocks.js";
import { h } from "../ui/dom.js";
import { empty, Slot } from "../ui/states.js";
import { cautions } from "./cautions.js";

/** @import {BiopsyValue, Patient, Prediction, Projections, Timeline} from "../api/types.js" */

/**
 * @param {import("../address.js").Visit} visit
 * @param {string} id
 */
export function handoutPage({ signal: lifetime }, id) {
  const slot = new Slot(lifetime);
  const printing = button("Print", () => print(), { class: "primary" });
  const agreement = new Agreement(reload);

  function reload() {
    slot.show(async (signal) => {
      printing.disabled = true;
      const snapshot = await readSnapshot(id, signal);
      if (!snapshot) {
        return noSuchPatient();
      }
      const { patient, prediction, refusal } = snapshot;
      if (!prediction) {
        return refusal?.code === "out_of_scope"
          ? h("div", { class: "card" }, empty("There is no handout for him", note(refusal.message)))
          : Promise.reject(refusal);
      }
      /** @type {import("../patient/snapshot.js").Read} */
      const read = async (route) => agreement.check(prediction, await get(`${patientPath(id)}/${route}`, signal));
      const [[past, future], value] = await Promise.all([
        readTimeline(read, prediction, signal),
        biopsyMatters(prediction) ? read("biopsy-value", signal) : undefined,
      ]);
      watchForChange(snapshot, signal, () => {
        agreement.reset();
        reload();
      });
      printing.disabled = false;
      return sheet(patient, prediction, past, future, value);
    });
  }

  reload();
  const back = h("a", { class: "button", href: patientAddress(id) }, "Back to his page");
  return h(
    "div",
    { class: "stack handout" },
    pageHead("Handout", "One page for him to take home.", back, printing),
    slot.element,
  );
}

/**
 * @param {Patient} patient
 * @param {Prediction} prediction
 * @param {Timeline} past
 * @param {Projections} [future]
 * @param {BiopsyValue} [value]
 */
function sheet(patient, prediction, past, future, value) {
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
        timelineChart(past, future, 320 - 35 * warnings.length),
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
  const lastBiopsy = lastDay.sort((a, b) => a.gradeGroup - b.gradeGroup).at(-1);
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

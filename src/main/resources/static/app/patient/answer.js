// @ts-check
// The number and its meaning, shared by the patient's page and his handout.
import { AGGRESSIVE_MEANS, grade } from "../text/clinical.js";
import { day } from "../text/dates.js";
import { inHundred, percent, percentRange } from "../text/numbers.js";
import { badge, facts, note } from "../ui/blocks.js";
import { h } from "../ui/dom.js";
import { graveBadges } from "./alerts.js";
import { hundredMen } from "./hundred.js";

/** @import {Patient, Prediction} from "../api/types.js" */

/**
 * @param {Patient} patient
 * @param {Prediction} prediction
 * @param {"his" | "your"} whose
 */
export function answer(patient, prediction, whose) {
  const content = prediction.observedState ? settled(patient, prediction, whose) : estimated(prediction, whose);
  return h("section", { class: "card answer", "aria-label": "The answer" }, content);
}

/**
 * @param {Prediction} prediction
 * @param {string} whose
 */
function estimated(prediction, whose) {
  const { probabilityAggressive: probability, followUpEnd, asOf } = prediction;
  const ongoing = followUpEnd.cause === "ongoing";
  return [
    h(
      "div",
      { class: "stack" },
      h(
        "div",
        {},
        h("h2", {}, `Chance that ${whose} cancer is aggressive`),
        h(
          "p",
          { class: "headline" },
          h("strong", { class: "probability" }, percent(probability)),
          h(
            "span",
            { class: "badges" },
            prediction.reclassified && badge("alert", "A biopsy found a higher grade"),
            doubtBadges(prediction),
            prediction.starterModel && badge("warning", "Starter model"),
          ),
        ),
        h(
          "p",
          { class: "meaning" },
          `Of 100 men with a history like ${whose === "his" ? "his" : "yours"}, ${inHundred(probability)} would have an aggressive cancer.`,
        ),
      ),
      facts(
        [
          ["Likely range", [percentRange(prediction.interval), h("small", {}, "The model is 95% sure of this range")]],
          [
            "From tests alone",
            [
              h("span", { class: "tests-alone" }, percent(prediction.probabilityFromTestsAlone)),
              h("small", {}, "Without biopsy and surgery choices"),
            ],
          ],
        ],
        "beside",
      ),
    ),
    h(
      "div",
      { class: "stack" },
      hundredMen(probability),
      note(AGGRESSIVE_MEANS),
      note(ongoing ? `As of ${day(asOf)}.` : `As of ${day(followUpEnd.date)}, when follow-up ended.`),
    ),
  ];
}

/**
 * @param {Patient} patient
 * @param {Prediction} prediction
 * @param {string} whose
 */
function settled({ surgery }, prediction, whose) {
  const { observedState, followUpEnd } = prediction;
  const aggressive = observedState === "aggressive";
  return h(
    "div",
    { class: "settled" },
    h("h2", {}, "Known from surgery"),
    h(
      "p",
      { class: "headline" },
      h("strong", { class: "verdict" }, aggressive ? "Aggressive" : "Not aggressive"),
      doubtBadges(prediction),
    ),
    h(
      "p",
      { class: "meaning" },
      `The whole of ${whose} prostate was examined after surgery on ${day(followUpEnd.date)}. The finding: ${grade(surgery ?? {}).toLowerCase()}.`,
    ),
    note(`That settles the question, so there is no chance to estimate. ${AGGRESSIVE_MEANS}`),
  );
}

/** @param {Prediction} prediction a reclassification is a finding that the answer counts, and no doubt about it */
function doubtBadges({ warnings }) {
  return graveBadges(warnings.map(({ code }) => code).filter((code) => code !== "reclassified"));
}

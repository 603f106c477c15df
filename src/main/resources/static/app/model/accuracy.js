// @ts-check
import { get } from "../api/client.js";
import { session } from "../session/session.js";
import { count, decimal, percent, plural, withInterval } from "../text/numbers.js";
import { card, lead, note, notice } from "../ui/blocks.js";
import { h } from "../ui/dom.js";
import { empty, loaded } from "../ui/states.js";
import { table } from "../ui/table.js";
import { calibrationCurve, decisionCurve, METHODS, rocCurve } from "./curves.js";
import { PARTS } from "./names.js";

/** @import {Accuracy, IntervalEstimate, Validation} from "../api/types.js" */

/** @param {import("./model-page.js").ModelView} view */
export function accuracyView({ fit, signal }) {
  const obstacle = fit.starter
    ? "The starter model was not fitted to your patients. Accuracy is measured on a fit of this site."
    : fit.pruned
      ? "This fit’s draws have been pruned."
      : !fit.parameters && "This fit has no draws.";
  return obstacle
    ? card("Accuracy", empty("Nothing to measure", note(obstacle)))
    : loaded(signal, async (signal) => report(await get(`fits/${fit.id}/validation`, signal)), "Validating the fit…");
}

/** @param {Validation} validation */
function report({ accuracy, observedStates, parts, warnings }) {
  const operated = plural(observedStates.aggressive + observedStates.indolent, "operated man", "operated men");
  return [
    card(
      "Against pathology",
      lead(
        `Each of ${operated} was predicted with his own pathology hidden; ${count(observedStates.aggressive)} had an aggressive cancer.`,
        session.demo && " They are simulated, so these figures say nothing of real patients.",
      ),
      warnings.map(({ message }) => notice("warning", "", message)),
      accuracy && [
        measures(accuracy),
        note(
          `With 95% intervals. A higher AUC is better; for the others, lower is. False positives are counted where each finds ${percent(accuracy.lastBiopsySensitivity)} of aggressive cancers, as the last biopsy does.`,
        ),
      ],
    ),
    accuracy &&
      h(
        "div",
        { class: "columns" },
        card("ROC curve", note("Nearer the top left is better."), rocCurve(accuracy)),
        accuracy.model.calibration &&
          card(
            "Calibration",
            note("On the diagonal, predictions come true as often as they say."),
            calibrationCurve("aggressive cancer", accuracy.model.calibration),
          ),
      ),
    accuracy &&
      card(
        "Decision curve",
        note(
          "The gain from treating every man above a threshold, in aggressive cancers treated per 100 men, less the needless treatments weighed at that threshold. Higher is better.",
        ),
        decisionCurve(accuracy),
      ),
    parts.length > 0 &&
      card(
        "Calibration of the model’s parts",
        note("Over all patients, each event is predicted from the man’s earlier history."),
        h(
          "div",
          { class: "columns thirds" },
          parts.map(({ part, calibration }) =>
            h("div", {}, h("h3", {}, PARTS[part]), calibrationCurve(PARTS[part].toLowerCase(), calibration)),
          ),
        ),
      ),
  ];
}

/** @param {Accuracy} accuracy */
function measures(accuracy) {
  /**
   * @param {IntervalEstimate} estimate
   * @param {(value: number) => string} [format]
   */
  const shown = (estimate, format) => withInterval(estimate.value, estimate, format);
  return table("Accuracy by method", METHODS, [
    { head: "Method", cell: ({ name }) => name },
    { head: "AUC", kind: "number", cell: ({ key }) => shown(accuracy[key].auc) },
    {
      head: "Mean squared error",
      kind: "number",
      cell: ({ key }) => shown(accuracy[key].meanSquaredError, (value) => decimal(value, 3)),
    },
    { head: "False positives", kind: "number", cell: ({ key }) => shown(accuracy[key].falsePositiveRate, percent) },
  ]);
}

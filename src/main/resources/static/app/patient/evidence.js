// @ts-check
// From all men on surveillance to this one, step by step. The steps shown add up to the number shown.
import { rule } from "../charts/frame.js";
import { apportion, percent, points, signedPoints } from "../text/numbers.js";
import { note, unseen } from "../ui/blocks.js";
import { h, svg } from "../ui/dom.js";
import { table } from "../ui/table.js";

/** @import {Evidence} from "../api/types.js" */
/** @typedef {{name: string, detail?: string, from: number, to: number, shown: string, total?: boolean}} Step */

/** @type {Record<string, string>} */
const KINDS = {
  psa: "PSA",
  biopsy_results: "Biopsy results",
  biopsies_taken_or_skipped: "Biopsies taken or skipped",
  surgery_choice: "Choice about surgery",
  pathology: "Pathology",
};

/** @param {Evidence} evidence */
export function evidence({ startingProbability: start, probabilityFromTestsAlone, probabilityAggressive: end, parts }) {
  const tests = parts.filter(({ kind }) => kind === "psa" || kind === "biopsy_results");
  const rest = parts.filter((part) => !tests.includes(part));
  const settled = rest.some(({ kind }) => kind === "pathology");
  const hasChoices = rest.some(({ kind }) => kind !== "pathology");
  const steps = [
    total("Any man who starts surveillance", start),
    ...(settled || !hasChoices
      ? changes(parts, start, end)
      : [
          ...changes(tests, start, probabilityFromTestsAlone),
          total("From tests alone", probabilityFromTestsAlone),
          ...changes(rest, probabilityFromTestsAlone, end),
        ]),
    settled ? { ...total("Known from surgery", end), shown: `${points(end)}%` } : total("His chance", end),
  ];
  const highest = Math.max(0.01, ...steps.flatMap(({ from, to }) => [from, to]));
  return [
    h(
      "div",
      { class: "evidence" },
      table("The evidence, step by step", steps, [
        {
          head: unseen("Evidence"),
          cell: ({ name, detail, total }) => (total ? h("strong", {}, name) : [name, h("small", {}, detail)]),
        },
        { head: unseen("Size"), kind: "plot", cell: (step) => bar(step, highest) },
        {
          head: unseen("Chance or change"),
          kind: "number",
          cell: ({ shown, total }) => (total ? h("strong", {}, shown) : shown),
        },
      ]),
    ),
    hasChoices &&
      !settled &&
      note("Choices count because the men who made them turned out to differ. Making one does not change the cancer."),
  ];
}

/**
 * @param {string} name
 * @param {number} probability
 * @returns {Step}
 */
function total(name, probability) {
  return { name, from: 0, to: probability, shown: percent(probability), total: true };
}

/**
 * @param {Evidence["parts"]} parts
 * @param {number} start
 * @param {number} end
 * @returns {Step[]}
 */
function changes(parts, start, end) {
  const whole = apportion(
    parts.map(({ change }) => 100 * change),
    points(end) - points(start),
  );
  return parts.map(({ kind, description, change, probabilityAfter }, index) => ({
    name: KINDS[kind] ?? kind,
    detail: description,
    from: probabilityAfter - change,
    to: probabilityAfter,
    shown: signedPoints(whole[index]),
  }));
}

/**
 * @param {Step} step
 * @param {number} highest
 */
function bar({ from, to, total }, highest) {
  /** @param {number} probability */
  const at = (probability) => `${1 + (98 * probability) / highest}%`;
  return svg(
    "svg",
    { class: "chart", height: 20, "aria-hidden": "true" },
    rule(at(from), 10, at(to), 10, `step ${total ? "total" : to > from ? "series-1" : "series-0"}`),
    rule(at(to), 0, at(to), 20, "step-end"),
  );
}

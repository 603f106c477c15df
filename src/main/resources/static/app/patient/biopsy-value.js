// @ts-check
import { percent, percentLeft, percentRange } from "../text/numbers.js";
import { withPlainDates } from "../text/dates.js";
import { badge, disclosure } from "../ui/blocks.js";
import { h } from "../ui/dom.js";

/** @import {BiopsyOutcome, BiopsyValue} from "../api/types.js" */

/** @param {BiopsyValue} value */
export function biopsyValue({ ifReclassified, ifNotReclassified, explanation }) {
  return [
    h(
      "div",
      { class: "columns outcomes" },
      outcome("No higher grade", percentLeft(ifReclassified.chance), ifNotReclassified),
      outcome("Grade group 2 or higher", percent(ifReclassified.chance), ifReclassified),
    ),
    disclosure(
      "How these figures fit together",
      h(
        "ul",
        { class: "note" },
        explanation.map((sentence) => h("li", {}, withPlainDates(sentence))),
      ),
    ),
  ];
}

/**
 * @param {string} finding
 * @param {string} chance
 * @param {BiopsyOutcome} after
 */
function outcome(finding, chance, { probabilityAggressive, interval, probabilityFromTestsAlone, reliable }) {
  return h(
    "div",
    { class: "outcome" },
    h("p", { class: "chance" }, h("strong", {}, chance), h("small", {}, "likely")),
    h(
      "div",
      {},
      h("h3", {}, finding, " ", !reliable && badge("warning", "May be wrong")),
      h("p", {}, "The chance of an aggressive cancer would be ", h("strong", {}, percent(probabilityAggressive)), "."),
      h("small", {}, `Likely range ${percentRange(interval)}. From tests alone ${percent(probabilityFromTestsAlone)}.`),
    ),
  );
}

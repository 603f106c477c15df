// @ts-check
// What must be read before the number.
import { withPlainDates } from "../text/dates.js";
import { notice } from "../ui/blocks.js";
import { h } from "../ui/dom.js";

/** @import {Prediction, Warning} from "../api/types.js" */

/** @type {Record<string, string>} warnings that stand alone, under these titles */
const GRAVE = {
  reclassified: "Reclassified.",
  higher_grade_not_used: "A higher grade was found.",
  surgery_not_used: "His surgery is not counted.",
  unreliable_weights: "This number may be wrong.",
};

/**
 * @param {Pick<Prediction, "warnings">} prediction
 * @param {string} [name]
 */
export function alerts({ warnings }, name = "Warnings") {
  const grave = warnings.filter(({ code }) => code in GRAVE);
  const others = warnings.filter(({ code }) => !(code in GRAVE) && code !== "starter_model");
  const starter = warnings.find(({ code }) => code === "starter_model");
  return (
    warnings.length > 0 &&
    h(
      "section",
      { class: "alerts", "aria-label": name },
      grave.map((warning) => notice("alert", GRAVE[warning.code], words(warning))),
      others.length === 1 && notice("warning", "Take note.", words(others[0])),
      others.length > 1 &&
        notice(
          "warning",
          "Take note.",
          h(
            "ul",
            {},
            others.map((warning) => h("li", {}, words(warning))),
          ),
        ),
      starter && notice("warning", "Starter model.", words(starter)),
    )
  );
}

/** @param {Warning} warning */
function words({ message }) {
  return withPlainDates(message);
}

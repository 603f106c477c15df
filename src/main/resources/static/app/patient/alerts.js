// @ts-check
// What must be read before the number.
import { withPlainDates } from "../text/dates.js";
import { grave, graveAmong } from "../text/warnings.js";
import { badge, notice } from "../ui/blocks.js";
import { h } from "../ui/dom.js";

/** @import {Prediction, Warning} from "../api/types.js" */

/**
 * @param {Pick<Prediction, "warnings">} prediction
 * @param {string} [name]
 */
export function alerts({ warnings }, name = "Warnings") {
  const mild = warnings.filter(({ code }) => !grave(code) && code !== "starter_model");
  const starter = warnings.filter(({ code }) => code === "starter_model");
  return (
    warnings.length > 0 &&
    h(
      "section",
      { class: "alerts", "aria-label": name },
      graveAmong(warnings.map(({ code }) => code)).map((kind) =>
        notice("alert", kind.title, messages(warnings.filter(({ code }) => grave(code) === kind))),
      ),
      mild.length > 0 && notice("warning", "Take note.", messages(mild)),
      starter.length > 0 && notice("warning", "Starter model.", messages(starter)),
    )
  );
}

/** @param {string[]} codes */
export function graveBadges(codes) {
  return graveAmong(codes).map((kind) => badge("alert", kind.badge));
}

/** @param {Warning[]} warnings */
function messages(warnings) {
  const texts = warnings.map(({ message }) => withPlainDates(message));
  return texts.length === 1
    ? texts[0]
    : h(
        "ul",
        {},
        texts.map((text) => h("li", {}, text)),
      );
}

// @ts-check
// The paper's two sensitivity analyses. Their fits are told by the labels that the service gives them.
import { address } from "../address.js";
import { ApiError, get } from "../api/client.js";
import { d3 } from "../charts/d3.js";
import { intervalPlots } from "../charts/interval.js";
import { can } from "../session/session.js";
import { day } from "../text/dates.js";
import { decimal, percent } from "../text/numbers.js";
import { button, card, note } from "../ui/blocks.js";
import { fill, h } from "../ui/dom.js";
import { empty } from "../ui/states.js";
import { table } from "../ui/table.js";
import { statusBadge, unfinished, VARIANTS } from "./names.js";

/** @import {Fit, Page, Validation} from "../api/types.js" */
/** @import {Column} from "../ui/table.js" */

const PRIOR_LABEL = "Prior odds ratios of surgery: ";

/** @param {import("./model-page.js").ModelView} view */
export async function comparisonsView({ signal, watch }) {
  /** @type {Page<Fit>} */
  const { items } = await get("fits", signal, { size: 100 });
  const variants = Object.values(VARIANTS).flatMap(
    (name) => items.find(({ label }) => label === name || label === `${name}, derived`) ?? [],
  );
  const byPrior = d3.group(
    items.filter(({ label }) => label?.startsWith(PRIOR_LABEL)),
    ({ label }) => label,
  );
  const priors = d3.sort(byPrior, ([label]) => label).map(([, [newest]]) => newest);

  /**
   * @param {string} compare
   * @param {Fit[]} fits
   * @param {Column<Fit>[]} columns
   */
  const comparison = (compare, fits, columns) => [
    fits.length > 0
      ? table(`The ${compare} compared`, fits, columns)
      : empty("Not compared lately", !can("admin") && note("An administrator can start this.")),
    can("admin") &&
      h(
        "div",
        { class: "actions" },
        button(`Compare the ${compare}`, () => watch.start("fit-comparisons", { compare }), {
          disabled: fits.some(unfinished),
          "data-focus": compare,
        }),
        note("These fits are not activated."),
      ),
  ];
  return [
    card(
      "Variants",
      note(
        "The full model learns from biopsies taken and surgery chosen. The others leave out one or both. Estimates have 95% intervals.",
      ),
      comparison("variants", variants, [
        nameColumn("Variant", (fit) => fit.label),
        ...shareColumns(variants),
        estimateColumn("Reclassification, if aggressive (log odds)", "reclassification.aggressive"),
        { head: "AUC", kind: "number", cell: (fit) => auc(fit, signal) },
      ]),
    ),
    card(
      "Priors on surgery",
      note(
        "Nine prior beliefs about how an aggressive cancer changes the odds of surgery. If the share hardly moves, the data decide it.",
      ),
      comparison("priors", priors, [
        nameColumn("Prior odds ratios", (fit) => fit.label?.slice(PRIOR_LABEL.length)),
        ...shareColumns(priors),
        estimateColumn("Surgery, if aggressive (log odds)", "surgery.aggressive"),
        estimateColumn("Interaction with reclassification", "surgery.aggressive:reclassified"),
      ]),
    ),
  ];
}

/**
 * A rejected fit has numbers, but none to compare.
 * @param {Fit} fit
 * @param {string} name
 */
function estimate(fit, name) {
  return fit.status === "succeeded" ? fit.parameters?.find((parameter) => parameter.name === name) : undefined;
}

/**
 * @param {string} head
 * @param {(fit: Fit) => string | undefined} name
 * @returns {Column<Fit>}
 */
function nameColumn(head, name) {
  return {
    head,
    kind: "unbroken",
    cell: (fit) => [
      h("a", { href: address("model", { fit: fit.id }) }, name(fit)),
      " ",
      (fit.active || fit.status !== "succeeded") && statusBadge(fit),
      h("small", {}, `Fit ${fit.id}`, fit.asOf && `, ${day(fit.asOf)}`),
    ],
  };
}

/**
 * @param {Fit[]} fits
 * @returns {Column<Fit>[]}
 */
function shareColumns(fits) {
  const plot = intervalPlots(fits.flatMap((fit) => estimate(fit, "rho") ?? []));
  return [
    estimateColumn("Cancers that are aggressive", "rho", percent),
    { head: "Its interval", kind: "plot", cell: (fit) => [estimate(fit, "rho") ?? []].flat().map(plot) },
  ];
}

/**
 * @param {string} head
 * @param {string} name
 * @param {(value: number) => string} [format]
 * @returns {Column<Fit>}
 */
function estimateColumn(head, name, format = decimal) {
  return {
    head,
    kind: "number",
    cell(fit) {
      const found = estimate(fit, name);
      return found ? stacked(found.mean, found, format) : "–";
    },
  };
}

/**
 * @param {number} value
 * @param {import("../api/types.js").Interval} interval
 * @param {(value: number) => string} format
 */
function stacked(value, { lower, upper }, format) {
  return [format(value), " ", h("small", {}, `(${format(lower)} to ${format(upper)})`)];
}

/**
 * @param {Fit} fit
 * @param {AbortSignal} signal
 */
function auc(fit, signal) {
  if (fit.status !== "succeeded" || fit.pruned) {
    return "–";
  }
  const cell = h("span", {}, "Measuring…");
  get(`fits/${fit.id}/validation`, signal).then(
    (/** @type {Validation} */ { accuracy }) =>
      fill(cell, accuracy ? stacked(accuracy.model.auc.value, accuracy.model.auc, decimal) : "Too few operated"),
    (error) => error instanceof ApiError && fill(cell, "Could not be loaded"),
  );
  return cell;
}

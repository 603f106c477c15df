// @ts-check
// Imagined results. They have a look of their own, stay within their own panel, and are never stored.
import { ApiError, patientPath, send } from "../api/client.js";
import { BIOPSY, PSA } from "../record/result-fields.js";
import { day } from "../text/dates.js";
import { percent, percentRange } from "../text/numbers.js";
import { badge, button, facts, note } from "../ui/blocks.js";
import { fill, h } from "../ui/dom.js";
import { Form } from "../ui/form.js";
import { loading, Slot } from "../ui/states.js";
import { alerts } from "./alerts.js";
import { isCurrent } from "./snapshot.js";

/** @import {Patient, Prediction} from "../api/types.js" */
/** @import {ResultKind} from "../record/result-fields.js" */
/** @typedef {{kind: ResultKind, result: import("../ui/form.js").Values}} Imagined */

/** Outlives a reload of the page's numbers, so that nothing typed is lost, and answers again after each. */
export class WhatIf {
  /** @type {Imagined[]} */
  #imagined = [];
  #list = h("ul", { class: "chosen" });
  /** @type {{patient: Patient, prediction: Prediction} | undefined} */
  #real;

  /**
   * @param {string} id
   * @param {AbortSignal} lifetime
   * @param {import("./snapshot.js").Agreement} agreement
   * @param {() => void} outdated reloads the page's numbers
   * @param {() => void} closed
   */
  constructor(id, lifetime, agreement, outdated, closed) {
    this.path = `${patientPath(id)}/what-if`;
    this.lifetime = lifetime;
    this.agreement = agreement;
    this.outdated = outdated;
    this.outcome = new Slot(lifetime);
    this.outcome.element.setAttribute("aria-live", "polite");
    this.forms = [PSA, BIOPSY].map((kind) => this.#formFor(kind));
    const close = () => {
      this.element.hidden = true;
      this.#imagine([]);
      closed();
    };
    this.element = h(
      "section",
      { class: "card what-if", "aria-label": "What if", hidden: true },
      h(
        "div",
        { class: "toolbar" },
        h("h2", {}, "What if… ", badge("imagined", "Imagined, never saved")),
        button("Close", close),
      ),
      h(
        "div",
        { class: "columns" },
        this.forms.map((form) => form.element),
      ),
      this.#list,
      this.outcome.element,
    );
  }

  open() {
    this.element.hidden = false;
    this.element.scrollIntoView({ block: "nearest" });
    this.forms[0].fields[1].control.focus();
  }

  /**
   * @param {Patient} patient
   * @param {Prediction} prediction
   */
  compareWith(patient, prediction) {
    this.#real = { patient, prediction };
    this.forms.forEach((form) => form.rebase({ date: prediction.asOf }));
    this.#imagine(this.#imagined);
  }

  /** @param {ResultKind} kind */
  #formFor(kind) {
    const form = new Form({
      fields: kind.fields(true),
      action: `Imagine this ${kind.name}`,
      refused: "This cannot be imagined.",
      submit: async (values) => {
        const added = { kind, result: kind.fromValues(values) };
        // Asked alone first, so that a fault lands beside its field and never joins the list.
        await this.#ask([added], this.lifetime).catch((error) => {
          if (error instanceof ApiError) {
            error.errors = error.errors.map((fault) => ({ ...fault, field: fault.field?.replace(/^\w+\[0]\./, "") }));
          }
          throw error;
        });
        this.#imagine([...this.#imagined.filter((one) => JSON.stringify(one) !== JSON.stringify(added)), added]);
      },
    });
    return form;
  }

  /** @param {Imagined[]} imagined */
  #imagine(imagined) {
    this.#imagined = imagined;
    /** @param {Imagined} one */
    const item = (one) => {
      const words = one.kind.describe(one.result);
      const remove = () => {
        this.#imagine(imagined.filter((other) => other !== one));
        this.forms[0].fields[1].control.focus();
      };
      return h("li", {}, words, button("Remove", remove, { class: "quiet", "aria-label": `Remove: ${words}` }));
    };
    fill(this.#list, imagined.map(item));
    const real = this.#real;
    this.outcome.show(async (signal) => {
      if (!real || imagined.length === 0) {
        return note("Imagine one result or several, today or in the future, to see what they would change.");
      }
      const supposed = await this.#ask(imagined, signal);
      // The service adds to the record as it is now, and its answer does not say which version that was.
      if (!(await isCurrent(real, signal))) {
        signal.throwIfAborted();
        this.outdated();
        return loading();
      }
      this.agreement.check(real.prediction, { fitId: supposed.fitId });
      return comparison(real.prediction, supposed);
    });
  }

  /**
   * @param {Imagined[]} imagined
   * @param {AbortSignal} signal
   * @returns {Promise<Prediction>}
   */
  #ask(imagined, signal) {
    /** @param {ResultKind} kind */
    const results = (kind) => imagined.filter((one) => one.kind === kind).map(({ result }) => result);
    return send("POST", this.path, { body: { psa: results(PSA), biopsies: results(BIOPSY) }, signal });
  }
}

/**
 * @param {Prediction} real
 * @param {Prediction} supposed
 */
function comparison(real, supposed) {
  const warnings = supposed.warnings.filter(({ message }) => !real.warnings.some((known) => known.message === message));
  /** @param {Prediction} prediction */
  const details = (prediction) =>
    h(
      "small",
      {},
      `Likely range ${percentRange(prediction.interval)}. From tests alone ${percent(prediction.probabilityFromTestsAlone)}.`,
    );
  return [
    facts(
      [
        ["His real chance now", [percent(real.probabilityAggressive), details(real)]],
        [
          `Imagined, as of ${day(supposed.asOf)}`,
          [h("em", { class: "supposed" }, percent(supposed.probabilityAggressive)), details(supposed)],
        ],
      ],
      "figures",
    ),
    warnings.length > 0 && [h("h3", {}, "If that were so"), alerts({ warnings }, "Imagined warnings")],
  ];
}

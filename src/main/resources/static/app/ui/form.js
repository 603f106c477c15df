// @ts-check
import { ApiError } from "../api/client.js";
import { fill, h } from "./dom.js";
import { Unreadable } from "./fields.js";
import { failure } from "./states.js";

/** @import {Child} from "./dom.js" */
/** @import {Field} from "./fields.js" */
/** @typedef {Record<string, any>} Values by the names of the fields; undefined where one is blank */

/** A form that explains errors beside their fields, and keeps what was typed whatever the answer. */
export class Form {
  #message = h("div");
  #busy = false;
  /** @type {Values} */
  #initial = {};

  /**
   * @param {object} form
   * @param {Field[]} form.fields
   * @param {string} form.action the words on its button
   * @param {(values: Values) => Promise<unknown> | void} form.submit
   * @param {Values} [form.values]
   * @param {Child} [form.buttons] beside the action
   * @param {string} [form.refused] the heading of an error that belongs to no field
   */
  constructor({ fields, action, submit, values = {}, buttons, refused = "This was not saved." }) {
    this.fields = fields;
    this.refused = refused;
    this.button = h("button", { type: "submit", class: "primary" }, action);
    this.element = h(
      "form",
      { novalidate: true, onsubmit: (event) => this.#send(event, submit) },
      h(
        "div",
        { class: "fields" },
        fields.map((field) => field.element),
      ),
      this.#message,
      h("div", { class: "actions" }, this.button, buttons),
    );
    this.rebase(values);
  }

  get edited() {
    return this.fields.some((field) => this.#isEdited(field));
  }

  /** @param {Values} values newer stored values, for the fields that the user has left alone */
  rebase(values) {
    for (const field of this.fields.filter((field) => !this.#isEdited(field))) {
      field.control.value = String(values[field.name] ?? "");
    }
    this.#initial = values;
  }

  /** @param {Child} message */
  say(message) {
    fill(this.#message, message);
  }

  /** @param {Field} field */
  #isEdited({ name, control }) {
    return control.validity.badInput || control.value !== String(this.#initial[name] ?? "");
  }

  /**
   * @param {Event} event
   * @param {(values: Values) => Promise<unknown> | void} submit
   */
  async #send(event, submit) {
    event.preventDefault();
    if (this.#busy) {
      return;
    }
    this.say(null);
    const values = this.#read();
    if (values) {
      this.#setBusy(true);
      try {
        await submit(values);
      } catch (error) {
        this.#explain(error);
      }
      this.#setBusy(false);
    }
    this.fields.find(({ control }) => control.getAttribute("aria-invalid") === "true")?.control.focus();
  }

  /** @param {boolean} busy a disabled button would drop the keyboard's focus, so it only looks so */
  #setBusy(busy) {
    this.#busy = busy;
    this.button.setAttribute("aria-disabled", String(busy));
  }

  #read() {
    /** @type {Values} */
    const values = {};
    let readable = true;
    for (const field of this.fields) {
      try {
        values[field.name] = field.read();
        field.complain("");
      } catch (error) {
        if (!(error instanceof Unreadable)) {
          throw error;
        }
        field.complain(error.message);
        readable = false;
      }
    }
    return readable ? values : undefined;
  }

  /** @param {unknown} error */
  #explain(error) {
    if (!(error instanceof ApiError) || error.errors.length === 0) {
      this.say(failure(error instanceof ApiError && error.unanswered ? "There was no answer." : this.refused, error));
      return;
    }
    /** @param {typeof error.errors} faults */
    const words = (faults) => faults.map((fault) => fault.message).join(" ");
    for (const field of this.fields) {
      field.complain(words(error.errors.filter((fault) => fault.field === field.name)));
    }
    const elsewhere = error.errors.filter((fault) => !this.fields.some((field) => field.name === fault.field));
    if (elsewhere.length > 0) {
      this.say(failure(this.refused, new ApiError(error.status, { code: error.code, detail: words(elsewhere) })));
    }
  }
}

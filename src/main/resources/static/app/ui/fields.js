// @ts-check
// Form fields. Each turns a value of the API into text and back, and shows its own error.
import { fill, h, uniqueId } from "./dom.js";
import { icon } from "./icons.js";

/** What was typed cannot be read. The message says what to type. */
export class Unreadable extends Error {}

/**
 * @typedef {object} FieldOptions
 * @property {boolean} [optional]
 * @property {string} [hint]
 */

export class Field {
  #error = h("p", { class: "error", id: uniqueId() });

  /**
   * @param {string} name the field's name in the API, under which its errors come back
   * @param {string} label
   * @param {HTMLInputElement | HTMLSelectElement} control
   * @param {FieldOptions} options
   * @param {(text: string) => unknown} [parse]
   */
  constructor(name, label, control, { optional = false, hint }, parse = (text) => text) {
    this.name = name;
    this.control = control;
    this.optional = optional;
    this.parse = parse;
    const help = hint && h("p", { class: "hint", id: uniqueId() }, hint);
    control.id = uniqueId();
    control.required = !optional;
    control.setAttribute("aria-describedby", help ? `${this.#error.id} ${help.id}` : this.#error.id);
    this.element = h(
      "div",
      { class: "field" },
      h("label", { for: control.id }, label, optional && h("span", { class: "optional" }, " (optional)")),
      control,
      this.#error,
      help,
    );
  }

  /** The value, or undefined if an optional field is blank. */
  read() {
    const text = this.control.value.trim();
    if (this.control.validity.badInput) {
      throw new Unreadable("Give a whole date that exists: day, month and year.");
    }
    if (text === "" && !this.optional) {
      throw new Unreadable(this.control instanceof HTMLSelectElement ? "Choose one." : "Fill this in.");
    }
    return text === "" ? undefined : this.parse(text);
  }

  /** @param {string} message empty to clear it */
  complain(message) {
    this.control.setAttribute("aria-invalid", String(message !== ""));
    fill(this.#error, message && [icon("alert"), message]);
  }
}

/**
 * A decimal comma is read only where it cannot be a thousands separator.
 * @param {string} text
 */
export function parseNumber(text) {
  if (!/^(\d+\.?\d*|\.\d+|\d+,\d{1,2})$/.test(text)) {
    throw new Unreadable("Give a number of 0 or more, such as 4.5, with no unit.");
  }
  return Number(text.replace(",", "."));
}

/** @param {string} text */
function parseWhole(text) {
  if (!/^\d{1,9}$/.test(text)) {
    throw new Unreadable("Give a whole number, such as 12.");
  }
  return Number(text);
}

/** @typedef {(name: string, label: string, options?: FieldOptions) => Field} FieldMaker */

/**
 * @param {import("./dom.js").Attributes} attributes
 * @param {(text: string) => unknown} [parse]
 * @returns {FieldMaker}
 */
export function inputOf(attributes, parse) {
  return (name, label, options = {}) =>
    new Field(name, label, h("input", { type: "text", autocomplete: "off", ...attributes }), options, parse);
}

export const textField = inputOf({ spellcheck: "false" });
export const dateField = inputOf({ type: "date", max: "9999-12-31" });
export const numberField = inputOf({ inputmode: "decimal" }, parseNumber);
export const wholeField = inputOf({ inputmode: "numeric" }, parseWhole);

/**
 * @param {string} name
 * @param {string} label
 * @param {[string | number, string][]} choices values and their words
 * @param {FieldOptions & {blank?: string}} [options]
 */
export function choiceField(name, label, choices, options = {}) {
  const control = select([["", options.blank ?? "Choose…"], ...choices]);
  return new Field(name, label, control, options, (text) => choices.find(([value]) => String(value) === text)?.[0]);
}

/**
 * A choice that takes effect at once, outside any form.
 * @param {string} label
 * @param {[string | number, string][]} choices
 * @param {string | number} chosen
 * @param {(value: string) => unknown} change
 */
export function chooser(label, choices, chosen, change) {
  const control = select(choices);
  control.id = uniqueId();
  control.value = String(chosen);
  control.dataset.focus = label;
  control.addEventListener("change", () => change(control.value));
  return h("div", { class: "field" }, h("label", { for: control.id }, label), control);
}

/** @param {[string | number, string][]} choices */
function select(choices) {
  return h(
    "select",
    {},
    choices.map(([value, text]) => h("option", { value }, text)),
  );
}

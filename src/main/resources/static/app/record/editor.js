// @ts-check
import { ApiError, get, isProblem, patientPath, send } from "../api/client.js";
import { describeFields } from "../text/clinical.js";
import { announce, notice } from "../ui/blocks.js";
import { formDialog } from "../ui/dialog.js";
import { h } from "../ui/dom.js";
import { detailFields } from "./patient-fields.js";

/** @import {Patient} from "../api/types.js" */
/** @import {Values} from "../ui/form.js" */
/** @import {Ending} from "./patient-fields.js" */
/** @import {ResultKind} from "./result-fields.js" */

/**
 * One change to a patient. Each function is given his record as last read.
 * @typedef {object} Change
 * @property {string} title
 * @property {string} [intro]
 * @property {string} action
 * @property {import("../ui/fields.js").Field[]} [fields]
 * @property {(patient: Patient) => Values} [values]
 * @property {(patient: Patient) => string} stored in words, for when someone else has changed it
 * @property {(patient: Patient, values: Values) => [method: string, path: string, body?: unknown]} request
 * @property {string | ((patient: Patient, answer: any) => string)} done
 */

/** The dialogs that change one patient. Every write names the version it was based on. */
export class Editor {
  /**
   * @param {Patient} patient
   * @param {AbortSignal} lifetime
   * @param {() => void} changed called whenever the stored record may no longer be the one shown
   */
  constructor(patient, lifetime, changed) {
    this.patient = patient;
    this.lifetime = lifetime;
    this.changed = changed;
  }

  /** @param {ResultKind} kind */
  add(kind) {
    this.#open({
      title: `Add a ${kind.name}`,
      action: "Save",
      fields: kind.fields(),
      stored: (patient) => {
        const latest = patient[kind.path].at(-1);
        return latest ? `The latest is now: ${kind.describe(latest)}.` : "";
      },
      request: (_, values) => ["POST", `/${kind.path}`, kind.fromValues(values)],
      done: (patient, { id }) =>
        patient[kind.path].some((result) => result.id === id)
          ? `That ${kind.name} was already recorded.`
          : `The ${kind.name} is saved.`,
    });
  }

  /**
   * @param {ResultKind} kind
   * @param {number} id
   */
  correct(kind, id) {
    this.#open({
      title: `Correct this ${kind.name}`,
      intro: "The earlier values stay in the list of changes.",
      action: "Save",
      fields: kind.fields(),
      values: (patient) => kind.toValues(resultOf(patient, kind, id)),
      stored: (patient) => `It now reads: ${kind.describe(resultOf(patient, kind, id))}.`,
      request: (patient, values) => [
        "PUT",
        `/${kind.path}/${id}`,
        { ...resultOf(patient, kind, id), ...kind.fromValues(values), id: undefined },
      ],
      done: `The ${kind.name} is corrected.`,
    });
  }

  /**
   * @param {ResultKind} kind
   * @param {number} id
   */
  retract(kind, id) {
    this.#open({
      title: `Retract this ${kind.name}?`,
      intro: `${kind.describe(resultOf(this.patient, kind, id))}. It will no longer count, but stays in the list of changes.`,
      action: "Retract",
      stored: (patient) => `It now reads: ${kind.describe(resultOf(patient, kind, id))}.`,
      request: () => ["DELETE", `/${kind.path}/${id}`],
      done: `The ${kind.name} is retracted.`,
    });
  }

  editDetails() {
    this.#open({
      title: "Edit details",
      action: "Save",
      fields: detailFields(),
      values: (patient) => patient,
      ...replacingFields((_, values) => values),
      done: "The details are saved.",
    });
  }

  /** @param {Ending} ending */
  record({ name, intro, fields }) {
    this.#open({
      title: `${this.patient[name] ? "Correct" : "Record"} ${name}`,
      intro,
      action: "Save",
      fields: fields(),
      values: (patient) => renamed(patient[name] ?? {}, (key) => `${name}.${key}`),
      ...replacingFields((patient, values) => ({
        [name]: { ...patient[name], ...renamed(values, (key) => key.slice(name.length + 1)) },
      })),
      done: `The ${name} is saved.`,
    });
  }

  /** @param {Ending} ending */
  remove({ name }) {
    this.#open({
      title: `Retract this ${name}?`,
      intro: "It will no longer count, but stays in the list of changes.",
      action: "Retract",
      ...replacingFields(() => ({ [name]: undefined })),
      done: `The ${name} is retracted.`,
    });
  }

  /** @param {Change} change */
  #open({ values = () => ({}), stored, request, done, ...dialog }) {
    let patient = this.patient;
    formDialog(this.lifetime, {
      ...dialog,
      subject: `Patient ${patient.id}`,
      values: values(patient),
      submit: async (typed, form, close) => {
        const [method, path, body] = request(patient, typed);
        try {
          const headers = { "If-Match": `"${patient.historyVersion}"` };
          const answer = await send(method, patientPath(patient.id) + path, { body, headers });
          close();
          announce(typeof done === "string" ? done : done(patient, answer));
          this.changed();
        } catch (error) {
          if (!(error instanceof ApiError && error.status === 400)) {
            this.changed();
          }
          if (!isProblem(error, "patient_changed")) {
            throw error;
          }
          patient = await get(patientPath(patient.id));
          form.rebase(values(patient));
          const advice = `${stored(patient)} Nothing was changed by this form. If it still applies, press ${dialog.action} again.`;
          form.say(h("div", { role: "alert" }, notice("warning", "This record has just changed.", advice)));
        }
      },
    });
  }
}

/**
 * A PUT clears what it leaves out, so it carries every stored field, whether the form shows it or not.
 * @param {(patient: Patient, values: Values) => Values} replaced
 * @returns {Pick<Change, "stored" | "request">}
 */
function replacingFields(replaced) {
  return {
    stored: (patient) => `It now reads: ${describeFields(patient)}.`,
    request(patient, values) {
      const { id, historyVersion, psa, biopsies, ...fields } = patient;
      return ["PUT", "", { ...fields, ...replaced(patient, values) }];
    },
  };
}

/**
 * @param {Patient} patient
 * @param {ResultKind} kind
 * @param {number} id
 */
function resultOf(patient, kind, id) {
  const result = patient[kind.path].find((one) => one.id === id);
  if (!result) {
    throw new ApiError(404, { code: "result_not_found", detail: `This ${kind.name} has been retracted meanwhile.` });
  }
  return result;
}

/**
 * @param {Values} values
 * @param {(key: string) => string} rename
 */
function renamed(values, rename) {
  return Object.fromEntries(Object.entries(values).map(([key, value]) => [rename(key), value]));
}

// @ts-check
// A patient's page is made of many answers. All must come from one version of his record, one fit and one day.
import { address } from "../address.js";
import { ApiError, get, isProblem, patientPath } from "../api/client.js";
import { UNCOVERED } from "../session/idle.js";
import { launched } from "../session/session.js";
import { note } from "../ui/blocks.js";
import { h } from "../ui/dom.js";
import { empty } from "../ui/states.js";

/** @import {Basis, Patient, Prediction} from "../api/types.js" */

/**
 * @typedef {object} Snapshot
 * @property {Patient} patient
 * @property {Prediction} [prediction]
 * @property {ApiError} [refusal] why there is no prediction
 */

/** @typedef {(route: string, signal: AbortSignal, query?: import("../address.js").Query) => Promise<any>} Read */

const ATTEMPTS = 3;

/**
 * @param {string} id
 * @param {AbortSignal} signal
 * @returns {Promise<Snapshot | undefined>} nothing if there is no such patient
 */
export async function readSnapshot(id, signal) {
  try {
    /** @type {Patient} */
    const patient = await get(patientPath(id), signal);
    const { historyVersion } = patient;
    return await get(`${patientPath(id)}/prediction`, signal, { historyVersion }).then(
      (prediction) => ({ patient, prediction }),
      (refusal) => (refusal instanceof ApiError ? { patient, refusal } : Promise.reject(refusal)),
    );
  } catch (error) {
    if (isProblem(error, "patient_not_found")) {
      return undefined;
    }
    throw error;
  }
}

/** Reads further answers, and starts the page anew if one shows that the snapshot is out of date. */
export class Agreement {
  #restarts = 0;

  /** @param {() => void} restart */
  constructor(restart) {
    this.restart = restart;
  }

  /** To be called when the user asks for a fresh start. */
  reset() {
    this.#restarts = 0;
  }

  /**
   * @template {Partial<Basis>} Answer
   * @param {Partial<Basis>} basis
   * @param {Answer} answer
   */
  check(basis, answer) {
    if (sameBasis(basis, answer)) {
      return answer;
    }
    if (++this.#restarts < ATTEMPTS) {
      this.restart();
    }
    throw new ApiError(409, {
      code: "outdated",
      detail: "His record or the model has changed meanwhile. Reload the page.",
    });
  }
}

/**
 * @param {Partial<Basis>} one
 * @param {Partial<Basis>} other
 */
export function sameBasis(one, other) {
  const keys = /** @type {const} */ (["historyVersion", "fitId", "asOf"]);
  return keys.every((key) => one[key] === undefined || other[key] === undefined || one[key] === other[key]);
}

/**
 * Reads again. What cannot be known to be current is not.
 * @param {Snapshot} shown
 * @param {AbortSignal} signal
 */
export async function isCurrent({ patient, prediction }, signal) {
  const now = await readSnapshot(patient.id, signal).catch(() => undefined);
  return (
    now?.patient.historyVersion === patient.historyVersion &&
    sameBasis(now.prediction ?? {}, prediction ?? {}) &&
    // A doubt from the EHR comes and goes without a new version of his record.
    JSON.stringify(now.prediction?.warnings) === JSON.stringify(prediction?.warnings)
  );
}

/**
 * Calls back when the user returns to the page and it is no longer current.
 * @param {Snapshot} shown
 * @param {AbortSignal} signal
 * @param {() => void} outdated
 */
export function watchForChange(shown, signal, outdated) {
  // One return can fire several of these events.
  let looking = false;
  const look = async () => {
    if (looking || document.hidden) {
      return;
    }
    looking = true;
    const current = await isCurrent(shown, signal);
    looking = false;
    if (!current && !signal.aborted) {
      outdated();
    }
  };
  addEventListener("focus", look, { signal });
  addEventListener(UNCOVERED, look, { signal });
  document.addEventListener("visibilitychange", look, { signal });
}

/** @param {Prediction} prediction whether a new result would count; it does for a man who was lost and returns */
export function stillFollowed({ followUpEnd }) {
  return followUpEnd.cause === "ongoing" || followUpEnd.cause === "lost";
}

/** @param {Prediction} prediction */
export function biopsyMatters(prediction) {
  return stillFollowed(prediction) && !prediction.reclassified;
}

export function noSuchPatient() {
  return h(
    "div",
    { class: "card" },
    empty(
      "No patient has this id",
      note("Ids are exact, so leading zeros and capitals count."),
      !launched && h("a", { class: "button", href: address("") }, "Search the clinic"),
    ),
  );
}

// @ts-check
import { patientAddress } from "../address.js";
import { get, patientPath } from "../api/client.js";
import { Editor } from "../record/editor.js";
import { recordSection } from "../record/record-section.js";
import { BIOPSY, PSA } from "../record/result-fields.js";
import { can } from "../session/session.js";
import { day, yearsBetween } from "../text/dates.js";
import { button, card, notice, pageHead } from "../ui/blocks.js";
import { fill, h } from "../ui/dom.js";
import { keepingFocus } from "../ui/focus.js";
import { failure, loaded, Slot } from "../ui/states.js";
import { alerts } from "./alerts.js";
import { answer } from "./answer.js";
import { biopsyValue } from "./biopsy-value.js";
import { evidence } from "./evidence.js";
import { probabilityHistory } from "./probability-history.js";
import { Schedules } from "./schedules.js";
import { Agreement, biopsyMatters, noSuchPatient, readSnapshot, stillFollowed, watchForChange } from "./snapshot.js";
import { readTimeline, timeline, timelineOfRecord } from "./timeline.js";
import { WhatIf } from "./what-if.js";

/** @import {Patient, Prediction} from "../api/types.js" */
/** @import {Snapshot} from "./snapshot.js" */

/**
 * @param {import("../address.js").Visit} visit
 * @param {string} id
 */
export function patientPage({ signal: lifetime }, id) {
  const slot = new Slot(lifetime);
  const summary = h("span", {}, "\u00a0");
  const agreement = new Agreement(reload);
  const imagine = button("What if…", () => whatIf.open(), { hidden: true, class: "imagine" });
  const whatIf = new WhatIf(id, lifetime, agreement, refresh, () => imagine.focus());
  const schedules = new Schedules(lifetime);
  const handout = h("a", { class: "button", href: `${patientAddress(id)}/handout`, hidden: true }, "Handout");
  const additions = [PSA, BIOPSY].map((kind) =>
    button(`Add ${kind.name}`, () => reading.then(() => editor?.add(kind)), {
      hidden: true,
      class: kind === PSA ? "primary" : undefined,
    }),
  );
  /** @type {Editor | undefined} */
  let editor;
  let reading = Promise.resolve();

  function refresh() {
    agreement.reset();
    reload();
  }

  function reload() {
    reading = keepingFocus(slot.element, () => slot.show(draw));
  }

  /** @param {AbortSignal} signal */
  async function draw(signal) {
    const snapshot = await readSnapshot(id, signal);
    const { patient, prediction, refusal } = snapshot ?? {};
    editor = patient && can("writer") ? new Editor(patient, lifetime, refresh) : undefined;
    additions.forEach((addition) => (addition.hidden = !editor));
    handout.hidden = !prediction;
    imagine.hidden = !prediction || !stillFollowed(prediction);
    fill(summary, snapshot && summarise(snapshot));
    if (!patient) {
      return noSuchPatient();
    }
    watchForChange({ patient, prediction }, signal, refresh);
    const record = recordSection(patient, editor, signal);
    if (prediction) {
      return [...panels(patient, prediction, signal), record];
    }
    return [
      refusal?.code === "out_of_scope"
        ? notice("warning", "Vigil gives no probability for him.", refusal.message)
        : failure("His probability could not be loaded.", refusal, refresh),
      card("Timeline", timeline(timelineOfRecord(patient))),
      record,
    ];
  }

  /**
   * @param {Patient} patient
   * @param {Prediction} prediction
   * @param {AbortSignal} signal
   */
  function panels(patient, prediction, signal) {
    /** @type {import("./snapshot.js").Read} */
    const read = async (route, signal, query) =>
      agreement.check(prediction, await get(`${patientPath(id)}/${route}`, signal, query));
    whatIf.compareWith(patient, prediction);
    return [
      alerts(prediction),
      answer(patient, prediction, "his"),
      !imagine.hidden && whatIf.element,
      card(
        "Timeline",
        loaded(signal, async (signal) => timeline(...(await readTimeline(read, patient, prediction, signal)))),
      ),
      h(
        "div",
        { class: "columns" },
        card(
          "How the chance has moved",
          loaded(signal, async (signal) => probabilityHistory(await read("probability-history", signal))),
        ),
        card(
          "What it rests on",
          loaded(signal, async (signal) => evidence(await read("evidence", signal))),
        ),
      ),
      biopsyMatters(prediction) && [
        card(
          "What a biopsy now could show",
          loaded(signal, async (signal) => biopsyValue(await read("biopsy-value", signal))),
        ),
        schedules.compare(read, prediction.asOf),
      ],
    ];
  }

  reload();
  return [pageHead(`Patient ${id}`, summary, additions, imagine, handout), slot.element];
}

/** @param {Snapshot} snapshot */
function summarise({ patient: { birthDate, diagnosisDate, surgery, exit }, prediction }) {
  const age =
    prediction && exit?.reason !== "death"
      ? `Age ${yearsBetween(birthDate, prediction.asOf)}`
      : `Born ${day(birthDate)}`;
  const ended = exit && `${exit.reason === "death" ? "Died" : "Left surveillance"} ${day(exit.date)}`;
  return [age, `Diagnosed ${day(diagnosisDate)}`, surgery && `Surgery ${day(surgery.date)}`, ended]
    .filter(Boolean)
    .join(" · ");
}

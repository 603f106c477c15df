// @ts-check
// Shows and prints the handout, but only one that is current and rests on a settled record.
import { patientAddress } from "../address.js";
import { get, patientPath } from "../api/client.js";
import { alerts } from "../patient/alerts.js";
import {
  Agreement,
  biopsyMatters,
  isCurrent,
  noSuchPatient,
  readSnapshot,
  watchForChange,
} from "../patient/snapshot.js";
import { readTimeline } from "../patient/timeline.js";
import { withholds } from "../text/warnings.js";
import { button, card, lead, note, notice, pageHead } from "../ui/blocks.js";
import { fill, h } from "../ui/dom.js";
import { empty, Slot } from "../ui/states.js";
import { sheet } from "./sheet.js";

/**
 * @param {import("../address.js").Visit} visit
 * @param {string} id
 */
export function handoutPage({ signal: lifetime }, id) {
  const slot = new Slot(lifetime);
  const printing = button("Print", printIfCurrent, { class: "primary" });
  const unprinted = h("div", { class: "unprinted", role: "alert" });
  const agreement = new Agreement(reload);
  /** @type {{snapshot: import("../patient/snapshot.js").Snapshot, signal: AbortSignal} | undefined} */
  let printable;
  let checking = false;

  function refresh() {
    agreement.reset();
    reload();
  }

  function reload() {
    slot.show(draw);
  }

  /** @param {AbortSignal} signal */
  async function draw(signal) {
    printable = undefined;
    printing.disabled = true;
    fill(unprinted);
    const snapshot = await readSnapshot(id, signal);
    if (!snapshot) {
      return noSuchPatient();
    }
    watchForChange(snapshot, signal, refresh);
    const { patient, prediction, refusal } = snapshot;
    if (!prediction) {
      return refusal?.code === "out_of_scope"
        ? h("div", { class: "card" }, empty("There is no handout for him", note(refusal.message)))
        : Promise.reject(refusal);
    }
    const unsettled = prediction.warnings.filter(({ code }) => withholds(code));
    if (unsettled.length > 0) {
      return card(
        "No handout until his record is settled",
        lead(`Settle what is below for patient ${id}, then come back to print it.`),
        alerts({ warnings: unsettled }),
      );
    }
    /** @type {import("../patient/snapshot.js").Read} */
    const read = async (route) => agreement.check(prediction, await get(`${patientPath(id)}/${route}`, signal));
    const [[past, future], value] = await Promise.all([
      readTimeline(read, patient, prediction, signal),
      biopsyMatters(prediction) ? read("biopsy-value", signal) : undefined,
    ]);
    printable = { snapshot, signal };
    printing.disabled = false;
    return sheet(patient, prediction, past, future, value);
  }

  /** A sheet that has changed is shown first, so that nobody hands over a figure that they have not seen. */
  async function printIfCurrent() {
    if (!printable || checking) {
      return;
    }
    const { snapshot, signal } = printable;
    checking = true;
    const current = await isCurrent(snapshot, signal);
    checking = false;
    if (current && !signal.aborted) {
      fill(unprinted);
      print();
    } else {
      refresh();
      fill(unprinted, notice("warning", "Not printed.", "The handout may have been out of date. Check what is below."));
    }
  }

  /** @param {KeyboardEvent} event */
  function printByKeyboard(event) {
    if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "p") {
      event.preventDefault();
      printIfCurrent();
    }
  }

  addEventListener("keydown", printByKeyboard, { signal: lifetime });
  reload();
  const back = h("a", { class: "button", href: patientAddress(id) }, "Back to his page");
  return h(
    "div",
    { class: "stack handout" },
    pageHead("Handout", "One page for him to take home.", back, printing),
    unprinted,
    slot.element,
  );
}

// @ts-check
// A file is read in a dry run first. Only the files and options of the report on screen can be stored.
import { address } from "../address.js";
import { ApiError, send } from "../api/client.js";
import { count, plural } from "../text/numbers.js";
import { button, notice, pageHead } from "../ui/blocks.js";
import { h } from "../ui/dom.js";
import { keepingFocus } from "../ui/focus.js";
import { failure, Slot } from "../ui/states.js";
import { dropZone, fileGuide } from "./drop-zone.js";
import { readingOptions } from "./options.js";
import { countsTable, findings, previews } from "./report.js";

/** @import {ImportReport} from "../api/types.js" */
/** @import {Reading} from "./options.js" */

/** @param {import("../address.js").Visit} visit */
export function importPage({ signal }) {
  const slot = new Slot(signal);
  slot.show(fileGuide);

  /** @param {File[]} chosen */
  function choose(chosen) {
    // A copy, so that what is stored is what was checked even if the file is saved again meanwhile.
    const files = Promise.all(chosen.map(async (file) => new File([await file.arrayBuffer()], file.name))).catch(() => {
      throw new ApiError(400, {
        code: "unreadable_file",
        detail: "The browser cannot open this. Choose a file, not a folder.",
      });
    });
    const names = chosen.map((file) => file.name).join(", ");

    /** @param {Reading} reading */
    const check = (reading) =>
      slot.show(async (signal) => {
        /** @param {Reading} next */
        const reread = (next) => keepingFocus(slot.element, () => check(next));
        const heading = h("h2", {}, names);
        try {
          const report = await upload(await files, reading, true, signal);
          const store = () => keepingFocus(slot.element, () => slot.show(() => stored(reading), "Storing…"));
          return [
            h(
              "section",
              { class: "card" },
              heading,
              verdict(report, store),
              readingOptions(reading, report, reread),
              findings(report, signal),
            ),
            previews(report),
          ];
        } catch (error) {
          if (!(error instanceof ApiError) || error.unanswered) {
            throw error;
          }
          return h(
            "section",
            { class: "card" },
            heading,
            failure("This cannot be read.", error),
            readingOptions(reading, undefined, reread),
          );
        }
      }, `Checking ${names}…`);

    /** @param {Reading} reading */
    async function stored(reading) {
      try {
        return success(names, await upload(await files, reading, false));
      } catch (error) {
        const unsure = error instanceof ApiError && error.unanswered;
        return failure(unsure ? "It is not known whether the file was stored." : "Nothing was stored.", error, () =>
          check(reading),
        );
      }
    }

    check({ table: "workbook" });
  }

  return [
    pageHead("Import", "See what a file would store, and its problems, before anything is stored."),
    dropZone(choose, signal),
    slot.element,
  ];
}

/**
 * @param {File[]} files
 * @param {Reading} reading
 * @param {boolean} dryRun
 * @param {AbortSignal} [signal]
 * @returns {Promise<ImportReport>}
 */
function upload(files, { table, ...options }, dryRun, signal) {
  const body = new FormData();
  files.forEach((file) => body.append("file", file));
  return send("POST", `imports/${table}`, { body, signal, query: { ...options, dryRun } });
}

/**
 * @param {ImportReport} report
 * @param {() => void} store
 */
function verdict(report, store) {
  const changes = report.created + report.updated;
  if (report.errorCount > 0) {
    const advice =
      report.optionsNeeded.length > 0
        ? "Answer the questions below, or correct the file and drop it again."
        : "Correct the file and drop it again.";
    return h(
      "div",
      { role: "alert" },
      notice("alert", `${plural(report.errorCount, "problem")}. Nothing is stored.`, advice),
    );
  }
  return [
    h(
      "div",
      { role: "status" },
      changes === 0
        ? notice("info", "Nothing new.", "No row of this file would change a record.")
        : notice("info", "Ready to store.", "There are no problems. Nothing is stored yet."),
    ),
    countsTable(report),
    changes > 0 &&
      h("div", { class: "actions" }, button(`Store ${plural(changes, "row")}`, store, { class: "primary" })),
  ];
}

/**
 * @param {string} names
 * @param {ImportReport} report
 */
function success(names, report) {
  return h(
    "section",
    { class: "card" },
    h("h2", {}, names),
    h(
      "div",
      { role: "status" },
      notice("done", "Stored.", `${count(report.created)} new and ${count(report.updated)} changed.`),
    ),
    countsTable(report),
    h("div", { class: "actions" }, h("a", { class: "button primary", href: address("") }, "Go to the clinic")),
  );
}

// @ts-check
import { card, note } from "../ui/blocks.js";
import { h } from "../ui/dom.js";
import { icon } from "../ui/icons.js";
import { table } from "../ui/table.js";

/**
 * Takes files that are chosen, or dropped anywhere on the page: the browser would otherwise leave it to open them.
 * @param {(files: File[]) => void} choose
 * @param {AbortSignal} signal
 */
export function dropZone(choose, signal) {
  /** @param {FileList | null | undefined} files */
  const take = (files) => files?.length && choose([...files]);
  const input = h("input", { type: "file", multiple: true, accept: ".csv,.tsv,.txt,.xlsx", class: "unseen" });
  input.addEventListener("change", () => {
    take(input.files);
    // So that the same file can be chosen again once it is corrected.
    input.value = "";
  });
  const zone = h(
    "label",
    { class: "drop-zone" },
    input,
    icon("file"),
    h("strong", {}, "Drop files here, or choose them"),
    h("span", { class: "note" }, "CSV, TSV or Excel (.xlsx): one table, or all three together"),
  );
  for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
    /** @param {DragEvent} event */
    const follow = (event) => {
      event.preventDefault();
      zone.classList.toggle("over", type === "dragover");
      take(type === "drop" ? event.dataTransfer?.files : undefined);
    };
    addEventListener(type, follow, { signal });
  }
  return zone;
}

export function fileGuide() {
  const tables = [
    ["Patients", "Patient id, date of birth, date of diagnosis", "Grade at diagnosis, prostate volume, surgery, exit"],
    ["PSA", "Patient id, date, PSA in ng/mL", "Limits such as <0.1"],
    ["Biopsies", "Patient id, date, grade group or Gleason score", "Cores, prostate volume"],
  ];
  return card(
    "What a file holds",
    table(
      "The three tables",
      tables,
      ["Table", "Needs", "May have"].map((head, index) => ({ head, cell: (row) => row[index] })),
    ),
    note(
      "Columns can come in any order, under their usual names. A file is stored whole or not at all, and a repeat stores nothing new.",
    ),
  );
}

// @ts-check
// The service searches, sorts and pages, so the list costs the same however large the clinic is.
import { address, patientAddress, replaceAddress } from "../address.js";
import { get, patientPath } from "../api/client.js";
import { UNCOVERED } from "../session/idle.js";
import { can } from "../session/session.js";
import { day } from "../text/dates.js";
import { count, plural } from "../text/numbers.js";
import { button, note, notice, pageHead } from "../ui/blocks.js";
import { fill, h } from "../ui/dom.js";
import { keepingFocus } from "../ui/focus.js";
import { empty, Slot } from "../ui/states.js";
import { pager } from "../ui/table.js";
import { clinicTable, SORTS } from "./clinic-table.js";

/** @import {ClinicPage} from "../api/types.js" */

const PAGE_SIZE = 25;
const TYPING_MILLISECONDS = 200;

/** @type {[keyof ClinicPage["counts"], string][]} a count, which but for the first is also a filter */
const GROUPS = [
  ["patients", "All"],
  ["onSurveillance", "On surveillance"],
  ["overdue", "Overdue"],
  ["reclassified", "Reclassified"],
];

/** @param {import("../address.js").Visit} visit */
export function clinicPage({ query, signal: lifetime }) {
  let view = {
    search: query.get("search") ?? "",
    show: GROUPS.find(([group]) => group === query.get("show"))?.[0] ?? "patients",
    sort: SORTS.find((sort) => sort === query.get("sort")) ?? "id",
    order: query.get("order") === "desc" ? "desc" : "asc",
    page: Number(query.get("page")?.match(/^\d{1,6}$/)?.[0] ?? 0),
  };
  /** @type {ClinicPage | undefined} */
  let shown;
  let typing = 0;
  const slot = new Slot(lifetime);
  const summary = h("span", {}, "\u00a0");
  const caution = h("div");
  const filters = GROUPS.map(([group, title]) => button(title, () => change({ show: group })));
  const search = h("input", {
    id: "search",
    type: "search",
    value: view.search,
    autocomplete: "off",
    spellcheck: "false",
    maxlength: 128,
  });
  search.addEventListener("input", () => {
    clearTimeout(typing);
    typing = setTimeout(() => lifetime.aborted || change({}), TYPING_MILLISECONDS);
  });

  /** @param {Partial<typeof view>} changed */
  function change(changed) {
    clearTimeout(typing);
    view = { ...view, search: search.value.trim(), page: 0, ...changed };
    replaceAddress("", view);
    return reload();
  }

  /** @returns {Promise<void>} */
  function reload() {
    shown = undefined;
    filters.forEach((filter, index) => filter.setAttribute("aria-pressed", String(GROUPS[index][0] === view.show)));
    return keepingFocus(slot.element, () => slot.show(draw));
  }

  /** @param {AbortSignal} signal */
  async function draw(signal) {
    const { show, ...asked } = view;
    /** @type {ClinicPage} */
    const list = (shown = await get("clinic", signal, {
      ...asked,
      size: PAGE_SIZE,
      ...(show !== "patients" && { [show]: true }),
    }));
    fill(summary, `${plural(list.counts.patients, "patient")}, as of ${day(list.asOf)}`);
    GROUPS.forEach(([group, title], index) =>
      fill(filters[index], title, list.pending === 0 && h("span", { class: "tally" }, count(list.counts[group]))),
    );
    fill(
      caution,
      list.starterModel &&
        notice(
          "warning",
          "Starter model.",
          "Probabilities come from published estimates that are not validated at this site. ",
          h("a", { href: address("model") }, "About the model"),
        ),
    );
    return [
      list.provisional &&
        notice(
          "info",
          `${plural(list.pending, "patient")} still to be updated.`,
          "Each row is current, but a man may be missing or out of order. ",
          button("Update the list", reload, { class: "quiet" }),
        ),
      list.items.length === 0
        ? nobody(list)
        : [clinicTable(list.items, view, change), pager(list, (page) => change({ page }).then(() => scrollTo(0, 0)))],
    ];
  }

  /** @param {ClinicPage} list */
  function nobody({ counts }) {
    const everyone = () => {
      search.value = "";
      change({ show: "patients" });
    };
    return counts.patients === 0 ? emptyClinic() : empty("No patient matches", button("Show everyone", everyone));
  }

  /** @param {Event} event Enter opens the patient with exactly this id. Any other match may be another man. */
  async function open(event) {
    event.preventDefault();
    const id = search.value.trim();
    await change({});
    if (id && (await exists(id)) && id === search.value.trim() && !lifetime.aborted) {
      location.hash = patientAddress(id);
    }
  }

  /** @param {string} id */
  async function exists(id) {
    if (shown?.items.some((row) => row.id === id)) {
      return true;
    }
    // A filter or the end of the page may hide him.
    const partial = shown && (view.show !== "patients" || shown.total > shown.items.length);
    return partial && (await get(patientPath(id), lifetime).catch(() => undefined))?.id === id;
  }

  // Redrawing under the pointer would swallow a click, so this waits for the tab, not the window.
  document.addEventListener("visibilitychange", () => document.hidden || reload(), { signal: lifetime });
  addEventListener(UNCOVERED, reload, { signal: lifetime });
  reload();
  return [
    pageHead("Clinic", summary),
    caution,
    h(
      "section",
      { class: "card clinic", "aria-label": "Patients" },
      h(
        "div",
        { class: "toolbar" },
        h(
          "form",
          { class: "field", role: "search", onsubmit: open },
          h("label", { for: "search" }, "Find a patient by id"),
          search,
        ),
        h("div", { class: "actions", role: "group", "aria-label": "Show" }, filters),
      ),
      slot.element,
    ),
  ];
}

function emptyClinic() {
  return empty(
    "No patients yet",
    can("writer")
      ? h(
          "div",
          { class: "actions" },
          h("a", { class: "button primary", href: address("import") }, "Import a file"),
          h("a", { class: "button", href: address("new-patient") }, "Add one patient"),
        )
      : note("They will appear here once someone with the writer role adds them."),
  );
}

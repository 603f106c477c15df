// @ts-check
import { count } from "../text/numbers.js";
import { button } from "./blocks.js";
import { h } from "./dom.js";

/** @import {Child} from "./dom.js" */

/**
 * @template Row
 * @typedef {object} Column
 * @property {Child} head
 * @property {(row: Row) => Child} cell
 * @property {string} [kind] a class: `number` aligns right, `wide` takes the spare width
 * @property {"ascending" | "descending"} [sorted]
 */

/**
 * A table whose first column names each row. One that is too large scrolls within its frame.
 * @template Row
 * @param {string} name
 * @param {Row[]} rows
 * @param {(Column<Row> | false)[]} columns
 */
export function table(name, rows, columns) {
  const shown = columns.filter((column) => column !== false);
  const heads = shown.map(({ head, kind, sorted }) =>
    h("th", { scope: "col", class: kind, "aria-sort": sorted }, head),
  );
  /** @param {Row} row */
  const cells = (row) =>
    shown.map(({ cell, kind }, index) =>
      index === 0 ? h("th", { scope: "row", class: kind }, cell(row)) : h("td", { class: kind }, cell(row)),
    );
  return h(
    "div",
    { class: "table", role: "group", "aria-label": name, tabindex: 0 },
    h(
      "table",
      {},
      h("caption", { class: "unseen" }, name),
      h("thead", {}, h("tr", {}, heads)),
      h(
        "tbody",
        {},
        rows.map((row) => h("tr", {}, cells(row))),
      ),
    ),
  );
}

/**
 * @param {{page: number, size: number, total: number}} position
 * @param {(page: number) => unknown} turnTo
 */
export function pager({ page, size, total }, turnTo) {
  const last = Math.min(total, (page + 1) * size);
  return h(
    "div",
    { class: "pager" },
    h("p", { role: "status" }, `${count(page * size + 1)} to ${count(last)} of ${count(total)}`),
    total > size && [
      button("Previous", () => turnTo(page - 1), { disabled: page === 0, "data-focus": "previous" }),
      button("Next", () => turnTo(page + 1), { disabled: last === total, "data-focus": "next" }),
    ],
  );
}

// @ts-check
import { keepingFocus } from "./focus.js";
import { Slot } from "./states.js";
import { pager } from "./table.js";

/**
 * A list that is shown a page at a time.
 * @template Item
 * @param {AbortSignal} lifetime
 * @param {(page: number, signal: AbortSignal) => Promise<import("../api/types.js").Page<Item>>} read
 * @param {(items: Item[]) => import("./dom.js").Child} draw
 */
export function paged(lifetime, read, draw) {
  const slot = new Slot(lifetime);
  /** @type {(page: number) => Promise<void>} */
  const show = (page) =>
    slot.show(async (signal) => {
      const list = await read(page, signal);
      return [
        draw(list.items),
        list.total > list.size && pager(list, (next) => keepingFocus(slot.element, () => show(next))),
      ];
    });
  show(0);
  return slot.element;
}

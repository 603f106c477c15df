// @ts-check

/**
 * Redraws part of a page without losing the keyboard's place: focus returns to the control with the same `data-focus`,
 * or else to the part itself.
 * @param {HTMLElement} area
 * @param {() => Promise<unknown>} redraw
 */
export async function keepingFocus(area, redraw) {
  const before = document.activeElement;
  const inside = area.contains(before);
  await redraw();
  if (inside && document.activeElement === document.body) {
    const key = before?.getAttribute("data-focus");
    const again = before?.isConnected ? before : key && area.querySelector(`[data-focus="${CSS.escape(key)}"]:enabled`);
    area.tabIndex = -1;
    (again instanceof HTMLElement ? again : area).focus({ preventScroll: true });
  }
}

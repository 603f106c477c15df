// @ts-check

/** @type {typeof import("d3")} index.html loads the webjar's build, which is a classic script */
export const d3 = Reflect.get(globalThis, "d3");

// @ts-check
import { d3 } from "../charts/d3.js";
import { inHundred, points } from "../text/numbers.js";
import { h, svg } from "../ui/dom.js";

const FIGURE =
  "M10 1.5a3.6 3.6 0 1 0 0 7.2 3.6 3.6 0 0 0 0-7.2zM3.5 24.5v-8.5a5.5 5.5 0 0 1 5.5-5.5h2a5.5 5.5 0 0 1 5.5 5.5v8.5z";
const [WIDTH, HEIGHT, PER_ROW] = [20, 30, 20];

/**
 * A hundred men like him. Those with an aggressive cancer are solid, and the others are outlines.
 * @param {number} probability
 */
export function hundredMen(probability) {
  const aggressive = points(probability);
  const [some, others] = [inHundred(probability), inHundred((100 - aggressive) / 100)];
  // Under half a man or over 99 and a half, one figure stays in between: the picture never shows a certainty.
  const doubtful = aggressive === 0 ? 0 : aggressive === 100 ? 99 : -1;
  const men = d3
    .range(100)
    .map((index) =>
      man(
        index === doubtful ? "doubtful" : index < aggressive ? "aggressive" : "",
        (index % PER_ROW) * WIDTH,
        Math.floor(index / PER_ROW) * HEIGHT,
      ),
    );
  /**
   * @param {string} kind
   * @param {string} words
   */
  const key = (kind, words) =>
    h("span", {}, svg("svg", { viewBox: "0 0 20 26", "aria-hidden": "true" }, man(kind, 0, 0)), words);
  return h(
    "figure",
    { class: "hundred" },
    svg(
      "svg",
      {
        viewBox: `0 0 ${PER_ROW * WIDTH} ${5 * HEIGHT - 4}`,
        role: "img",
        "aria-label": `100 men, of whom ${some} are marked`,
      },
      men,
    ),
    h("figcaption", {}, key("aggressive", `Aggressive: ${some}`), key("", `Not aggressive: ${others}`)),
  );
}

/**
 * @param {string} kind
 * @param {number} x
 * @param {number} y
 */
function man(kind, x, y) {
  return svg("path", { d: FIGURE, class: `man ${kind}`, transform: `translate(${x},${y})` });
}

// @ts-check
// Numbers as people should read them: whole percents, and never a certainty that the model cannot have.

/** @param {number} probability */
export function points(probability) {
  return Math.round(100 * probability);
}

/** @param {number} probability an estimate, so never shown as 0% or 100% */
export function percent(probability) {
  const whole = points(probability);
  return whole < 1 ? "<1%" : whole > 99 ? ">99%" : `${whole}%`;
}

/** @param {number} probability what is left of it, such that the two shown add up to 100 */
export function percentLeft(probability) {
  return percent((100 - points(probability)) / 100);
}

/** @param {{lower: number, upper: number}} interval */
export function percentRange({ lower, upper }) {
  return percent(lower) === percent(upper) ? percent(lower) : `${percent(lower)} to ${percent(upper)}`;
}

/** @param {number} probability as a number of men in 100 */
export function inHundred(probability) {
  const whole = points(probability);
  return whole < 1 ? "fewer than 1" : whole > 99 ? "more than 99" : `about ${whole}`;
}

/** @param {number} change in whole percentage points */
export function signedPoints(change) {
  return change === 0 ? "No change" : `${change > 0 ? "+" : "−"}${plural(Math.abs(change), "point")}`;
}

/**
 * Rounds parts so that they add up to a whole total. Those that rounding moved most give way, and a zero stays zero.
 * @param {number[]} parts
 * @param {number} total
 */
export function apportion(parts, total) {
  const whole = parts.map((part) => Math.round(part) + 0);
  const movable = [...parts.keys()].filter((index) => parts[index] !== 0);
  let missing = total - whole.reduce((sum, part) => sum + part, 0);
  while (missing !== 0 && movable.length > 0) {
    const step = Math.sign(missing);
    movable.sort((a, b) => step * (parts[b] - whole[b] - (parts[a] - whole[a])));
    whole[movable[0]] += step;
    missing -= step;
  }
  return whole;
}

/** @param {number} value */
export function count(value) {
  return Math.round(value).toLocaleString("en");
}

/**
 * @param {number} value
 * @param {string} one
 * @param {string} [many]
 */
export function plural(value, one, many = `${one}s`) {
  return `${count(value)} ${value === 1 ? one : many}`;
}

/**
 * @param {number} value
 * @param {number} [places]
 */
export function decimal(value, places = 2) {
  const digits = Math.abs(value).toFixed(places);
  return value < 0 && Number(digits) !== 0 ? `−${digits}` : digits;
}

/**
 * @param {number} value
 * @param {{lower: number, upper: number}} interval
 * @param {(value: number) => string} [format]
 */
export function withInterval(value, { lower, upper }, format = decimal) {
  return `${format(value)} (${format(lower)} to ${format(upper)})`;
}

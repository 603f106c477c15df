// @ts-check
// A calendar date has no time zone. It is read and written as text, and placed on a chart in UTC.

const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

/** @param {string} date such as 2024-03-09, which gives 9 Mar 2024 */
export function day(date) {
  return `${Number(date.slice(8, 10))}\u00a0${month(date)}`;
}

/** @param {string} date */
export function month(date) {
  return `${MONTHS[Number(date.slice(5, 7)) - 1]}\u00a0${date.slice(0, 4)}`;
}

/** @param {string} message from the service, whose dates are ISO */
export function withPlainDates(message) {
  return message.replace(/\b\d{4}-\d{2}-\d{2}\b/g, day);
}

/** @param {string} instant which, unlike a date, is shown in the viewer's time zone */
export function moment(instant) {
  const time = new Date(instant);
  return `${day(localDate(time))}, ${twoDigits(time.getHours())}:${twoDigits(time.getMinutes())}`;
}

export function localDate(time = new Date()) {
  return `${time.getFullYear()}-${twoDigits(time.getMonth() + 1)}-${twoDigits(time.getDate())}`;
}

/** @param {string} date */
export function utc(date) {
  return new Date(`${date}T00:00:00Z`);
}

/**
 * Whole years, as in an age.
 * @param {string} from
 * @param {string} to
 */
export function yearsBetween(from, to) {
  return Number(to.slice(0, 4)) - Number(from.slice(0, 4)) - (to.slice(5) < from.slice(5) ? 1 : 0);
}

/** @param {number} value */
function twoDigits(value) {
  return String(value).padStart(2, "0");
}

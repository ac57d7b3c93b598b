// Reads a date. `Date.parse` finds one in nearly any text by guessing, and rolls 30 February over
// into March, so it is given only text whose every part is known and in range.
import { expected, type Param } from "./params.js";

/** The end of the year 9999. */
const LATEST_TIME = 253_402_300_799_999;

const MONTHS =
  "january february march april may june july august september october november december".split(
    " ",
  );
const WEEKDAYS = "sunday monday tuesday wednesday thursday friday saturday".split(" ");

const YEAR = String.raw`(?<year>\d{4})`;
const DAY = String.raw`(?<day>\d\d?)`;
const MONTH = String.raw`(?<month>[a-z]{3,9})\.?`;
const WEEKDAY = String.raw`(?:(?<weekday>[a-z]{3,9}),? )?`;
const TIME = String.raw`\d\d?:[0-5]\d(?::[0-5]\d(?:\.\d+)?)?`;
const OFFSET = String.raw`[+-](?:[01]\d|2[0-3]):?[0-5]\d`;
const ZONE = String.raw`(?:Z|[ECMP][SD]T|(?:GMT|UTC?)(?:${OFFSET})?|${OFFSET})(?: \([^()]*\))?`;
const CLOCK = `(?:,? ${TIME}(?: [AP]M)?)?(?: ?${ZONE})?`;

/** ISO 8601, then "Jan 31, 2030" and "31 Jan 2030", which are also how a `Date` prints itself. */
const FORMS = [
  String.raw`${YEAR}-(?<month>\d\d)-(?<day>\d\d)(?:[T ]${TIME})?(?: ?${ZONE})?`,
  `${WEEKDAY}${MONTH} ${DAY},? ${YEAR}${CLOCK}`,
  `${WEEKDAY}(?:${DAY} )?${MONTH},? ${YEAR}${CLOCK}`,
].map((form) => new RegExp(`^${form}$`, "i"));

/** The place of a name that is whole or cut short, or -1. */
function placeOf(name: string, among: readonly string[]): number {
  return among.findIndex((whole) => whole.startsWith(name.toLowerCase()));
}

function isInCalendar(text: string): boolean {
  const parts = FORMS.map((form) => form.exec(text)?.groups).find(Boolean);
  if (!parts) return false;
  const { year, month = "", day = 1, weekday } = parts;
  const index = /\d/.test(month) ? Number(month) - 1 : placeOf(month, MONTHS);
  const found = new Date(Date.UTC(Number(year), index, Number(day)));
  return (
    found.getUTCFullYear() === Number(year) &&
    found.getUTCMonth() === index &&
    (weekday === undefined || placeOf(weekday, WEEKDAYS) === found.getUTCDay())
  );
}

/** Milliseconds since 1970. */
export const date: Param<number> = (value, path) => {
  const time = typeof value === "string" && isInCalendar(value) ? Date.parse(value) : value;
  if (typeof time !== "number" || !Number.isInteger(time) || time < 0 || time > LATEST_TIME) {
    const what = 'milliseconds since 1970, or a date that exists, such as "2030-01-31T12:00Z"';
    throw expected(what, value, path);
  }
  return time;
};

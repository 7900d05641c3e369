import { listed } from "../base/quote.js";
import type { DateOptions } from "../definition/options.js";
import { refuseMistakes } from "../tree/definition-error.js";
import type { Slot } from "../tree/model.js";
import { type Converted, MALFORMED } from "./converted.js";

const ZONE = String.raw`(?<zone>[Zz]|[+-]\d\d(?::?\d\d)?)`;

const ISO = new RegExp(
  String.raw`^(?<year>\d{4})(?<dash>-?)(?<month>\d\d)\k<dash>(?<day>\d\d)` +
    String.raw`(?:[Tt ](?<hour>\d\d)(?<colon>:?)(?<minute>\d\d)(?:\k<colon>(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?${ZONE}?)?$`,
);

const MONTHS = "january february march april may june july august september october november december".split(" ");

const FIELDS: Readonly<Record<string, string>> = {
  YYYY: String.raw`(?<year>\d{4})`,
  MMMM: "(?<month>[A-Za-z]{3,9})",
  MMM: "(?<month>[A-Za-z]{3,9})",
  MM: String.raw`(?<month>\d\d)`,
  M: String.raw`(?<month>\d\d?)`,
  DD: String.raw`(?<day>\d\d)`,
  D: String.raw`(?<day>\d\d?)`,
  HH: String.raw`(?<hour>\d\d)`,
  H: String.raw`(?<hour>\d\d?)`,
  hh: "(?<hour>0[1-9]|1[0-2])",
  h: "(?<hour>0?[1-9]|1[0-2])",
  A: "(?<half>[AaPp][Mm])",
  a: "(?<half>[AaPp][Mm])",
  mm: String.raw`(?<minute>\d\d)`,
  ss: String.raw`(?<second>\d\d)`,
  SSS: String.raw`(?<fraction>\d{3})`,
  Z: ZONE,
};

/** The pattern for a `format`, or what is wrong with it. */
function patternOf(format: string): RegExp | string {
  const groups = new Set<string | undefined>();
  let source = "";
  for (const [token] of format.matchAll(/([A-Za-z])\1*|./gs)) {
    const field = FIELDS[token];
    const group = field && /\w+/.exec(field)?.[0];
    if (field ? groups.has(group) : /^[A-SU-Za-z]/.test(token))
      return `an unknown or repeated field, "${token}"; the fields are ${listed(Object.keys(FIELDS), "and")}`;
    if (field) groups.add(group);
    source += field ?? token.replace(/[^\w]/g, "\\$&");
  }
  if (format.includes("h") !== groups.has("half"))
    return "only one of a 12-hour field (hh or h) and A, which need each other";
  return groups.size > 0 ? new RegExp(`^${source}$`) : "no field";
}

/** What is wrong with a flag's date format, for its author. */
export function formatMistake({ options: { format }, name }: Slot): string | undefined {
  const pattern = format === undefined ? ISO : patternOf(format);
  return typeof pattern === "string" ? `"${name}" has the date format "${format}", with ${pattern}` : undefined;
}

/** A month's number, from digits or from its English name, whole or in three letters. */
function monthOf(text: string): number {
  const name = text.toLowerCase().replace(/^sept$/, "sep");
  return /^\d/.test(text) ? +text : MONTHS.findIndex((each) => each === name || each.slice(0, 3) === name) + 1;
}

/** Minutes ahead of UTC, or `NaN` for an offset that cannot be. */
function offsetOf(zone: string): number {
  const digits = zone.replace(/\D/g, "").padEnd(4, "0");
  const [hours, minutes] = [Number(digits.slice(0, 2)), Number(digits.slice(2))];
  return hours > 23 || minutes > 59 ? Number.NaN : (zone[0] === "-" ? -1 : 1) * (hours * 60 + minutes);
}

function readDate(text: string, pattern: RegExp, zone: DateOptions["zone"]): Converted<Date> {
  const found = pattern.exec(text)?.groups;
  if (!found) return MALFORMED;

  const { year = "1970", month = "1", day = "1", hour = "0", minute = "0", second = "0", fraction = "" } = found;
  const hours = found.half ? (+hour % 12) + (/^p/i.test(found.half) ? 12 : 0) : +hour;
  const wanted = [+year, monthOf(month) - 1, +day, hours, +minute, +second] as const;
  const clock = zone === "local" && !found.zone ? "" : "UTC";
  const date = new Date(0);
  date[`set${clock}FullYear`](wanted[0], wanted[1], wanted[2]);
  date[`set${clock}Hours`](wanted[3], wanted[4], wanted[5], Number(fraction.padEnd(3, "0").slice(0, 3)));

  // `Date` rolls 30 February, or an hour that the clocks skip, into the next one. Reading it back catches that.
  const fields = ["FullYear", "Month", "Date", "Hours", "Minutes", "Seconds"] as const;
  const exists = fields.every((field, index) => date[`get${clock}${field}`]() === wanted[index]);
  const value = new Date(date.getTime() - (found.zone ? offsetOf(found.zone) : 0) * 60_000);
  return exists && !Number.isNaN(value.getTime()) ? { value } : { reason: "no-such-date" };
}

/** An author may write a default in ISO 8601, whatever the format. */
export function parseDate(text: string, slot: Slot, isDefault: boolean): Converted<Date> {
  const { format, zone } = slot.options;
  const mistake = formatMistake(slot);
  refuseMistakes(slot.level, mistake ? [mistake] : []);
  const date = readDate(text, format === undefined ? ISO : (patternOf(format) as RegExp), zone);
  return "reason" in date && isDefault ? readDate(text, ISO, zone) : date;
}

import type { DateOptions } from "../definition/options.js";
import { type Converted, MALFORMED } from "./converted.js";

const ZONE = String.raw`(?<zone>[Zz]|[+-]\d\d(?::?\d\d)?)`;

const ISO = new RegExp(
  String.raw`^(?<year>\d{4})(?<dash>-?)(?<month>\d\d)\k<dash>(?<day>\d\d)` +
    String.raw`(?:[Tt ](?<hour>\d\d)(?<colon>:?)(?<minute>\d\d)(?:\k<colon>(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?${ZONE}?)?$`,
);

const FIELDS: Readonly<Record<string, string>> = {
  YYYY: String.raw`(?<year>\d{4})`,
  MM: String.raw`(?<month>\d\d)`,
  M: String.raw`(?<month>\d\d?)`,
  DD: String.raw`(?<day>\d\d)`,
  D: String.raw`(?<day>\d\d?)`,
  HH: String.raw`(?<hour>\d\d)`,
  H: String.raw`(?<hour>\d\d?)`,
  mm: String.raw`(?<minute>\d\d)`,
  ss: String.raw`(?<second>\d\d)`,
  SSS: String.raw`(?<fraction>\d{3})`,
  Z: ZONE,
};

/** The pattern for a `format`, or nothing if it has an unknown or a repeated field, or none at all. */
export function datePattern(format: string): RegExp | undefined {
  const letters = new Set<string>();
  let source = "";
  for (const [token] of format.matchAll(/([A-Za-z])\1*|./gs)) {
    const field = FIELDS[token];
    if (field ? letters.has(token.charAt(0)) : /^[A-SU-Za-z]/.test(token)) return undefined;
    if (field) letters.add(token.charAt(0));
    source += field ?? token.replace(/[^\w]/g, "\\$&");
  }
  return letters.size > 0 ? new RegExp(`^${source}$`) : undefined;
}

/** Minutes ahead of UTC, or `NaN` for an offset that cannot be. */
function offsetOf(zone: string): number {
  const digits = zone.replace(/\D/g, "").padEnd(4, "0");
  const [hours, minutes] = [Number(digits.slice(0, 2)), Number(digits.slice(2))];
  return hours > 23 || minutes > 59 ? Number.NaN : (zone[0] === "-" ? -1 : 1) * (hours * 60 + minutes);
}

function readDate(text: string, { format, zone }: DateOptions): Converted<Date> {
  const pattern = format === undefined ? ISO : datePattern(format);
  if (!pattern) throw new TypeError(`The date format "${format}" has an unknown or repeated field`);
  const found = pattern.exec(text)?.groups;
  if (!found) return MALFORMED;

  const { year = "1970", month = "1", day = "1", hour = "0", minute = "0", second = "0", fraction = "" } = found;
  const wanted = [+year, +month - 1, +day, +hour, +minute, +second] as const;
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
export function parseDate(text: string, options: DateOptions, isDefault: boolean): Converted<Date> {
  const date = readDate(text, options);
  return "reason" in date && isDefault ? readDate(text, { zone: options.zone }) : date;
}

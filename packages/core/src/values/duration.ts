import type { ParameterOptions } from "../definition/options.js";
import { type Converted, MALFORMED } from "./converted.js";

const UNITS = { w: 6048e5, d: 864e5, h: 36e5, m: 6e4, s: 1e3, ms: 1 };

/** A negative one is refused unless there is a `min`, which then decides. */
export function parseDuration(written: string, { min, unit }: ParameterOptions): Converted<number> {
  let text = written.replace(/^[+-]/, "");
  if (unit && /^[\d.]+(_[\d.]+)*$/.test(text)) text = text.replaceAll("_", "") + unit;
  let total = 0;
  let read = 0;
  for (const [part, whole, fraction = "", name = ""] of text.matchAll(
    /(?=\.?\d)(\d*)(?:\.(\d+))?([mun\xb5\u03bc]s|[wdhms])/gy,
  )) {
    const size = UNITS[name as keyof typeof UNITS];
    const shift = size ? 0 : name === "ns" ? 6 : 3;
    // Dividing last keeps `1.1s` at exactly 1100.
    total += (Number(whole + fraction) * (size ?? 1)) / 10 ** (fraction.length + shift);
    read += part.length;
  }
  if (text !== "0" && (!text || read < text.length)) return MALFORMED;
  if (!(total <= Number.MAX_SAFE_INTEGER)) return { reason: "inexact" };
  if (written[0] !== "-" || total === 0) return { value: total };
  return min === undefined ? { reason: "negative" } : { value: -total };
}

/** Milliseconds as a user would type them: `1h30m`. */
export function formatDuration(milliseconds: number): string {
  if (milliseconds < 0) return `-${formatDuration(-milliseconds)}`;
  if (milliseconds > 0 && milliseconds < 0.001) return `${+(milliseconds * 1e6).toFixed(6)}ns`;
  let rest = milliseconds;
  let text = "";
  for (const unit of ["d", "h", "m", "s", "ms"] as const) {
    const amount = unit === "ms" ? rest : Math.floor(rest / UNITS[unit]);
    if (amount > 0) text += amount + unit;
    rest -= amount * UNITS[unit];
  }
  return text || "0";
}

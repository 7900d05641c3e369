import { type Converted, MALFORMED } from "./converted.js";

const UNITS = { w: 6048e5, d: 864e5, h: 36e5, m: 6e4, s: 1e3, ms: 1 };

export function parseDuration(text: string): Converted<number> {
  if (text === "0") return { value: 0 };
  let total = 0;
  let read = 0;
  for (const [part, whole, fraction = "", unit] of text.matchAll(/(?=\.?\d)(\d*)(?:\.(\d+))?(ms|[wdhms])/gy)) {
    // Dividing last keeps `1.1s` at exactly 1100.
    total += (Number(whole + fraction) * UNITS[unit as keyof typeof UNITS]) / 10 ** fraction.length;
    read += part.length;
  }
  if (!text || read < text.length) return MALFORMED;
  return total <= Number.MAX_SAFE_INTEGER ? { value: total } : { reason: "inexact" };
}

/** Milliseconds as a user would type them: `1h30m`. */
export function formatDuration(milliseconds: number): string {
  let rest = milliseconds;
  let text = "";
  for (const unit of ["d", "h", "m", "s", "ms"] as const) {
    const amount = unit === "ms" ? rest : Math.floor(rest / UNITS[unit]);
    if (amount > 0) text += amount + unit;
    rest -= amount * UNITS[unit];
  }
  return text || "0";
}

import { displayWidth, type HelpRow, printableLine, type TextStyle } from "@bunting/help";

/** These decide whether a flag can be used at all, so they outlast the description. */
const VITAL = /^(?:required$|deprecated\b)/;

const bracketed = (facts: readonly string[]) => (facts.length > 0 ? `(${facts.join(", ")})` : "");
const spaced = (...parts: string[]) => parts.filter(Boolean).join(" ");

function cut(text: string, width: number): string {
  if (displayWidth(text) <= width) return text;
  let kept = "";
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    if (displayWidth(kept + segment) >= width) break;
    kept += segment;
  }
  return width > 0 ? `${kept.trimEnd()}…` : "";
}

/** A row's text on one line of `width` cells. Whole facts go first, from the last, and then the end of the description. */
export function oneLine({ summary, facts = [] }: HelpRow, width: number, style: TextStyle): string {
  const all = summary.endsWith(bracketed(facts)) ? facts : [];
  const description = printableLine(summary.slice(0, summary.length - bracketed(all).length)).trim();
  const lines = all.map(printableLine);
  const vital = lines.filter((fact) => VITAL.test(fact)).map((fact) => fact.replace(/:.*/, ""));
  const others = lines.filter((fact) => !VITAL.test(fact));
  const shorter = others.map((_, dropped) => [...vital, ...others.slice(0, others.length - dropped - 1), "…"]);
  const fitting = [lines, ...shorter].map(bracketed).find((tail) => displayWidth(spaced(description, tail)) <= width);
  const tail = fitting ?? cut(bracketed(vital), width);
  return spaced(cut(description, tail ? width - displayWidth(tail) - 1 : width), style.dim(tail));
}

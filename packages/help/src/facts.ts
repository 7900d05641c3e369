import { displayWidth } from "./width.js";
import { wrap } from "./wrap.js";

/** Facts as they follow a description: `(default: 80, env: PORT)`. */
export const bracketed = (facts: readonly string[]): string => (facts.length > 0 ? `(${facts.join(", ")})` : "");

/** The lines of the facts alone. A line ends between two facts, and inside one only if that is wider than the line. */
function factLines(facts: readonly string[], width: number): string[] {
  const lines: string[] = [];
  for (const [index, fact] of facts.entries()) {
    const piece = (index === 0 ? "(" : "") + fact + (index === facts.length - 1 ? ")" : ",");
    const joined = `${lines.at(-1)} ${piece}`;
    if (index > 0 && !fact.includes("\n") && displayWidth(joined) <= width) lines[lines.length - 1] = joined;
    else lines.push(...wrap(piece, width));
  }
  return lines;
}

/** Wraps a summary that ends in these facts. They follow the description if they all fit there, and else start a line. */
export function summaryLines(
  summary: string,
  width: number,
  facts: readonly string[],
  dim: (text: string) => string,
): string[] {
  const tail = bracketed(facts);
  if (!tail || !summary.endsWith(tail)) return wrap(summary, width);
  const description = summary.slice(0, -tail.length).trimEnd();
  const lines = description ? wrap(description, width) : [];
  const rest = factLines(facts, width).map(dim);
  const joined = `${lines.at(-1)} ${rest[0]}`;
  return description && rest.length === 1 && displayWidth(joined) <= width
    ? lines.with(-1, joined)
    : [...lines, ...rest];
}

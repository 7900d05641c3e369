import { printableValue } from "@bunting/help";

const LONGEST = 120;

/** A user's text in quotes, on one line, with nothing in it that a terminal would obey. */
export function quote(text: string): string {
  const shown = text.length > LONGEST ? `${text.slice(0, LONGEST)}...` : text;
  return `"${printableValue(shown.replaceAll('"', '\\"'))}"`;
}

/** `a, b or c` */
export function listed(items: readonly string[], last: "and" | "or"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${last} ${items.at(-1)}`;
}

import type { HelpTarget, TextHelpOptions } from "./model.js";
import { printable, printableInColor } from "./printable.js";

/** A renderer's options, settled for one target. The functions change nothing when colour is off. */
export interface TextStyle {
  readonly width: number;
  /** Whether colour is on. */
  readonly colored?: boolean | undefined;
  heading(text: string): string;
  /** For what a user types: the names of commands and flags. */
  literal(text: string): string;
  dim(text: string): string;
  /** Makes an author's text safe to print. Its own colours stay where colour is on. */
  readonly prose?: ((text: string) => string) | undefined;
  /** The items in the order to show them. */
  order<Item extends { readonly name: string }>(items: readonly Item[]): readonly Item[];
}

// Not `localeCompare`: it is slow to start, and generated pages would differ from one machine to the next.
function byName(a: { readonly name: string }, b: { readonly name: string }): number {
  const [left, right] = [a.name.toLowerCase(), b.name.toLowerCase()];
  return left < right ? -1 : +(left > right);
}

function wantsColor({ env, isTTY }: HelpTarget): boolean {
  if (env.NO_COLOR) return false;
  if (env.FORCE_COLOR) return env.FORCE_COLOR !== "0" && env.FORCE_COLOR !== "false";
  return isTTY && env.TERM !== "dumb";
}

/** Settles `color`, `sorted` and `width` against the place where the text is going. */
export function textStyle(options: TextHelpOptions, target: HelpTarget): TextStyle {
  const { color = "auto", sorted } = options;
  const colored = color === "auto" ? wantsColor(target) : color;
  const paint = (on: number, off: number) => (text: string) =>
    colored && text ? `\x1b[${on}m${text}\x1b[${off}m` : text;
  const widths = [options.width, Number(target.env.COLUMNS), target.columns];
  return {
    width: Math.floor(widths.find((width) => width !== undefined && width >= 1) ?? 80),
    colored,
    heading: paint(1, 22),
    literal: paint(36, 39),
    dim: paint(2, 22),
    prose: colored ? printableInColor : printable,
    order: (items) => (sorted ? items.toSorted(byName) : items),
  };
}

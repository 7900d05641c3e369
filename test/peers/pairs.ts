import { arg, flag } from "@bunting/core";
import { expect } from "vitest";
import type { Reader, Values } from "./readers.js";

/** What stands behind one row of docs/coming-from.md. */
export type Pair = () => unknown;

export const REFUSED = undefined;

/** A line is split at spaces. `''` is an empty word, and leading `NAME=value` words are variables. */
function read(reader: Reader, line: string) {
  const words = line.split(" ").filter(Boolean);
  const env: Record<string, string> = {};
  while (/^[A-Z_]+=/.test(words[0] ?? "")) {
    const [name, value] = words.shift().split("=");
    env[name] = value;
  }
  return reader(
    words.map((word) => (word === "''" ? "" : word)),
    env,
  );
}

/** Both accept each line, with the same values. Both refuse one that starts with `!`. */
export const same =
  (peer: Reader, ours: Reader, ...lines: string[]): Pair =>
  async () => {
    for (const line of lines) {
      const typed = line.replace(/^!/, "");
      const theirs = await read(peer, typed);
      expect(theirs === REFUSED, `the peer refuses ${line}`).toBe(typed !== line);
      expect(await read(ours, typed), line).toEqual(theirs);
    }
  };

interface Difference {
  readonly line: string;
  readonly peer: [Reader, Values];
  readonly ours: [Reader, Values | typeof REFUSED];
  /** Another declaration, or another line, that gives the peer's values. */
  readonly nearest?: Reader | string;
}

export const differs =
  ({ line, peer: [peer, theirs], ours: [ours, values], nearest }: Difference): Pair =>
  async () => {
    expect(await read(peer, line)).toEqual(theirs);
    expect(await read(ours, line)).toEqual(values);
    if (nearest)
      expect(await (typeof nearest === "string" ? read(ours, nearest) : read(nearest, line))).toEqual(theirs);
  };

/** A line that Bunting alone reads, where the row is about no peer. */
export const gives =
  (ours: Reader, line: string, values: Values | typeof REFUSED): Pair =>
  async () =>
    expect(await read(ours, line), line).toEqual(values);

export const all =
  (...pairs: Pair[]): Pair =>
  async () => {
    for (const pair of pairs) await pair();
  };

export const on = (options?) => flag.boolean({ optional: true, ...options });
export const files = arg.string({ multiple: true, required: false });
export const rest = arg.string({ multiple: true, required: false, afterDashes: true });

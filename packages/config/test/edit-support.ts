import type { ConfigFormat, EditValue } from "@bunting/config";
import fc from "fast-check";
import { expect } from "vitest";
import { editDocument, readBytes } from "../src/write/edit-bytes.js";
import { awkwardText, SEEDED } from "./support.js";

type Table = Record<string, unknown>;
const isTable = (value: unknown): value is Table =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function editValue(value: unknown): EditValue {
  if (Array.isArray(value)) return value.map(editValue);
  if (!isTable(value) || "number" in value) return value as EditValue;
  return { entries: Object.entries(value).map(([key, inner]) => ({ key, value: editValue(inner) })) };
}

/** A text after a change, where `undefined` removes. A path that is text is split at its dots. */
export async function edited(format: ConfigFormat, text: string, path: string | string[], value: unknown) {
  const change = { path: typeof path === "string" ? path.split(".") : path, value: editValue(value) };
  return Buffer.from(await editBytes(Buffer.from(text), format, change, "file")).toString();
}

/** The line and the reason of a refusal. */
export const refusal = (...input: Parameters<typeof edited>) =>
  edited(...input).then(
    (text) => `no refusal: ${text}`,
    ({ problems: [{ origin, message }] }) => `${origin.line}: ${message}`,
  );

/** The choices of one generated file. */
export class Dice {
  readonly comments: string[] = [];
  readonly marked: string[] = [];
  constructor(readonly draw: fc.GeneratorValue) {}

  below(count: number): number {
    return this.draw(fc.nat, 9999) % count;
  }
  oneIn(count: number): boolean {
    return this.below(count) === count - 1;
  }
  pick<Item>(...items: Item[]): Item {
    return items[this.below(items.length)] as Item;
  }
  times<Item>(least: number, most: number, make: (index: number) => Item): Item[] {
    return Array.from({ length: least + this.below(most - least + 1) }, (_, index) => make(index));
  }
  keys(least: number): string[] {
    const first = this.below(KEYS.length);
    return this.times(least, 4, (index) => KEYS[(first + index) % KEYS.length] as string);
  }
  /** The words of a comment, which no other has. */
  comment(): string {
    this.comments.push(` note ${this.comments.length}: "é, [x]`);
    return this.comments.at(-1) as string;
  }
  /** Notes where the scalar at a path is written. Those in lists have no path. */
  mark(path: string[] | undefined, text: string): string {
    return path ? `<${this.marked.push(JSON.stringify(path)) - 1}<${text}>>` : text;
  }
}

const KEYS = ["a", "b", "log-level", "a.b", "c", "two words", "é"];
const LOOKALIKES = [
  "007",
  "no",
  "null",
  "1e3",
  "~",
  "0x1F",
  "1:30",
  "2030-01-31",
  "<<",
  "",
  " a",
  "a\n",
  "a\nb\n",
  "---",
  "-",
  "- a",
  "-a",
  "-.5",
];
const texts = fc.oneof(
  fc.constantFrom("word", "two words", ...LOOKALIKES),
  awkwardText,
  fc.string({ unit: fc.constantFrom(..."a\n \0\x1b\x7f\x85\xa0\u2028\ufeff\uffff") }),
);
const newKeys = fc.oneof(fc.constantFrom(...KEYS, "new"), texts).filter((key) => key !== "number");
const { value: values } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    texts,
    fc.constantFrom(1, 2, "word", true, false, -0.5, 1e21, 1.5e-9),
    fc.array(tie("value"), { maxLength: 3 }),
    fc.dictionary(newKeys, tie("value"), { maxKeys: 3, noNullPrototype: true }),
  ),
}));

const ENCODINGS: ((text: string) => Buffer)[] = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
];

function changed(table: unknown, [key = "", ...rest]: string[], value: unknown): Table {
  const { [key]: old, ...others } = (table ?? {}) as Table;
  if (rest.length > 0) return { ...others, [key]: changed(old, rest, value) };
  return value === undefined ? others : { ...others, [key]: value };
}

/** A path to a key that is there, or to a new one below a table or a null. */
function pathIn(dice: Dice, table: unknown, isOpen: (key: string) => boolean): { path: string[]; old: unknown } {
  const keys = Object.keys(table ?? {}).filter(isOpen);
  if (keys.length === 0 || dice.oneIn(4)) {
    const path = dice.times(1, 3, () => dice.draw(() => newKeys));
    while (Object.hasOwn(table ?? {}, path[0] as string)) path[0] += "2";
    return { path, old: undefined };
  }
  const key = dice.pick(...keys);
  const old = (table as Table)[key];
  if ((old !== null && !isTable(old)) || dice.oneIn(3)) return { path: [key], old };
  const inner = pathIn(dice, old, isOpen);
  return { path: [key, ...inner.path], old: inner.old };
}

function isSubsequence(part: string, whole: string): boolean {
  let at = 0;
  return [...part].every((character) => {
    at = whole.indexOf(character, at) + 1;
    return at > 0;
  });
}

/**
 * Changes generated files, and has other parsers read them. Any refusal fails it. Keys that start with "shared" are left
 * alone. `EDIT_SEED` and `EDIT_RUNS` make it a longer search.
 */
export function checkEdits(
  format: ConfigFormat,
  generate: (dice: Dice) => string,
  readers: ((text: string) => unknown)[],
) {
  const property = fc.asyncProperty(fc.gen(), fc.context(), async (draw, context) => {
    const dice = new Dice(draw);
    const endings = dice.pick(["\n"], ["\r\n"], ["\n", "\r\n"]);
    const lines = generate(dice);
    const source = (dice.oneIn(3) ? lines.replace(/\n$/, "") : lines).replaceAll("\n", () => dice.pick(...endings));
    const unmarked = (text: string) => text.replace(/<\d+<|>>/g, "");
    const text = unmarked(source);
    context.log(JSON.stringify(text));
    const before = readers[0]?.(text) ?? {};
    const { path, old } = pathIn(dice, before, (key) => !key.startsWith("shared"));
    const grown = Array.isArray(old) && !JSON.stringify(old).includes("null") && dice.oneIn(2);
    const value =
      old !== undefined && dice.oneIn(3)
        ? undefined
        : grown
          ? [...old.filter(() => !dice.oneIn(3)), draw(() => values)]
          : draw(() => values);
    context.log(JSON.stringify({ path, value }));

    const encode = dice.pick(...ENCODINGS);
    const bytes = Buffer.from(await editBytes(encode(text), format, { path, value: editValue(value) }, "file"));
    const after = new TextDecoder(["utf-8", "utf-8", "utf-16le", "utf-16be"][ENCODINGS.indexOf(encode)]).decode(bytes);
    context.log(JSON.stringify(after));
    expect(bytes.equals(encode(after))).toBe(true);
    for (const read of readers) expect(read(after) ?? {}).toEqual(changed(before, path, value));
    for (const comment of dice.comments) expect(after.split(comment)).toHaveLength(2);
    if (endings.length === 1 && text.includes("\n"))
      expect(after).not.toMatch(endings[0] === "\n" ? /\r/ : /(?<!\r)\n/);

    const [head = "", tail] = source.split(`<${dice.marked.indexOf(JSON.stringify(path))}<`);
    if (tail !== undefined && value !== undefined && typeof value !== "object") {
      const [start, end] = [unmarked(head), unmarked(tail.slice(tail.indexOf(">>")))];
      expect([after.slice(0, start.length), after.slice(after.length - end.length)]).toEqual([start, end]);
    }
    // A new key only adds text, but for a null or the space in empty brackets that it takes the place of.
    if (old === undefined) expect(isSubsequence(text.replace(/ *(null|~)| +(?=})/g, ""), after)).toBe(true);
  });
  const { EDIT_SEED = SEEDED.seed, EDIT_RUNS = 100 } = process.env;
  // Shrinking a file of hundreds of choices takes minutes.
  return fc.assert(property, { seed: Number(EDIT_SEED), numRuns: Number(EDIT_RUNS), endOnFailure: true });
}

/** A file's bytes after one change, by the two steps that every write takes. */
export async function editBytes(bytes, format, change, name) {
  return (await editDocument(await readBytes(bytes, format, name), format, change)).bytes;
}

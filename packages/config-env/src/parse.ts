import type { DocumentEntry, DocumentTable, Refuse } from "@bunting/config";
import type { Env } from "@bunting/core";
import { Expander } from "./expand.js";
import { finderAbove } from "./lines.js";
import type { DotenvOptions } from "./options.js";
import { doubtsOf, endOfLine, type Statement, statementAt, textOf } from "./statement.js";

/** A line inside a quoted value that reads as an assignment, as it does after a quote that was left open. */
const ENCLOSED = /[^\S\n]*(?:export[ \t]+)?([\w.-]+)[ \t]*=/y;

function* statementsOf(text: string): Generator<[start: number, Statement]> {
  const blanks = /\s*/y;
  while (blanks.test(text) && blanks.lastIndex < text.length) {
    const statement = statementAt(text, blanks.lastIndex);
    yield [blanks.lastIndex, statement];
    blanks.lastIndex = statement.end;
  }
}

function enclosedAt(text: string, start: number): string | undefined {
  ENCLOSED.lastIndex = start;
  return ENCLOSED.exec(text)?.[1];
}

function bucketOf(name: string): number {
  const upper = name.toUpperCase();
  let hash = 0;
  for (let at = 0; at < upper.length; at++) hash = (hash * 31 + upper.charCodeAt(at)) % 65_521;
  return hash;
}

/**
 * Where each line that names a variable starts, by a hash of the name. An enclosed line's place is negative. A file may
 * have millions of lines, and an object or a name for each would not fit in a small heap.
 */
function indexOf(text: string): Map<number, number[]> {
  const index = new Map<number, number[]>();
  const add = (name: string | undefined, place: number) => {
    if (!name) return;
    const bucket = bucketOf(name);
    if (!index.get(bucket)?.push(place)) index.set(bucket, [place]);
  };
  for (const [start, { key, end }] of statementsOf(text)) {
    add(key, start);
    for (let at = endOfLine(text, start) + 1; at < end; at = endOfLine(text, at) + 1) add(enclosedAt(text, at), -at);
  }
  return index;
}

function entryOf(statement: Statement): DocumentEntry {
  return { key: statement.key as string, offset: statement.offset, value: textOf(statement) };
}

/** The last assignment to a name among these places. A malformed line for that name is refused. */
function lastOf(text: string, places: number[], matches: (key: string) => boolean, refuse: Refuse) {
  let last: Statement | undefined;
  let exported: Statement | undefined;
  for (const place of places) {
    const statement = place >= 0 && statementAt(text, place);
    if (!statement || !matches(statement.key as string)) continue;
    if (statement.exports) exported = statement;
    else if (statement.fault) refuse(...statement.fault);
    else last = statement;
  }
  if (!last && exported?.fault) refuse(...exported.fault);
  return last;
}

/** Other programs write to the same file, so a line is judged only when its variable is asked for. */
export function parseDotenv(text: string, refuse: Refuse, { exact, expand }: DotenvOptions): DocumentTable {
  const index = indexOf(text);
  const placesOf = (name: string) => index.get(bucketOf(name)) ?? [];
  const expanders = new Map<Env | undefined, Expander>();
  const expanded = (statement: Statement, env: Env | undefined): DocumentEntry => {
    const lines = { above: finderAbove(text, placesOf), all: () => statementsOf(text) };
    const expander = expanders.get(env) ?? new Expander(lines, env ?? {}, refuse);
    expanders.set(env, expander);
    const doubts = doubtsOf(statement)?.filter((kind) => kind !== "reference");
    return { key: statement.key as string, offset: statement.offset, ...expander.entryOf(statement), doubts };
  };
  const find = (name: string, env?: Env): DocumentEntry | undefined => {
    const places = placesOf(name);
    const isAlike = (key = "") => (exact ? key === name : key.toUpperCase() === name.toUpperCase());
    const last = lastOf(text, places, (key) => key === name, refuse) ?? lastOf(text, places, isAlike, refuse);
    if (last) return expand ? expanded(last, env) : { ...entryOf(last), doubts: doubtsOf(last) };
    const enclosed = places.find((place) => place < 0 && isAlike(enclosedAt(text, -place)));
    return enclosed ? { key: name, offset: -enclosed, value: null, doubts: ["enclosed"] } : undefined;
  };
  let all: DocumentEntry[] | undefined;
  const table = {
    ...(exact && { exact }),
    get entries() {
      if (all) return all;
      all = [];
      for (const [, each] of statementsOf(text)) if (each.written !== undefined) all.push(entryOf(each));
      return all;
    },
  };
  // A format that wraps this one and copies the table means its own entries to count.
  return Object.defineProperty(table, "variable", { value: find });
}

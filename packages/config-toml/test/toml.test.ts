import type { DocumentValue } from "@bunting/config";
import { fromToml, tomlFormat } from "@bunting/config-toml";
import { flag } from "@bunting/core";
import fc from "fast-check";
import { type AST, parseTOML } from "toml-eslint-parser";
import { expect, test } from "vitest";
import { awkwardText, parsed, plain, read, SEEDED } from "../../config/test/support.js";

test("takes lists, dotted keys, inline tables and dates, with numbers as written", async () => {
  const text = `tags = ["a", "b,c"]
version = 1.10 # note
id = 9_007_199_254_740_993
since = 2030-01-31 09:30:00+01:00
labels = { Team = "x", "a.b" = 1 }
[serve]
  db . host = 'h'`;
  const flags = {
    tags: flag.string({ multiple: true, separator: "," }),
    version: flag.string(),
    id: flag.bigint(),
    since: flag.date(),
    labels: flag.map(),
    dbHost: flag.string(),
  };
  expect(await read(fromToml(text), flags, { argv: ["serve"] })).toMatchObject({
    flags: {
      tags: ["a", "b,c"],
      version: "1.10",
      id: 9007199254740993n,
      since: new Date("2030-01-31T08:30:00Z"),
      labels: { Team: "x", "a.b": "1" },
      dbHost: "h",
    },
    origins: { dbHost: { line: 7, column: 8 } },
  });
});

test("a table below an array of tables belongs to its latest", async () => {
  const text = "[[a]]\nn = 1\n[[a]]\nn = 2\n[a.b]\nc = 3\n[[a.d]]";
  expect(plain(await parsed(tomlFormat, text))).toEqual({ a: [{ n: "1" }, { n: "2", b: { c: "3" }, d: [{}] }] });
});

test.each([
  ["[a]\nb = 1\n[a]\n???", 'f:3:2: the key "a" is repeated; it is first at f:1:2'],
  ["a.b = 1\na.b = 2", 'f:2:3: the key "a.b" is repeated; it is first at f:1:3'],
  ["a = 1\n[a.b]", 'f:2:2: the key "a" is repeated; it is first at f:1:1'],
  ["[a]\n[[a]]", 'f:2:3: the key "a" is repeated; it is first at f:1:2'],
  ["a = [{ b = 1, b = 2 }]", 'f:1:15: the key "a.b" is repeated; it is first at f:1:8'],
  ["a = { b = 1 }\na.c = 2", 'f:2:1: the key "a" is repeated; it is first at f:1:1'],
  ["\nname = hunter2", "f:2:8: invalid TOML: expected a value; text needs quotes"],
])("refuses %j", async (text, error) => {
  expect((await read(fromToml(text, { name: "f" }), {})).error).toBe(error);
});

test.each([
  ...[
    "info",
    "30s",
    "1.2.3",
    "nano",
    "falsely",
    "007",
    "10 MB",
    "1-2",
    "/tmp/x",
    "127.0.0.1",
    "2030-13-45",
    "[info]",
  ].map((value) => [`a = ${value}`, "text needs quotes"]),
  ["a = True", "true and false are written in lower case"],
  ["a = null", "TOML has no null"],
  ["a =\nb = 1", "expected a value on the line of its key"],
  ["port: 80", 'use "=" between a key and its value'],
  ['a = { "port": 80 }', 'use "=" between a key and its value'],
  ["verbose\nb = 1", 'expected "key = value"'],
  ["verbose", 'expected "key = value"'],
  ["my key = 1", "a key needs quotes"],
  ["[db\nb = 1", 'expected "]"'],
  ["; note", "a comment starts with #"],
  ["a = 1 // note", "a comment starts with #"],
  ['a = "x\nb = "y"', "quote is not closed"],
  ["a = 'x", "quote is not closed"],
  ['a = """x\nb = 1', "quote is not closed"],
  ["a = [1, 2,", "a bracket is not closed"],
  ['a = "C:\\Users"', "write a backslash as"],
])("names the cause in %j, on its line", async (text, cause) => {
  const { error } = await read(fromToml(`# note\n${text}`, { name: "f" }), {});
  expect(error).toMatch(/^f:2:\d+: invalid TOML: /);
  expect(error).toContain(cause);
});

test("reads what TOML 1.1 added", async () => {
  const text = 'a = {\n  b = "\\e\\x41",\n  c = 09:30,\n}';
  expect(plain(await parsed(tomlFormat, text))).toEqual({ a: { b: "\x1bA", c: "09:30" } });
});

test("finds a table again among many keys", async () => {
  const text = `${Array.from({ length: 20 }, (_, at) => `t${at}.a = 1\n`).join("")}t3.b = 2\nt19.b = 3`;
  expect(plain(await parsed(tomlFormat, text))).toMatchObject({ t3: { a: "1", b: "2" }, t19: { a: "1", b: "3" } });
});

test("dots in strings, comments and lists of numbers are not nesting", async () => {
  const dots = ".".repeat(200);
  const text = `a = "${dots}" # ${dots}\nb = [${"1.5, ".repeat(200)}]`;
  expect(plain(await parsed(tomlFormat, text))).toMatchObject({ a: dots });
});

const gap = fc.constantFrom("", " ", "\t ");
const filler = fc.constantFrom("", " ", "\n", " # ] \" ' = , }\n");
const name = fc.constantFrom(
  "a",
  "b",
  "c",
  "d-1",
  "7",
  "true",
  '"a"',
  "'b'",
  '"x.y"',
  '"=\\"]"',
  "'#'",
  '""',
  '"\\u00e9"',
);
const key = fc.tuple(fc.array(name, { minLength: 1, maxLength: 3 }), gap).map(([names, s]) => names.join(`${s}.${s}`));
const scalar = fc.oneof(
  fc.constantFrom("1.10", "-0x1", "0xFF", "+1_000", "1e3", "inf", "false", "1979-05-27 07:32:00Z", "07:32:00"),
  fc.constantFrom('""', "''", "'\\'", '"""\na = 1\n[b]"" """""', "'''\n# '' \\'''''", '"""a\\\n  b\\""""'),
  awkwardText.map((text) => JSON.stringify(text)),
);
const { pair } = fc.letrec<{ value: string; pair: string }>((tie) => ({
  pair: fc.tuple(key, gap, tie("value")).map(([k, s, v]) => `${k}${s}=${s}${v}`),
  value: fc.oneof(
    { maxDepth: 3 },
    { arbitrary: scalar, weight: 4 },
    fc
      .tuple(fc.array(tie("value"), { maxLength: 3 }), filler)
      .map(([items, s]) => `[${s}${items.join(`${s},${s}`)}${s}]`),
    fc.tuple(fc.array(tie("pair"), { maxLength: 2 }), gap).map(([pairs, s]) => `{${s}${pairs.join(`${s},`)}${s}}`),
  ),
}));
const header = fc.tuple(key, gap, fc.boolean()).map(([k, s, many]) => (many ? `[[${s}${k}${s}]]` : `[${s}${k}${s}]`));
const document = fc
  .array(fc.tuple(gap, fc.oneof(pair, pair, header), filler), { maxLength: 8 })
  .map((lines) => lines.map((line) => line.join("")).join("\n"));

type Located = [path: unknown[], offset: number | undefined, text: string];

function ours(value: DocumentValue, path: unknown[] = [], offset?: number): Located[] {
  if (typeof value === "string") return [[path, offset, value]];
  if (Array.isArray(value)) return value.flatMap((item, at) => ours(item, [...path, at], offset));
  const { entries } = value as { entries: { key: string; value: DocumentValue; offset?: number }[] };
  return entries.flatMap((entry) => ours(entry.value, [...path, entry.key], entry.offset));
}

function theirs(text: string, node: AST.TOMLNode, path: unknown[] = [], offset?: number): Located[] {
  switch (node.type) {
    case "TOMLKeyValue": {
      const names = node.key.keys.map((each) => (each.type === "TOMLBare" ? each.name : each.value));
      return theirs(text, node.value, [...path, ...names], node.key.keys.at(-1)?.range[0]);
    }
    case "TOMLValue":
      return [[path, offset, node.kind === "string" ? node.value : text.slice(...node.range)]];
    case "TOMLArray":
      return node.elements.flatMap((item, at) => theirs(text, item, [...path, at], offset));
    default:
      return (node as AST.TOMLTable).body.flatMap((inner) =>
        theirs(text, inner, node.type === "TOMLTable" ? node.resolvedKey : path),
      );
  }
}

test("finds every key and value where a second parser does, and refuses what that refuses", async () => {
  const counts = { valid: 0, invalid: 0 };
  const sorted = (list: Located[]) => list.map((each) => JSON.stringify(each)).sort();
  const property = fc.asyncProperty(document, async (text) => {
    let tree: AST.TOMLProgram;
    try {
      tree = parseTOML(text);
    } catch {
      counts.invalid++;
      return void expect((await read(fromToml(text), {})).error).toMatch(/is repeated|invalid TOML/);
    }
    counts.valid++;
    expect(sorted(ours(await parsed(tomlFormat, text)))).toEqual(sorted(theirs(text, tree)));
  });
  await fc.assert(property, { ...SEEDED, numRuns: 1500 });
  expect(Math.min(counts.valid, counts.invalid)).toBeGreaterThan(200);
});

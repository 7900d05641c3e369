import { readFileSync } from "node:fs";
import { fromYaml, yamlFormat } from "@bunting/config-yaml";
import { flag } from "@bunting/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { awkwardText, parsed, plain, read, SEEDED } from "../../config/test/support.js";

test("hands over each scalar as it was written", async () => {
  const flags = { version: flag.string(), mode: flag.string(), code: flag.string(), labels: flag.map() };
  const text = "%YAML 1.1\n---\nversion: 1.10\nmode: off\ncode: 007\nlabels: { Team: x, 1.0: no }";
  expect((await read(fromYaml(text), flags)).flags).toEqual({
    version: "1.10",
    mode: "off",
    code: "007",
    labels: { Team: "x", "1.0": "no" },
  });
});

test("only a bare null is absent", async () => {
  const text = "a:\nb: ~\nc: null\nd: 'null'\ne: !!str null\nf: ''\ng: !!int 5\nnull: x\n...\n";
  const expected = { a: null, b: null, c: null, d: "null", e: "null", f: "", g: "5", null: "x" };
  expect(plain(await parsed(yamlFormat, text))).toEqual(expected);
});

test("a table's own keys beat merged ones, and a merged key keeps the line where it is written", async () => {
  const text = "x-a: &a {one: a, two: a}\nx-b: &b {two: b, six: &n b}\nserve:\n  one: own\n  <<: [*a, *b]\n  ten: *n";
  const flags = { one: flag.string(), two: flag.string(), six: flag.string(), ten: flag.string() };
  expect(await read(fromYaml(text), flags, { argv: ["serve"] })).toMatchObject({
    flags: { one: "own", two: "a", six: "b", ten: "b" },
    origins: { one: { line: 4, column: 3 }, two: { line: 1 }, six: { line: 2 }, ten: { line: 6 } },
    stderr: "",
  });
});

test.each([
  ["a: 1\n---\nb: 2", "f:2:1: invalid YAML: a second document"],
  ["a:\n\tb: 1", "f:2:1: invalid YAML: a tab cannot indent"],
  ["a:\n\u00a0\u00a0\u00a0\u00a0b: 1", "f:2:1: invalid YAML: only plain spaces can indent a key"],
  ["a: *.js", "f:1:4: invalid YAML: an alias has no anchor"],
  ["a: &a [*a]", "f:1:8: invalid YAML: an alias stands inside its own anchor"],
  ["a: !env HOME", "invalid YAML: a tag of this kind is not supported"],
  ["a: !!binary aGk=", "invalid YAML: a tag of this kind is not supported"],
  ["a: {{ name }}", "f:1:5: invalid YAML: a key must be text"],
  ["<<: 1", 'f:1:1: invalid YAML: "<<" merges a table'],
  ["<<: {a: 1}\n<<: {b: 1}", 'f:2:1: the key "<<" is repeated; it is first at f:1:1'],
  ['a: "C:\\data"', "f:1:7: invalid YAML: an unknown escape"],
  ["port:80", "f:1:1: invalid YAML: expected keys with values at the top"],
  ['a: "x\nb: 1\nc: "y"', "f:1:4: invalid YAML: a string's quote is not closed"],
  ["a: 1\nb: 'x\n", "f:2:4: invalid YAML: a string's quote is not closed"],
  ["a: 1\nport = 80", 'f:2:1: invalid YAML: use ": " after a key, not "="'],
  ["port = 80\na: 1", 'f:1:1: invalid YAML: use ": " after a key, not "="'],
  ["port = 80\nhost = h", 'use ": " after a key, not "="'],
  ["a: 1\n]", "f:2:1: invalid YAML: unexpected text"],
])("refuses %j", async (text, error) => {
  expect((await read(fromYaml(text, { name: "f" }), {})).error).toContain(error);
});

test("reads back nested data in every style of scalar and collection", async () => {
  const key = fc.stringMatching(/^[a-z][\w -]{0,5}$/);
  // The writer loses text that is only white space in a block scalar.
  const text = awkwardText.map((each) => `x${each}`);
  const data = fc.dictionary(key, fc.oneof(text, fc.array(text), fc.dictionary(key, text)));
  const style = fc.record({
    defaultStringType: fc.constantFrom("PLAIN", "QUOTE_SINGLE", "QUOTE_DOUBLE", "BLOCK_LITERAL"),
    collectionStyle: fc.constantFrom("block", "flow"),
  });
  const property = fc.asyncProperty(data, style, async (written, options) => {
    expect(plain(await parsed(yamlFormat, stringify(written, { ...options, lineWidth: 0 })))).toEqual(written);
  });
  await fc.assert(property, SEEDED);
});

test("simple text, which is read without the library, gives just what the library gives", async () => {
  const pieces = [..."ab1 ,:#-'\"[]{}~?&*!|>%@\\é\t\u00a0", "null", " #", ": ", "- ", "---", "-1"];
  const noise = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 4 });
  const word = fc.oneof(
    { arbitrary: fc.constantFrom("", "a", "a b", "1.10", "~", "-1", "http://x/#y", "'a #'", '"b: "', "''"), weight: 6 },
    noise,
  );
  const list = fc.array(word, { maxLength: 3 }).map((items) => `[${items.join(", ")}]`);
  const line = fc.tuple(
    fc.constantFrom("", "", "", "", "  ", "  ", " ", "    "),
    fc.constantFrom("a: ", "b: ", "c.d:  ", "null: ", "e:", "f:\n  g: ", "h:\n- ", "i:\n  - ", "- ", "# ", ""),
    fc.oneof(word, word, list),
    fc.constantFrom("", "", "", " ", " # note", "#"),
  );
  const outcome = (text: string) =>
    parsed(yamlFormat, text).then(
      (value) => value ?? { entries: [] },
      () => "refused",
    );
  let accepted = 0;
  const property = fc.asyncProperty(fc.array(line, { minLength: 1, maxLength: 4 }), async (lines) => {
    const text = `---\n${lines.map((each) => each.join("")).join("\n")}\n`;
    // The mark for the end of a document changes nothing, but only the library knows it.
    const expected = await outcome(`${text}...`);
    if (expected !== "refused") accepted++;
    expect(await outcome(text)).toEqual(expected);
  });
  await fc.assert(property, { ...SEEDED, numRuns: 4000 });
  expect(accepted).toBeGreaterThan(1000);
});

test("ships its parser inlined, with the licence notice", () => {
  const built = (name: string) => readFileSync(new URL(`../dist/${name}`, import.meta.url), "utf8");
  expect(built("THIRD-PARTY-NOTICES.txt")).toMatch(/^yaml \d/);
  expect(built("compose.js")).not.toMatch(/createRequire|from"(node:|yaml)/);
});

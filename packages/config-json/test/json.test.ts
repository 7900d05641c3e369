import { fromJson, jsonFormat } from "@bunting/config-json";
import { flag } from "@bunting/core";
import fc from "fast-check";
import { type ParseError, parse } from "jsonc-parser";
import { expect, test } from "vitest";
import { parsed, plain, read, SEEDED } from "../../config/test/support.js";

test("takes comments and trailing commas, and keeps numbers as written", async () => {
  const text = '{ // note\n  "version": 1.10, /* note */\n  "id": 9007199254740993,\n  "tags": ["a", "b,c",],\n}';
  const flags = { version: flag.string(), id: flag.bigint(), tags: flag.string({ multiple: true, separator: "," }) };
  expect(await read(fromJson(text), flags)).toMatchObject({
    flags: { version: "1.10", id: 9007199254740993n, tags: ["a", "b,c"] },
    origins: { id: { name: "JSON text", line: 3, column: 3 } },
  });
});

test.each([
  ["{ port: 1 }", "1:3: invalid JSON: unexpected text; keys and strings need double quotes"],
  ['{"a": 1\n"b": 2}', '2:1: invalid JSON: expected "," or a closing bracket'],
  ['{"a": 1', '1:8: invalid JSON: expected "}"'],
  ...["NaN", "Infinity", "-Infinity"].map((word) => [
    `{"a": ${word}}`,
    "1:7: invalid JSON: that is no JSON value; write a finite number, or put text in double quotes",
  ]),
  ...["True", "FALSE", "Null"].map((word) => [
    `{"a": ${word}}`,
    "1:7: invalid JSON: that is no JSON value; true, false and null are written in lower case",
  ]),
  ...["None", "undefined"].map((word) => [
    `{"a": ${word}}`,
    "1:7: invalid JSON: that is no JSON value; write null, or put text in double quotes",
  ]),
  ...["30s", "1.2.3", "007", "0x1f", "+1", ".5", "1.", "1_000"].map((word) => [
    `{"a": ${word}}`,
    "1:7: invalid JSON: that is no JSON number; write one such as 12, -0.5 or 1e3, or put text in double quotes",
  ]),
  ['{"a": info}', "1:7: invalid JSON: that is no JSON value; text needs double quotes"],
  ['{"a": }', "1:7: invalid JSON: expected a value"],
  [`{"a": 'b'}`, "1:7: invalid JSON: keys and strings need double quotes, not single ones"],
  ['{"a" = 1}', '1:6: invalid JSON: use ":" between a key and its value, not "="'],
  ["# note\n{}", "1:1: invalid JSON: a comment starts with //, not #"],
  ["{} /* note", "1:4: invalid JSON: a comment is not closed"],
  ['{"a": "b\n}', "1:7: invalid JSON: a string's quote is not closed on its line"],
  ['{"a": "b\tc"}', "1:7: invalid JSON: a control character in a string must be escaped"],
  ['{"a": "C:\\data"}', "1:7: invalid JSON: an unknown escape in a string; write a backslash as \\\\"],
  ['{"a": "C:\\users"}', "1:7: invalid JSON: expected four hex digits after \\u; write a backslash as \\\\"],
  ["{}\n{}", "2:1: invalid JSON: expected the end of the file"],
])("refuses %j", async (text, error) => {
  expect((await read(fromJson(text, { name: "f" }), {})).error).toBe(`f:${error}`);
});

test("reads what JSON.parse reads", async () => {
  const asText = (_: string, value: unknown) => (["number", "boolean"].includes(typeof value) ? `${value}` : value);
  const property = fc.asyncProperty(fc.json({ maxDepth: 4 }), async (text) => {
    expect(plain(await parsed(jsonFormat, text))).toEqual(JSON.parse(text, asText));
  });
  await fc.assert(property, SEEDED);
});

test("takes and refuses just what the parser of VS Code's settings does", async () => {
  const pieces = [...'{}[]:," \n\t\\/*-+.e01u', "//", "/*", "*/", "true", "null", '"a"', '"a":', "\\u00e9", "\u00a0"];
  const splice = fc.tuple(fc.nat(), fc.nat(2), fc.string({ unit: fc.constantFrom(...pieces), maxLength: 2 }));
  const samples = ['{"k": [1, -0.5e3, true, null,], /* c */ "m": {"n": "x\\n"},} // c', '[[], {}, "", 0]', "1", ""];
  const asValue = (_: string, value: unknown) => {
    if (typeof value === "boolean") return `${value}`;
    return typeof value === "string" && /^-?\d/.test(value) ? Number(value) : value;
  };
  const counts = { valid: 0, invalid: 0 };
  const property = fc.asyncProperty(
    fc.constantFrom(...samples),
    fc.array(splice, { maxLength: 2 }),
    async (sample, edits) => {
      const text = edits.reduce((old, [at, cut, added]) => {
        const start = at % (old.length + 1);
        return old.slice(0, start) + added + old.slice(start + cut);
      }, sample);
      const errors: ParseError[] = [];
      const theirs = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
      const ours = await parsed(jsonFormat, text).then(
        (value) => JSON.stringify(plain(value), asValue),
        () => "refused",
      );
      counts[errors.length > 0 ? "invalid" : "valid"]++;
      expect(ours).toBe(errors.length > 0 ? "refused" : JSON.stringify(theirs ?? null, asValue));
    },
  );
  await fc.assert(property, { ...SEEDED, numRuns: 3000 });
  expect(Math.min(counts.valid, counts.invalid)).toBeGreaterThan(500);
});

import { fromJson, jsonFormat } from "@bunting/config-json";
import { flag } from "@bunting/core";
import fc from "fast-check";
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

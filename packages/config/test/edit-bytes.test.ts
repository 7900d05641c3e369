import type { ConfigFormat } from "@bunting/config";
import { expect, test } from "vitest";
import { yamlFormat } from "../../config-yaml/dist/index.js";
import { editBytes, edited, refusal } from "./edit-support.js";

test("each line keeps its own ending, and a new one ends as its neighbour does", async () => {
  const text = "a:\r\n  b: 1\rc:\n  d: 2\r\ne: 3";
  expect(await edited(yamlFormat, text, "a.x", 0)).toBe("a:\r\n  b: 1\r  x: 0\rc:\n  d: 2\r\ne: 3");
  expect(await edited(yamlFormat, text, "x", 0)).toBe(`${text}\r\nx: 0`);
});

test("UTF-16 with no byte-order mark gets none", async () => {
  const bytes = await editBytes(Buffer.from("a: é\n", "utf16le"), yamlFormat, { path: ["b"], value: "😀" }, "file");
  expect(bytes).toEqual(Buffer.from("a: é\nb: 😀\n", "utf16le"));
});

test.each([1, undefined])("with nothing to change, the same bytes come back", async (value) => {
  const bytes = Buffer.from("a: 1\n");
  expect(await editBytes(bytes, yamlFormat, { path: [value ? "a" : "b"], value }, "file")).toBe(bytes);
});

test.each([
  ["\ud800", /lone surrogate/],
  [Number.NaN, /finite number/],
  [{ number: "1\nb: 2" }, /finite number/],
])("%j is refused", async (value, reason) => {
  expect(await refusal(yamlFormat, "", "a", value)).toMatch(reason);
});

test("a format with no editor is refused by name", async () => {
  const format = { name: "INI", extensions: ["ini"], parse: () => null };
  expect(await refusal(format, "", "a", 1)).toMatch("INI files cannot be written");
});

test.each([
  ["a: 3\nb: 9\n", 3],
  ["a: 3\n", 3],
  ["a: 4\nb: 2\n", 3],
  ["a: [\n", 3],
  ["a: 5\nb: 2\n", undefined],
])("an editor that writes %j is caught", async (text, value) => {
  const format: ConfigFormat = { ...yamlFormat, edit: (old) => [{ start: 0, end: old.length, text }] };
  expect(await refusal(format, "a: 1\nb: 2\n", "a", value)).toMatch(/^1: .*without harm/);
});

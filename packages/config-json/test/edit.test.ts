import { jsonFormat } from "@bunting/config-json";
import { expect, test } from "vitest";
import { edited } from "../../config/test/edit-support.js";

test.each<[string, string, unknown, string]>([
  ["", "a.b", 1, '{\n  "a": {\n    "b": 1\n  }\n}\n'],
  ['{"a":1}', "b.c", [1, 2n ** 70n], '{"a":1,"b":{"c":[1,1180591620717411303424]}}'],
  ['{\n\t"a": 1 // one\n}\n', "b.c", { number: "1.50" }, '{\n\t"a": 1, // one\n\t"b": {\n\t\t"c": 1.50\n\t}\n}\n'],
  ['{\n  "a": 1,\n}', "b", 2, '{\n  "a": 1,\n  "b": 2,\n}'],
  ['{\n  "a": 1, // one\n  "b": 2 // two\n}', "b", undefined, '{\n  "a": 1 // one\n  // two\n}'],
  ['{ "a": 1, "b": 2 }', "a", undefined, '{ "b": 2 }'],
  ['{"a": [\n  1, // one\n  2 // two\n]}', "a", [2, 3], '{"a": [\n  // one\n  2, // two\n  3\n]}'],
  ['{\n  "a": [1 /* one */]\n}', "a", true, '{\n  /* one */\n  "a": true\n}'],
])("in %j, %s is changed", async (text, path, value, expected) => {
  expect(await edited(jsonFormat, text, path, value)).toBe(expected);
});

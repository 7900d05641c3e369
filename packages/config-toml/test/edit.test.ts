import { tomlFormat } from "@bunting/config-toml";
import { expect, test } from "vitest";
import { edited, refusal } from "../../config/test/edit-support.js";

test.each<[string, string | string[], unknown, string]>([
  ["a  =  'old'  # why\n", "a", "C:\\new", "a  =  'C:\\new'  # why\n"],
  ["a = 'old'\n", "a", "it's", 'a = "it\'s"\n'],
  ['"a.b" = 1\na.b = 2\n', ["a.b"], 3, '"a.b" = 3\na.b = 2\n'],
  ["a.b = 1\nz = 2\n", "a.c", 3, "a.b = 1\na.c = 3\nz = 2\n"],
  ["a = { b = 1 }\n", "a.c.d", 2, "a = { b = 1, c.d = 2 }\n"],
  ["# about a\n[a]\n  b = 1\n", "c", 2, "c = 2\n\n# about a\n[a]\n  b = 1\n"],
  ["[a.b]\n  c = 1\n", "a.d", 2, "[a.b]\n  c = 1\n\n[a]\n  d = 2\n"],
  ["[[a]]\nb = 1 # one\n", "a", [{ b: 1 }, { b: 2 }], "[[a]]\nb = 1 # one\n\n[[a]]\nb = 2\n"],
  ["[a]\nb = 1 # one\n", "a.b", undefined, "[a]\n# one\n"],
  ["a.b = 1\n", "a.b", undefined, "a = {}\n"],
  ["[a]\nb = 1\n\n[c]\nd = 1\n\n[e]\n", "c", undefined, "[a]\nb = 1\n\n[e]\n"],
])("in %j, %j becomes %j", async (text, path, value, expected) => {
  expect(await edited(tomlFormat, text, path, value)).toBe(expected);
});

test.each<[string, string, unknown, RegExp]>([
  ["z = 1\n[[a]]\nb = 1\n", "a.b", 2, /^2: .* list of tables/],
  ["a = 1\na = 2\nb = 3\n", "b", 4, /^2: a key is written a second time/],
  ["a = 1\n", "a", 2n ** 63n, /more than 64 bits/],
])("in %j, a change to %s is refused", async (text, path, value, reason) => {
  expect(await refusal(tomlFormat, text, path, value)).toMatch(reason);
});

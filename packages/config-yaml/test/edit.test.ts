import { yamlFormat } from "@bunting/config-yaml";
import { expect, test } from "vitest";
import { edited, refusal } from "../../config/test/edit-support.js";

test.each<[string, string | string[], unknown, string]>([
  ["a:   old   # why\nb: 007\n", "a", "new", "a:   new   # why\nb: 007\n"],
  ["a: 'old'\n", "a", "it's", "a: 'it''s'\n"],
  ["a: x\n", "a", "no", 'a: "no"\n'],
  ["a: x\n", "a", { number: "1e3" }, "a: 1.0e+3\n"],
  ["a: x\n", "a", "--fix", "a: --fix\n"],
  ["a: !!str 5\n", "a", 6, "a: 6\n"],
  ["a.b: 1\na:\n  b: 2\n", ["a.b"], 3, "a.b: 3\na:\n  b: 2\n"],
  ["a:\n    b: 1", "c.d", [1], "a:\n    b: 1\nc:\n    d:\n        - 1"],
  ["# only\n", "a", 1, "# only\na: 1\n"],
  ["---\n...\n", "a", 1, "---\na: 1\n...\n"],
  ["a: ~ # none\n", "a.b", 1, "a: # none\n  b: 1\n"],
  ["a: {b, c: }\n", "a.b", 1, "a: {b: 1, c: }\n"],
  ["a:\n- x # ex\n- z # zed\n", "a", ["z", "w"], "a:\n# ex\n- z # zed\n- w\n"],
  ["a: | # text\n  one\n\nb: 1\n", "a", "two\nthree\n", "a: | # text\n  two\n  three\n\nb: 1\n"],
  ["a: &x\n  b: 1\nc:\n  <<: *x\n", "c.b", 2, "a: &x\n  b: 1\nc:\n  <<: *x\n  b: 2\n"],
  ["a: &x\n  b: 1\nc:\n  <<: *x\n  b: 2\n", "c.b", undefined, "a: &x\n  b: 1\nc:\n  <<: *x\n"],
  ["a:\n  # above\n  b: 1 # beside\n", "a.b", undefined, "a: {}\n  # above\n  # beside\n"],
  ["a: |+\n  x\nb: 1\n\nc: 2\n", "b", undefined, "a: |+\n  x\nc: 2\n"],
  ["a: 1\na: 2\nb: [bad]\n", "b", 3, "a: 1\na: 2\nb: 3\n"],
])("in %j, %j becomes %j", async (text, path, value, expected) => {
  expect(await edited(yamlFormat, text, path, value)).toBe(expected);
});

test.each<[string, string, unknown, RegExp]>([
  ["a: &x 1\nb: *x\n", "a", 2, /^1: this anchor is used elsewhere/],
  ["a: &x\n  b: 1\nc: *x\n", "a.new", 2, /^1: this anchor is used elsewhere/],
  ["a:\n  b: &x 1\nc: *x\n", "a", undefined, /^2: this anchor is used elsewhere/],
  ["a: &x\n  b: 1\nc: *x\n", "c.b", 2, /^3: the key is below an alias/],
  ["a: &x\n  b: {c: 1}\nd:\n  <<: *x\n", "d.b.e", 2, /^4: the key comes from another table/],
  ["a: &x\n  b: 1\nd:\n  <<: *x\n", "d.b", undefined, /^4: the key comes from another table/],
  ["z: 1\na: 5\n", "a.b", 2, /^2: a key on the way/],
  ["a: 1\na: 2\n", "a", 3, /^2: a key is written a second time/],
  ['a: 1\nb: "open\n', "a", 2, /^2: .*invalid YAML/],
])("in %j, a change to %s is refused", async (text, path, value, reason) => {
  expect(await refusal(yamlFormat, text, path, value)).toMatch(reason);
});

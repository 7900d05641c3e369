import { atKey, type ConfigFormat, documentResolver, formatText } from "@bunting/config";
import { fromHcl } from "@bunting/config-hcl";
import { fromJson } from "@bunting/config-json";
import { fromToml } from "@bunting/config-toml";
import { fromVault } from "@bunting/config-vault";
import { fromYaml } from "@bunting/config-yaml";
import { flag } from "@bunting/core";
import { describe, expect, test } from "vitest";
import { answer, serve } from "./remote-support.js";
import { read } from "./support.js";
import { foundIn, typedIn } from "./typed-support.js";

/** A directive is beyond the small reader, so the library reads the text. */
const fromFullYaml = (text: string) => fromYaml(`%YAML 1.2\n---\n${text}`);

describe.each([
  ["JSON", (key: string, value: string) => fromJson(`{ "${key}" /* : */ : ${value} }`)],
  ["simple YAML", (key: string, value: string) => fromYaml(`${key}: ${value} # note`)],
  ["any YAML", (key: string, value: string) => fromFullYaml(`${key}: ${value}`)],
  ["TOML", (key: string, value: string) => fromToml(`${key} = ${value} # note`)],
  ["HCL", (key: string, value: string) => fromHcl(`${key} = ${value}`)],
])("%s", (_, setting) => {
  test('false negates a flag, and "false" is its value', async () => {
    const flags = { sourcemap: flag.string({ negatable: true }) };
    expect((await read(setting("sourcemap", "false"), flags)).flags).toEqual({ sourcemap: false });
    expect((await read(setting("sourcemap", '"false"'), flags)).flags).toEqual({ sourcemap: "false" });
  });

  test("an integer is a bigint once a number might round it", async () => {
    const list = "[9007199254740991, 9007199254740993, -9007199254740993, 1e21, 1.10]";
    const typed = [9007199254740991, 9007199254740993n, -9007199254740993n, 1e21, 1.1];
    expect(await typedIn(setting("v", list))).toEqual(typed);
  });

  test("types and places do not show in what a resolver returns, and come through atKey", async () => {
    const found = await foundIn(atKey("other", setting("other", "[1, true]")));
    expect(Object.keys(found)).toEqual(["value", "origin"]);
    expect([found.value, found.typed]).toEqual([
      ["1", "true"],
      [1, true],
    ]);
    expect(found.locate?.([1])?.column).toBe((found.locate?.([0])?.column as number) + 3);
  });
});

test.each([
  ["[~, null, True, FALSE, yes, off, tRue]", [null, null, true, false, "yes", "off", "tRue"]],
  ["[0x1F, 0o17, 017, +1, 1_000, 0b1, 0xg]", [31, 15, 17, 1, "1_000", "0b1", "0xg"]],
  ["[.inf, +.Inf, .NaN, .5, 1., 1e3, inf]", [Infinity, Infinity, Number.NaN, 0.5, 1, 1000, "inf"]],
  ["[0xFFFFFFFFFFFFFFFF, 2030-01-31, 1.2.3, '1']", [2n ** 64n - 1n, "2030-01-31", "1.2.3", "1"]],
  ["-.inf", -Infinity],
  ['[!!str 1, ! 1, !!int "2", !!float 3, !!bool "true", !!null "", !!int x]', ["1", "1", 2, 3, true, null, "x"]],
  ["!!timestamp 2030-1-31 9:30:00.5 -5", new Date("2030-01-31T14:30:00.500Z")],
  ["[!!timestamp 2030-01-31, !!timestamp 2030-02-30]", [new Date("2030-01-31"), "2030-02-30"]],
  ["|-\n  12", "12"],
  ["[&a 1, *a, &b [true], *b]", [1, 1, [true], [true]]],
  [
    "[&a { x: 1, y: [2] }, { <<: *a, x: '1' }]",
    [
      { x: 1, y: [2] },
      { x: "1", y: [2] },
    ],
  ],
  ["{ 007: a, a.b: 1, A-b: 2, a_b: , true: }", { "007": "a", "a.b": 1, "A-b": 2, a_b: null, true: null }],
])("YAML types %j by the core schema", async (text, typed) => {
  expect(await typedIn(fromYaml(`v: ${text}`))).toEqual(typed);
  expect(await typedIn(fromFullYaml(`v: ${text}`))).toEqual(typed);
});

test.each([
  ["[0xff, 0o17, 0b11, 1_000, +1, 0x7fff_ffff_ffff_ffff]", [255, 15, 3, 1000, 1, 2n ** 63n - 1n]],
  ["[inf, -inf, nan, 1_0.5e1]", [Infinity, -Infinity, Number.NaN, 105]],
  ["2030-02-30", "2030-02-30"],
])("TOML types %s", async (text, typed) => {
  expect(await typedIn(fromToml(`v = ${text}`))).toEqual(typed);
});

test("a TOML date is a Date that keeps its form", async () => {
  const dates = (await typedIn(fromToml("v = [2030-01-31 09:30:00+02:00, 2030-01-31, 09:30:00]"))) as Date[];
  expect(dates.map(Number).slice(0, 2)).toEqual([Date.UTC(2030, 0, 31, 7, 30), Date.UTC(2030, 0, 31)]);
  expect(dates.map((date) => date.toISOString())).toEqual([
    "2030-01-31T09:30:00.000+02:00",
    "2030-01-31",
    "09:30:00.000",
  ]);
});

test("a TOML value that is built in several places arrives whole, each part with its line", async () => {
  const text = `[v]
a.b = 1
a.'c.d' = "1"
[other]
[[v.routes]]
[[v.routes.hops]]
n = 1
[[v.routes]]
[v.routes.tls]
on = true
[[v.routes.hops]]
n = [{ m.x = [2] }]`;
  const found = await foundIn(fromToml(text));
  expect(found.typed).toEqual({
    a: { b: 1, "c.d": "1" },
    routes: [{ hops: [{ n: 1 }] }, { tls: { on: true }, hops: [{ n: [{ m: { x: [2] } }] }] }],
  });
  const paths = [
    ["a", "c.d"],
    ["routes", 0],
    ["routes", 1],
    ["routes", 1, "tls", "on"],
    ["routes", 1, "hops", 0],
  ];
  expect(paths.map((path) => found.locate?.(path)?.line)).toEqual([3, 5, 8, 10, 11]);
});

test("HCL blocks and labels are tables, with lines", async () => {
  const found = await foundIn(fromHcl('v "a" {\n  on = true\n}\nv "b" {\n  n = [\n    - 2,\n    null,\n  ]\n}'));
  expect(found.typed).toEqual({ a: { on: true }, b: { n: [-2, null] } });
  expect([["b"], ["b", "n", 1]].map((path) => found.locate?.(path)?.line)).toEqual([4, 7]);
});

test("an alias is where it stands, and its members are where they were written", async () => {
  const found = await foundIn(fromYaml("base: &b\n  port: 1\nv:\n  - *b\n  - <<: *b\n    own: 2"));
  const paths = [[0], [0, "port"], [1], [1, "port"], [1, "own"]];
  expect(paths.map((path) => found.locate?.(path)?.line)).toEqual([4, 2, 5, 2, 6]);
});

test("a member that is not there is placed at the nearest one above it", async () => {
  const found = await foundIn(fromJson('{"v":\n[\n{\n"a": 1}]}'));
  const paths = [[], [7], ["length"], [0, "b", "a"], [0, "toString"], [0, "a", 0]];
  expect(paths.map((path) => found.locate?.(path)?.line)).toEqual([1, 1, 1, 3, 3, 4]);
});

test.each([
  ["JSON", fromJson, '{"v": [{"KEY": {"KEY": {"x": 1}},\n"OTHER": 2}]}'],
  ["YAML", fromYaml, "v: [{KEY: {KEY: {x: 1}},\n  OTHER: 2}]"],
  ["TOML", fromToml, "v = [{KEY = {KEY.x = 1},\nOTHER = 2}]"],
  ["HCL", fromHcl, "v = [{KEY = {KEY = {x = 1}}\nOTHER = 2}]"],
])("in a list in %s, __proto__ is a key like any other, and a repeated key is refused", async (_, from, text) => {
  const [item] = (await typedIn(from(text.replaceAll("KEY", "__proto__")))) as object[];
  expect(JSON.stringify(item)).toBe('{"__proto__":{"__proto__":{"x":1}},"OTHER":2}');
  expect([Object.getPrototypeOf(item), "x" in {}]).toEqual([Object.prototype, false]);
  await expect(foundIn(from(text.replace("OTHER", "KEY")))).rejects.toMatchObject({
    problems: [{ code: "repeated-key", origin: { line: 2 } }],
  });
});

test("a section's value and the one that it beats both keep their types", async () => {
  const found = await foundIn(fromYaml("v: [1]\nserve:\n  v:\n    - false"), "v", ["serve"]);
  expect([found.typed, found.overrides?.[0]?.typed, found.locate?.([0])?.line]).toEqual([[false], [1], 4]);
});

test("a format that gives no types still gives text and lines", async () => {
  const value = { entries: [{ key: "a", value: ["1"], offset: 2 }] };
  const format: ConfigFormat = {
    name: "own",
    extensions: [],
    parse: () => ({ entries: [{ key: "v", value, offset: 0 }] }),
  };
  const found = await foundIn(formatText(format, "v\na"));
  expect([found.value, found.typed, found.locate?.(["a", 0])?.line]).toEqual([{ a: ["1"] }, undefined, 2]);
});

test("an entry's typed value is read once, on demand, and handed on as it is", async () => {
  const pattern = /a/;
  let reads = 0;
  const entry = {
    key: "v",
    value: "/a/",
    get typed() {
      reads++;
      return pattern;
    },
  };
  const found = await foundIn(documentResolver(() => ({ name: "own", root: { entries: [entry] } })));
  expect(reads).toBe(0);
  expect([found.typed === pattern, found.typed === pattern, reads]).toEqual([true, true, 1]);
});

test("Vault's fields keep their types and nulls, and a string is text", async () => {
  const data = { v: { on: false, none: null, list: [{ n: 1 }, "1"] }, both: { a: 1 }, "both/b": 2, text: "[1]" };
  const { url } = await serve(answer(200, { data: { data } }));
  const vault = fromVault({ address: url, token: "t", path: "app" });
  const found = await foundIn(vault);
  expect([found.typed, found.secret]).toEqual([data.v, true]);
  expect(found.locate?.(["list", 0, "n"])).toEqual({ kind: "config", name: "vault:secret/app#v/list" });
  expect((await foundIn(vault, "both")).typed).toEqual({ a: 1, b: 2 });
  expect((await foundIn(vault, "text")).typed).toBeUndefined();
});

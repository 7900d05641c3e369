import { join } from "node:path";
import { fromMap } from "@bunting/config";
import { flag } from "@bunting/core";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { node } from "../../../test/support/process.js";
import { folder, project } from "../../../test/support/project.js";
import { probe } from "./probe.js";

const read = (x, text, options?) => probe({ flags: { x } }, [`--x=${text}`], options);
const utc = (text) => new Date(text);

describe.each([
  [
    "int",
    flag.int(),
    { "010": 10, "-0x1F": -31, "+0o17": 15, "0b101": 5, "1_000": 1000, "-0": 0, "9007199254740991": 2 ** 53 - 1 },
    ["abc", "80a", "", " 1", "1.0", "1e3", "1__0", "_1", "1_", "0x", "0b2", "9007199254740993", "Infinity", "١"],
  ],
  ["int in a range", flag.int({ min: 1, max: 5 }), { 1: 1, 5: 5 }, ["0", "6"]],
  [
    "bigint",
    flag.bigint({ min: -1n }),
    { "9007199254740993": 9007199254740993n, "0xff": 255n, "-1": -1n },
    ["1n", "1.5", "", "-2"],
  ],
  [
    "number",
    flag.number(),
    { "1.5": 1.5, ".5": 0.5, "-1e3": -1000, "1_0.2_5": 10.25, "0x10": 16, "010": 10, "0e5": 0 },
    ["", "NaN", "Infinity", "1e999", "1e-999", "1,5", "1._5", "9007199254740993"],
  ],
  [
    "boolean",
    flag.boolean(),
    { TRUE: true, yes: true, On: true, 1: true, false: false, no: false, OFF: false, 0: false },
    ["", "2", "y"],
  ],
  ["count", flag.count({ max: 3 }), { 0: 0, 3: 3 }, ["-1", "4", "true"]],
  ["choice", flag.choice(["json", "yaml"]), { json: "json" }, ["JSON", "", "toString"]],
  [
    "duration",
    flag.duration(),
    { "500ms": 500, "1h30m": 5_400_000, "2d": 172_800_000, 0: 0, "1.1s": 1100, ".5m": 30_000, "1w": 604_800_000 },
    ["30", "", "s", "1h30", "-1s", "1 s", "1x", "1.s", "99999999999999d"],
  ],
  [
    "date",
    flag.date(),
    {
      "2024-02-29": utc("2024-02-29T00:00Z"),
      "2024-01-02T03:04": utc("2024-01-02T03:04Z"),
      "2024-01-02 03:04:05.6+01:30": utc("2024-01-02T01:34:05.600Z"),
      "20240102T0304-02": utc("2024-01-02T05:04Z"),
      "0099-01-01": utc("0099-01-01T00:00Z"),
    },
    [
      "2024-02-30",
      "2023-02-29",
      "2024-13-01",
      "2024-01-02T24:00",
      "2024-01-02T00:00+25:00",
      "01/02/2024",
      "2024-0102",
      "today",
      "",
    ],
  ],
  [
    "date in a format",
    flag.date({ format: "DD/MM/YYYY" }),
    { "01/02/2024": utc("2024-02-01T00:00Z") },
    ["30/02/2024", "2024-02-01", "1/2/2024"],
  ],
  [
    "date with dots",
    flag.date({ format: "D.M.YYYY H:mm" }),
    { "1.2.2024 9:05": utc("2024-02-01T09:05Z") },
    ["1x2x2024 9:05"],
  ],
  [
    "url",
    flag.url(),
    { "https://example.com/a?b": new URL("https://example.com/a?b") },
    ["/a", "example.com", "localhost:8080", "C:\\x", " https://example.com", "https://exa\nmple.com"],
  ],
  ["path", flag.path(), { "-": "-", "a/../b": "a/../b", "~x": "~x" }, [""]],
  ["map", flag.map(), { "Team=a=b": { Team: "a=b" }, "k=": { k: "" } }, ["k", "=v"]],
])("%s", (_name, declared, good, bad) => {
  test.each(Object.entries(good))("accepts %j", async (text, value) => {
    expect((await read(declared, text)).flags).toEqual({ x: value });
  });
  test.each(bad)("refuses %j", async (text) => {
    const result = await read(declared, text);
    expect(result).toMatchObject({ exitCode: 2, codes: ["invalid-value"] });
    expect(result.stderr).toMatch(/^error: invalid value ".*" for --x: .*(expected|no such date)/);
  });
});

test("flags that nothing sets", async () => {
  const flags = {
    a: flag.boolean(),
    b: flag.count(),
    c: flag.int({ multiple: true }),
    d: flag.map(),
    e: flag.string(),
  };
  const result = await probe({ flags });
  expect(result.flags).toStrictEqual({ a: false, b: 0, c: [], d: {}, e: undefined });
  expect(Object.values(result.origins)).toEqual(Array(5).fill(undefined));
});

test("defaults may be text, values or functions", async () => {
  const flags = {
    wait: flag.duration({ default: "30s" }),
    pause: flag.duration({ default: 5 }),
    since: flag.date({ format: "DD/MM/YYYY", default: "2024-01-02" }),
    site: flag.url({ default: "https://example.com" }),
    home: flag.path({ default: "~/x" }),
    user: flag.string({ default: async ({ env }) => env.USER }),
  };
  expect((await probe({ flags }, [], { env: { HOME: "/h", USER: "u" } })).flags).toEqual({
    wait: 30_000,
    pause: 5,
    since: utc("2024-01-02"),
    site: new URL("https://example.com"),
    home: "/h/x",
    user: "u",
  });
});

test("a run cannot change the next one's defaults", async () => {
  const flags = {
    a: flag.string({ multiple: true, default: ["x"] }),
    b: flag.map({ default: { k: "v" } }),
    c: flag.date({ default: new Date(0) }),
    d: flag.url({ default: new URL("https://example.com/") }),
    all: flag.boolean(),
  };
  const first = (await probe({ flags }, "--all")).flags;
  first.a.push("y");
  first.b.k = "w";
  first.c.setTime(5);
  first.d.pathname = "/z";
  expect((await probe({ flags })).flags).toEqual({
    a: ["x"],
    b: { k: "v" },
    c: new Date(0),
    d: new URL("https://example.com/"),
    all: false,
  });
});

test("__proto__ is an ordinary key of a map", async () => {
  const { x } = (await read(flag.map(), "__proto__=1")).flags;
  expect(Object.entries(x)).toEqual([["__proto__", "1"]]);
  expect(Object.getPrototypeOf(x)).toBe(Object.prototype);
});

test("a local date follows the machine's zone, and an hour that the clocks skip is refused", async () => {
  const cwd = project({
    "app.js": `import { command, flag, main } from "@bunting/core";
      await main(command({ flags: { at: flag.date({ zone: "local" }) }, run: ({ flags }) => console.log(flags.at.toISOString()) }));`,
  });
  const at = (text) => node(["app.js", "--at", text], { cwd, env: { TZ: "America/New_York" } });
  expect((await at("2024-01-02")).stdout).toBe("2024-01-02T05:00:00.000Z\n");
  expect((await at("2024-01-02T00:00Z")).stdout).toBe("2024-01-02T00:00:00.000Z\n");
  expect((await at("2024-03-10T02:30")).stderr).toContain("no such date or time");
});

test("a path is checked from the run's folder", async () => {
  const cwd = folder({ "dir/file": "" });
  const check = async (exists, text) => (await read(flag.path({ exists }), text, { cwd, env: { HOME: cwd } })).stderr;
  expect([
    await check(true, "dir"),
    await check("file", "~/dir/file"),
    await check("directory", "dir"),
    await check("file", "-"),
  ]).toEqual(["", "", "", ""]);
  expect(await check(true, "nope")).toContain("it does not exist");
  expect(await check("file", "dir")).toContain("it is a directory; expected an existing file");
  expect(await check("directory", "dir/file")).toContain("it is not a directory");
  expect((await read(flag.path(), "~", { env: { HOME: cwd } })).flags.x).toBe(join(cwd));
});

describe("custom", () => {
  test("takes a function, sync or async, whose error is the problem", async () => {
    expect(
      (
        await read(
          flag.custom(async (text) => text.length),
          "abc",
        )
      ).flags,
    ).toEqual({ x: 3 });
    const result = await read(
      flag.custom(() => {
        throw new TypeError("expected a colour");
      }),
      "abc",
    );
    expect(result).toMatchObject({ exitCode: 2 });
    expect(result.stderr).toContain('invalid value "abc" for --x: expected a colour\n');
  });

  test.each([
    [
      "Zod",
      z
        .string()
        .min(2)
        .transform(async (text) => text.length),
    ],
    [
      "Valibot",
      v.pipe(
        v.string(),
        v.minLength(2),
        v.transform((text) => text.length),
      ),
    ],
    ["ArkType", type("string >= 2").pipe((text) => text.length)],
  ])("takes a schema of %s", async (_name, schema) => {
    expect((await read(flag.custom(schema), "abc")).flags).toEqual({ x: 3 });
    expect((await read(flag.custom(schema), "a")).stderr).toMatch(/invalid value "a" for --x: .*2/);
  });
});

test("validate sees the whole converted value, and not a default", async () => {
  const x = flag.int({
    multiple: true,
    default: [1],
    validate: async (list) => (list.length === 2 ? undefined : "expected two"),
  });
  expect((await probe({ flags: { x } }, "--x 1 --x 2")).exitCode).toBe(0);
  expect((await probe({ flags: { x } }, "")).exitCode).toBe(0);
  expect((await probe({ flags: { x } }, "--x 1")).stderr).toContain('invalid value "1" for --x: expected two');
  expect((await probe({ flags: { x } }, "--x a")).codes).toEqual(["invalid-value"]);
});

test.each([
  [flag.string(), ["a"], "invalid value (a list) for --x: expected a single value"],
  [flag.int(), { a: 1 }, "invalid value (a table) for --x: expected an integer"],
  [flag.string({ multiple: true }), [["a"]], "expected a list of single values"],
  [flag.string({ multiple: true }), ["a", null], "invalid value null"],
  [flag.map(), { a: { b: "c" } }, "expected a table of single values"],
  [flag.bigint(), 2 ** 60, "quote the value"],
  [flag.duration(), 30, "expected a duration with a unit"],
])("config data of the wrong shape is refused: %#", async (x, data, message) => {
  expect((await probe({ flags: { x } }, [], { config: fromMap({ x: data }) })).stderr).toContain(message);
});

test.each([
  ["http://u:p@a b/c?d", "http://***@a b/c?***"],
  ["u p:w@host", "***@host"],
  ["git@host:path", "git@host:path"],
  ["a b?to=x:y@secret", "***"],
  ["[88".repeat(100_000), `${"[88".repeat(40)}...`],
])("a refused URL is quoted without its password and query: %#", async (text, quoted) => {
  expect((await read(flag.url(), text)).stderr).toContain(`invalid value "${quoted}" for`);
});

import { fromMap } from "@bunting/config";
import { dotenvFormat, fromDotenv } from "@bunting/config-env";
import { configCommand } from "@bunting/config-inspect";
import { command, flag, type Problem } from "@bunting/core";
import { runCommand } from "@bunting/testing";
import { parse } from "dotenv";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { parsed, plain, read, SEEDED } from "../../config/test/support.js";

test.each([
  ["A=x#y", "x#y"],
  ["A=#fff", "#fff"],
  ["A=x # note", "x"],
  ["A= # note", ""],
  ["export A='$x'", "$x"],
  ["  A = two words  ", "two words"],
  ["A=it's=fine", "it's=fine"],
  ['A="a\\n\\t\\"\\\\\\$ # b" # note', 'a\n\t"\\$ # b'],
  ['A="C:\\Users"', "C:\\Users"],
  ["A='a\\n\\'", "a\\n\\"],
  ['A="one\nB=two"', "one\nB=two"],
  ['A="one \\\ntwo"', "one two"],
  ["B=1\nA=$B/${B}", "$B/${B}"],
  ["B=1\n   # note\n   \nA=x", "x"],
  ["A: 80", "80"],
  ["export A:'x: y'", "x: y"],
  ["A=a:b", "a:b"],
  ["A='it\\'s'", "it's"],
  ["A='\\'a\\n\\'' # note", "'a\\n'"],
  ["A='C:\\temp\\'\nB='x'", "C:\\temp\\"],
  ["export=1\nA=1\nA=2", "2"],
])("%j gives %j", async (text, value) => {
  expect(plain(await parsed(dotenvFormat, text))).toMatchObject({ A: value });
  expect((await read(fromDotenv(text), { a: flag.string({ allowEmpty: true }) })).flags).toEqual({ a: value });
});

const EXPECTED = "invalid .env: expected NAME=value, or a comment that starts with #";
const withFile = (text: string, ...rest: [Parameters<typeof read>[1], Parameters<typeof read>[2]?]) =>
  read(fromDotenv(text, { name: "f" }), ...rest);

test.each([
  ["B=1\nA hunter2", `f:2:1: ${EXPECTED}`],
  ...["APP_A", "export A", "a 1", "A := 1", "A+=1", "set A=1", "$env:A = 1", '- "A=1"', "declare -x A=1"].map(
    (line) => [line, `f:1:1: ${EXPECTED}`],
  ),
  ["\u200bA=1", `f:1:1: ${EXPECTED} (the line has an invisible character, as pasted text often does)`],
  ['\nA="open\nB=1', "f:2:3: invalid .env: a quote is not closed"],
  ['A="open\nB="x"', "f:1:3: invalid .env: expected the end of the line after the closing quote"],
  ['A="a"b\nA=1', "f:1:3: invalid .env: expected the end of the line after the closing quote"],
  ['A="C:\\dir\\"', expect.stringContaining("put a Windows path in single quotes")],
])("refuses %j, which is meant for a flag", async (text, error) => {
  expect(await withFile(text, { a: flag.string() })).toMatchObject({ exitCode: 2, error });
});

test.each([
  "OTHER",
  "export OTHER",
  "export PORT",
  "source x.sh",
  ". ./x.sh",
  'if [ "$PORT" = 1 ]; then',
  "// PORT=1",
  "[source]",
  'OTHER="{"a":1}"',
  'OTHER="{\n"port": 1\n}"',
  'OTHER="open',
  "OTHER='open",
  "OTHER='it\\'s",
])("another program's line %j stops nothing, and hides no later line", async (line) => {
  const flags = { port: flag.int(), name: flag.string(), source: flag.string() };
  const result = await withFile(`${line}\nPORT=80\nNAME="x" # it's\n`, flags);
  expect([result.flags, result.stderr]).toEqual([{ port: 80, name: "x", source: undefined }, ""]);
  expect(result.origins.port?.line).toBe(line.split("\n").length + 1);
});

test("a flag's line inside another's quotes stays part of that value, with a warning", async () => {
  const flags = { other: flag.string(), port: flag.int() };
  const text = 'OTHER="open\nAPP_PORT=80\nSIZE=5"';
  expect(await withFile(text, flags)).toMatchObject({
    flags: { other: "open\nAPP_PORT=80\nSIZE=5", port: undefined },
    stderr: expect.stringMatching(/^warning: f:2:1: APP_PORT is not set: .*quote/),
  });
  expect(await withFile(`${text}\nPORT=1`, flags)).toMatchObject({ flags: { port: 1 }, stderr: "" });
});

describe("backslashes in double quotes", () => {
  test.each(['OUT="C:\\temp\\app"', 'APP_OUT="..\\new"', 'OUT="C:\\\\a\\repo"'])("%s is no path", async (text) => {
    const error = expect.stringMatching(/^f:1:1: invalid value .* for --out: .*backslash.*single quotes$/);
    expect(await withFile(text, { out: flag.path() })).toMatchObject({ exitCode: 2, error });
    expect(await withFile(text, { out: flag.path() }, { argv: ["--out=x"] })).toMatchObject({ exitCode: 0 });
  });

  test.each([
    ["OUT='C:\\temp\\app'", "C:\\temp\\app"],
    ["OUT=C:\\temp\\app", "C:\\temp\\app"],
    ['OUT="C:\\\\temp\\\\app"', "C:\\temp\\app"],
    ['OUT="C:\\Users\\app"', "C:\\Users\\app"],
    ['OUT="a\tb"', "a\tb"],
  ])("%s is a path", async (text, out) => {
    expect(await withFile(text, { out: flag.path() })).toMatchObject({ flags: { out }, stderr: "" });
  });

  test("an escape may be the separator of paths, or part of any other text", async () => {
    const flags = { out: flag.path({ multiple: true, separator: "\n" }), text: flag.string() };
    expect(await withFile('OUT="a\\nb"\nTEXT="a\\tb"', flags)).toMatchObject({
      flags: { out: ["a", "b"], text: "a\tb" },
      stderr: "",
    });
  });

  test.each([
    ['OUT="\\\\server\\share"', flag.path(), "\\server\\share"],
    ['OUT="C:\\$Bin"', flag.path(), "C:$Bin"],
    ['OUT="C:\\temp"', flag.string(), "C:\temp"],
  ])("%s keeps its value, with a warning", async (text, declared, out) => {
    const stderr = expect.stringMatching(/^warning: f:1:1: OUT loses a backslash: .*single quotes\n$/);
    expect(await withFile(text, { out: declared })).toMatchObject({ flags: { out }, stderr });
  });
});

describe("a reference to a variable", () => {
  const url = flag.string();

  test.each(["${HOST}/x", '"${HOST:-a}/x"', "http://$HOST/x"])("%s is kept, with a warning", async (written) => {
    expect(await withFile(`\nURL=${written}`, { url })).toMatchObject({
      flags: { url: written.replaceAll('"', "") },
      stderr: expect.stringMatching(/^warning: f:2:1: URL is read as written: .*single quotes to silence this\n$/),
    });
  });

  test.each(["URL='${HOST}'", 'URL="\\${HOST}"', "URL=pa$SWORD$1", "OTHER=${HOST}", "APP_URL=a\nURL=${HOST}"])(
    "%j has none",
    async (text) => {
      expect(await withFile(text, { url })).toMatchObject({ exitCode: 0, stderr: "" });
    },
  );

  test("has none in a secret, or in a value that is not used", async () => {
    const secret = await withFile("URL=${HOST}", { url: flag.string({ secret: true }) });
    const unused = await withFile("URL=${HOST}", { url }, { env: { APP_URL: "a" } });
    expect([secret.flags.url, secret.stderr, unused.stderr]).toEqual(["${HOST}", "", ""]);
  });
});

describe("a bad value", () => {
  const debug = flag.boolean();

  test("under the plain name is another program's, and lower sources count", async () => {
    const result = await withFile("DEBUG=express:*", { debug }, { config: fromMap({ debug: true }) });
    expect(result).toMatchObject({ exitCode: 0, flags: { debug: true }, origins: { debug: { name: "map" } } });
    expect(result.stderr).toMatch(/^warning: f:1:1: DEBUG is ignored: .*--debug.*APP_DEBUG\n$/);
    expect(result.stderr).not.toContain("express");
  });

  test("may be one that validate refuses, and a good one is parsed once", async () => {
    const parser = vi.fn(Number);
    const port = flag.custom(parser, { default: 1, validate: (value) => (value > 99 ? "too high" : undefined) });
    expect((await withFile("PORT=8", { port })).flags).toEqual({ port: 8 });
    expect(parser).toHaveBeenCalledOnce();
    expect((await withFile("PORT=100", { port })).flags).toEqual({ port: 1 });
  });

  test.each([
    ["APP_DEBUG=x", debug],
    ["DEBUG=x", flag.boolean({ env: "DEBUG" })],
    ["DEBUG=x", flag.boolean({ env: false })],
  ])("under the flag's own or only name is an error: %s", async (text, debug) => {
    expect((await withFile(text, { debug })).error).toContain('f:1:1: invalid value "x" for --debug');
  });
});

test.each(["check", "explain"])("config %s gives the warnings and errors of a run", async (name) => {
  const inspect = async (text: string) => {
    const flags = { debug: flag.boolean(), url: flag.string(), out: flag.path(), port: flag.int() };
    const commands = { config: configCommand() };
    const root = command({ envPrefix: "APP", flags, config: () => fromDotenv(text), commands, run() {} });
    const { exitCode, stdout } = await runCommand(root, ["config", name, "--json"]);
    const { warnings, problems } = JSON.parse(stdout);
    return [exitCode, ...[warnings, problems].map((list) => list.map(({ code }: Problem) => code))];
  };
  expect(await inspect("source x\nDEBUG=express:*\nURL=${HOST}")).toEqual([0, ["shared-name", "reference"], []]);
  expect(await inspect('OUT="C:\\temp"')).toEqual([2, [], ["invalid-value"]]);
  expect(await inspect('PORT="80')).toEqual([2, [], ["malformed-config"]]);
});

test.each([
  ["APP_DB_HOST=a\nDB_HOST=b", "a", 1],
  ["APP_DB_HOST=\nDB_HOST=b", "b", 2],
  ["DB_HOST=a\nDB_HOST=b", "b", 2],
  ["DB_HOST=a\ndb_host=b", "a", 1],
  ["DB_HOST=a\nDB_HOST=", "default", undefined],
])("in %j the flag is %j", async (text, value, line) => {
  const { flags, origins } = await read(fromDotenv(text), { dbHost: flag.string({ default: "default" }) });
  expect([flags.dbHost, origins.dbHost?.line]).toEqual([value, line]);
});

test("ranks below the environment, leaves it alone, and has no unknown keys", async () => {
  const config = fromDotenv("APP_PORT=2\nPROT=3\nBUNTING_TEST_LEAK=1");
  const result = await read(config, { port: flag.int() }, { env: { APP_PORT: "1" } });
  expect([result.flags.port, result.stderr, process.env.BUNTING_TEST_LEAK]).toEqual([1, "", undefined]);
});

test("agrees with dotenv, apart from a # inside a word and backslashes", async () => {
  const text = (signs: string) => fc.string({ unit: fc.constantFrom(..."ab1 =$:/{}é", ...signs) });
  const value = fc.oneof(
    text(""),
    text('#\n"').map((inner) => `'${inner}'`),
    text("#\n'").map((inner) => `"${inner}"`),
    text("#'\"").map((inner) => `\`${inner}\``),
  );
  const assignment = fc.tuple(
    fc.constantFrom("", "  ", "export "),
    fc.stringMatching(/^[A-Ca_][\w.-]{0,2}$/),
    fc.constantFrom("=", " = "),
    value,
    fc.constantFrom("", "  ", " # note"),
  );
  const line = fc.oneof(assignment, assignment, fc.constantFrom([""], ["  "], ["  # A=1"]));
  const property = fc.asyncProperty(fc.array(line), async (lines) => {
    const written = lines.map((pieces) => pieces.join("")).join("\n");
    expect(plain(await parsed(dotenvFormat, written))).toEqual({ ...parse(written) });
  });
  await fc.assert(property, { ...SEEDED, numRuns: 500 });
});

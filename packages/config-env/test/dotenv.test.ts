import { dotenvFormat, fromDotenv } from "@bunting/config-env";
import { flag } from "@bunting/core";
import { parse } from "dotenv";
import fc from "fast-check";
import { expect, test } from "vitest";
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
  ["export=1\nA=1\nA=2", "2"],
])("%j gives %j", async (text, value) => {
  expect(plain(await parsed(dotenvFormat, text))).toMatchObject({ A: value });
});

test.each([
  ["A=1\nhunter2", "f:2:1: invalid .env: expected NAME=value, or a comment that starts with #"],
  ["A: 1", "f:1:1: invalid .env: expected NAME=value, or a comment that starts with #"],
  ['\nA="open\nB=1', "f:2:3: invalid .env: a quote is not closed"],
  ['A="open\nB="x"', "f:1:3: invalid .env: expected the end of the line after the closing quote"],
])("refuses %j", async (text, error) => {
  expect((await read(fromDotenv(text, { name: "f" }), {})).error).toBe(error);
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

import { arg, command, flag } from "@bunting/core";
import { checkDefinition } from "@bunting/testing";
import { describe, expect, test } from "vitest";
import { attempt, probe, show } from "./probe.js";

describe("a long flag with one dash", () => {
  const definition = {
    flags: { lang: flag.string({ short: "l" }), verbose: flag.boolean({ short: "v" }) },
    args: { file: arg.string({ required: false }) },
  };
  test("is still a cluster, with a warning", async () => {
    expect(await probe(definition, "-lang es")).toMatchObject({
      flags: { lang: "ang" },
      args: { file: "es" },
      stderr: "warning: -lang is read as the short flag -l; did you mean --lang?\n",
    });
  });
  test("the warning leaves its value out", async () => {
    expect((await probe(definition, "-lang=hunter2")).stderr).toMatch(/^warning: -lang is read [^=]*$/);
  });
  test.each(["-les", "-vl es", "-langs"])("%s gets none", async (line) => {
    expect(await probe(definition, line)).toMatchObject({ exitCode: 0, stderr: "" });
  });
  test("nor does it under singleDashLong", async () => {
    expect((await probe({ ...definition, parsing: { singleDashLong: true } }, "-lang es")).stderr).toBe("");
  });
});

test("under singleDashLong an unknown flag is named whole, unless its end may be a secret", async () => {
  const flags = { c: flag.string(), token: flag.string({ secret: true }) };
  const refusal = async (word) => (await probe({ flags, parsing: { singleDashLong: true } }, [word])).stderr;
  expect(await refusal("-c:a")).toContain("unknown flag -c:a");
  expect(await refusal("-token:hunter2")).toContain("unknown flag -token:...");
});

describe("a command that is taken for an argument", () => {
  const count = command({ args: { dirs: arg.path({ multiple: true, exists: true, default: [] }) }, run: show });
  const tally = command({
    name: "tally",
    defaultCommand: "count",
    commands: { count, old: command({ hidden: true }) },
  });
  test("is suggested", async () => {
    const { stderr, error } = await attempt(tally, "cuont");
    expect(stderr).toContain('it does not exist; expected an existing path; did you mean the command "count"?');
    expect(error.problems).toMatchObject([{ code: "invalid-value", suggestion: "count" }]);
  });
  test.each([". cuont", "count cuont", "olf", "nowhere"])("but not in %s", async (line) => {
    expect(await attempt(tally, line)).toMatchObject({ exitCode: 2, stderr: expect.not.stringContaining("did you") });
  });
  test.each([
    ["with no action", { commands: { count } }],
    ["with an action", { commands: { count }, run: show }],
    ["with a default command", tally.definition],
  ])("after --, in a root %s, says that the -- must go", async (_name, definition) => {
    expect((await attempt(command(definition), "-- count 7")).stderr).toContain(
      '"count" is a command, so remove the "--"',
    );
  });
});

test.each([[{ needs: ["a", "b"] }], [{ exclusive: "a" }], [{ oneOf: ["a", "b"], unless: "c" }]])(
  "the constraint %j is a faulty definition",
  async (constraint) => {
    expect(await probe({ flags: { a: flag.boolean(), b: flag.boolean() }, constraints: [constraint] })).toMatchObject({
      exitCode: 1,
      stderr: expect.stringMatching(
        /^error: faulty definition of "app": a constraint has "\w+"; expected a list of keys/,
      ),
    });
  },
);

test("checkDefinition knows other frameworks' words, and the options of parsing", async () => {
  const found = checkDefinition(command({ action() {}, parsing: { prefix: true } }));
  await expect(found).rejects.toThrow(/"action"; did you mean "run"\?\n.*"prefix"; did you mean "prefixes"\?/);
});

import { arg, command, flag, run } from "@bunting/core";
import { type Question, withRespondent } from "@bunting/core/addon";
import { runCommand } from "@bunting/testing";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { answered, asking } from "./support.js";

const required = true;
const even = (text) => {
  if (text % 2) throw new Error("expected an even number");
  return Number(text);
};

describe("every type is converted as a typed value is, and a bad answer is asked again", () => {
  test.each([
    ["text", flag.string({ required }), ["", " a "], " a ", "an answer is needed"],
    ["an int", flag.int({ required, max: 9 }), ["10", 7], 7, "at most 9"],
    ["a bigint", flag.bigint({ required }), ["x", "9007199254740993"], 9007199254740993n, "an integer"],
    ["a count", flag.count({ prompt: true }), ["x", 2], 2, "an integer"],
    ["a boolean", flag.boolean({ required }), ["", false], false, "an answer is needed"],
    ["a choice", flag.choice(["eu", "us"], { required }), ["mars", "us"], "us", 'one of "eu" or "us"'],
    ["choices", flag.choice(["a", "b"], { required, multiple: true }), [[], ["b", "a"]], ["b", "a"], "is needed"],
    ["a list", flag.int({ required, multiple: true, separator: "," }), ["1,2", "x", 3, ""], [1, 2, 3], '"x"'],
    ["a whole list", flag.int({ required, multiple: true }), [["x"], [1, 2]], [1, 2], '"x"'],
    ["a map", flag.map({ required }), ["a", "a=1", "b=2", ""], { a: "1", b: "2" }, "key=value"],
    ["a tuple", flag.tuple([arg.string(), arg.int()], { required }), ["a", "x", 1], ["a", 1], "an integer"],
    [
      "tuples",
      flag.tuple([arg.string(), arg.int()], { required, multiple: true }),
      ["a", "", 1, "b", 2, ""],
      [
        ["a", 1],
        ["b", 2],
      ],
      "is needed",
    ],
    ["a path", flag.path({ required, exists: "directory" }), ["/no/such", "/"], "/", "does not exist"],
    ["a duration", flag.duration({ required }), ["5", "2s"], 2000, "with a unit"],
    ["a date", flag.date({ required }), ["soon", "2030-01-31"], new Date("2030-01-31"), "ISO 8601"],
    ["a URL", flag.url({ required }), ["x", "https://a.test/"], new URL("https://a.test/"), "absolute URL"],
    ["an author's own", flag.custom(even, { required }), [3, 4], 4, "an even number"],
    ["data", flag.data(z.object({ n: z.number() }), { required }), ["{", '{"n":1}'], { n: 1 }, "expected JSON"],
    ["a negated value", flag.int({ required, negatable: true }), ["x", "--no-it"], false, "an integer"],
    ["a negated choice", flag.choice(["a"], { required, negatable: true }), ["x", false], false, "one of"],
    ["a list for one value", flag.string({ required }), [["a", "b"], "a"], "a", "a single value"],
    [
      "validate",
      flag.string({ required, validate: (text) => (text === "a" ? "taken" : undefined) }),
      ["a", "b"],
      "b",
      "taken",
    ],
    [
      "validate of a whole list",
      flag.string({ required, multiple: true, validate: (all) => (all.length < 2 ? "two or more" : undefined) }),
      ["a", "", "b", "c", ""],
      ["b", "c"],
      "two or more",
    ],
  ])("%s", async (_name, it, answers, value, problem) => {
    const { flags, origins, stderr, stdout } = await answered({ flags: { it } }, answers);
    expect(flags).toEqual({ it: value });
    expect(origins.it).toEqual({ kind: "argv", name: "prompt" });
    expect(stderr).toContain(problem);
    expect(stdout).toBe("");
  });
});

test("only what no source gave is asked for, in order, and the config hook is called once", async () => {
  let opened = 0;
  let seen: unknown;
  const text = () => flag.string({ required });
  const go = command({
    flags: { b: flag.string({ required, description: "The `NAME`." }), typed: text(), env: text(), file: text() },
    args: { what: arg.string(), more: arg.int({ required: false, prompt: "More?" }) },
    run: ({ flags, args }) => (seen = { ...flags, ...args }),
  });
  const root = asking({
    envPrefix: "APP",
    flags: { a: text(), own: flag.string({ local: true, required, prompt: true }) },
    config: () => ++opened && (({ name }) => (name === "file" ? "F" : undefined)),
    commands: { go },
  });
  const { stderr } = await runCommand(root, ["go", "--typed=T"], {
    env: { APP_ENV: "E" },
    answers: ["A", "B", "W", 1],
  });
  expect(stderr).toBe("? --a\n? The NAME (--b)\n? <what>\n? More?\n");
  expect(seen).toMatchObject({ a: "A", b: "B", typed: "T", env: "E", file: "F", what: "W", more: 1 });
  expect(opened).toBe(1);
});

test("an empty answer keeps the default, and an empty list takes it away", async () => {
  const tags = flag.choice(["a", "b"], { multiple: true, default: ["a"], prompt: true });
  const options = {
    flags: { port: flag.int({ default: 80, prompt: true }), name: flag.string({ prompt: true }), tags },
  };
  const { flags, origins } = await answered(options, ["", "", []]);
  expect(flags).toEqual({ port: 80, name: undefined, tags: [] });
  expect(origins.port.kind).toBe("default");
});

test.each([
  ["an unknown flag", {}, ["--nope"]],
  ["a bad value", { port: flag.int() }, ["--port=x"]],
  ["a value that is never asked for", { key: flag.string({ required, prompt: false }) }, []],
  ["--no-input", {}, ["--no-input"]],
])("with %s nothing is asked, and the usual error stands", async (_name, more, argv) => {
  const { exitCode, stderr } = await answered({ flags: { name: flag.string({ required }), ...more } }, [], argv);
  expect(exitCode).toBe(2);
  expect(stderr).toContain("missing required flag --name");
});

describe("constraints", () => {
  const flags = {
    ui: flag.boolean({ prompt: true }),
    port: flag.int({ default: 80 }),
    host: flag.string(),
    all: flag.boolean(),
  };

  test("oneOf asks which, and then its value", async () => {
    const options = { flags: { ...flags, ui: flag.boolean() }, constraints: [{ oneOf: ["host", "all"] }] };
    const host = await answered(options, ["--port", "--host", "h"]);
    expect(host).toMatchObject({
      flags: { host: "h", all: false },
      stderr: expect.stringContaining("--host or --all"),
    });
    expect((await answered(options, ["all"])).flags.all).toBe(true);
  });

  test("an answer brings in requires and together, and an accepted default meets them", async () => {
    const constraints = [{ if: "ui", requires: ["port"] }, { together: ["port", "host"] }];
    expect((await answered({ flags, constraints }, [true, "", "h"])).flags).toMatchObject({ port: 80, host: "h" });
    expect((await answered({ flags, constraints }, [false])).exitCode).toBe(0);
  });

  test("a no to a boolean that is needed leaves the usual error", async () => {
    const result = await answered({ flags, constraints: [{ if: "all", requires: ["ui"] }] }, [false], ["--all"]);
    expect(result).toMatchObject({ exitCode: 2, stderr: expect.stringContaining("--all also needs --ui") });
  });

  test("what an answer implies is not asked for, is validated, and does not chain", async () => {
    const options = {
      flags: {
        ...flags,
        host: flag.string({ required, validate: (host) => (host === "bad" ? "no" : undefined) }),
        last: flag.int({ prompt: true }),
      },
      constraints: [
        { if: "ui", implies: { host: "h", all: true } },
        { if: "all", implies: { port: 1 } },
      ],
    };
    expect((await answered(options, [true, 5])).flags).toEqual({ ui: true, host: "h", all: true, port: 80, last: 5 });
    const constraints = [{ if: "ui", implies: { host: "bad" } }];
    expect((await answered({ ...options, constraints }, [true])).exitCode).toBe(2);
  });

  test("a flag is not asked for once one that excludes it is set", async () => {
    const options = {
      flags: { ...flags, host: flag.string({ prompt: true }) },
      constraints: [{ exclusive: ["ui", "host"] }],
    };
    expect((await answered(options, [true])).questions).toEqual(["--ui"]);
    expect((await answered(options, [false, "h"])).flags.host).toBe("h");
  });
});

describe("secrets", () => {
  const secret = { secret: true, argv: false, prompt: "Token?" };
  const refuse = (text) => (text === "hunter2" ? `${text} is too weak` : undefined);
  const fail = (text) => {
    throw new Error(`cannot use ${text}`);
  };

  test.each([
    ["its type", flag.int(secret), ["hunter2", 1]],
    ["validate", flag.string({ ...secret, validate: refuse }), ["hunter2", "ok"]],
    ["a parser", flag.custom(fail, secret), ["hunter2", ""]],
    ["a validate that throws", flag.string({ ...secret, validate: fail }), ["hunter2"]],
    ["a tuple's place", flag.tuple([arg.string({ validate: refuse })], secret), ["hunter2", "ok"]],
    ["a list's item", flag.int({ ...secret, multiple: true }), ["hunter2", ""]],
  ])("an answer that %s refuses is not shown", async (_name, token, answers) => {
    const { stderr } = await answered({ flags: { token } }, answers);
    expect(stderr).toMatch(/invalid value|cannot use/);
    expect(stderr).not.toContain("hunter2");
  });

  test("no question holds one, as a default, a suggestion or a confirmation", async () => {
    const root = asking({
      flags: {
        token: flag.string({ ...secret, default: "hunter2" }),
        copy: flag.string({ prompt: true, default: "x-hunter2", complete: ({ flags }) => [flags.token, "plain"] }),
      },
      confirm: ({ flags }) => `Send ${flags.token}?`,
    });
    const asked: unknown[] = [];
    const respondent = async (question: Question) => {
      asked.push({ ...question, suggested: await question.suggest?.() });
      return "";
    };
    await run(withRespondent(root, respondent), []);
    expect(asked).toMatchObject([{ secret: true }, { suggested: [{ value: "plain" }] }, { message: "Send ***?" }]);
    expect(JSON.stringify(asked)).not.toContain("hunter2");
  });
});

test("an answer too few or too many fails the test", async () => {
  const root = asking({ flags: { name: flag.string({ required }) } });
  await expect(runCommand(root, [], { answers: [] })).rejects.toThrow('no answer is left for question 1, "--name"');
  await expect(runCommand(root, [], { answers: ["a", "b"] })).rejects.toThrow("answer 2 of 2 was never asked for");
  await expect(runCommand(asking({ confirm: "Sure?" }), [], { answers: ["y"] })).rejects.toThrow("true or false");
});

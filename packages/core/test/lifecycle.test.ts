import { pipeline } from "node:stream/promises";
import { command, ExitError, flag, helpData, run, showHelp, showUsage, UsageError } from "@bunting/core";
import { describe, expect, test, vi } from "vitest";
import { attempt, probe } from "./probe.js";

/** A parent and a child whose hooks log themselves, and throw where `failing` says. */
async function trace(failing = {}, argv = "child") {
  const log: string[] = [];
  const step = (name) => async (input) => {
    log.push(input.error ? `${name}(${input.error.message})` : name);
    if (name in failing) throw failing[name];
  };
  const hooks = (who) => ({
    validate: step(`${who}.validate`),
    before: step(`${who}.before`),
    middleware: [
      async (input, next) => {
        await step(`${who}.in`)(input);
        await next();
        log.push(`${who}.out`);
      },
    ],
    run: step(`${who}.run`),
    after: step(`${who}.after`),
  });
  const result = await attempt(
    command({ version: "1", ...hooks("root"), commands: { child: command(hooks("child")) } }),
    argv,
  );
  return { ...result, log: log.join(" ") };
}

test("hooks run in order, and only the leaf's action", async () => {
  expect((await trace()).log).toBe(
    "root.validate child.validate root.before child.before root.in child.in child.run child.out root.out child.after root.after",
  );
});

test.each(["child --help", "--version", "help child", "child --bad"])("%s runs no hook", async (argv) => {
  expect((await trace({}, argv)).log).toBe("");
});

test("an after hook runs only if its before finished", async () => {
  expect((await trace({ "child.before": new Error("x") })).log).toMatch(/child.before root.after\(x\)$/);
  expect((await trace({ "root.before": new Error("x") })).log).toMatch(/root.before$/);
});

test("every after hook gets the first error, which decides the result", async () => {
  const error = new ExitError("first", 3);
  const result = await trace({ "child.run": error, "child.after": new Error("second") });
  expect(result).toMatchObject({ exitCode: 3, error, stderr: "error: first\nerror: second\n" });
  expect(result.log).toMatch(/child.run child.after\(first\) root.after\(first\)$/);
  expect(await trace({ "child.after": new Error("late") })).toMatchObject({
    exitCode: 1,
    log: expect.stringMatching(/root.after\(late\)$/),
  });
});

test("asking for help is no error, and hides none", async () => {
  expect((await trace({ "child.run": showHelp() })).log).toMatch(/child.after root.after$/);
  expect(await trace({ "child.run": showHelp(), "root.after": new Error("late") })).toMatchObject({ exitCode: 1 });
});

test("context adds up, a child's key overrides, and each after hook cleans up its own", async () => {
  const seen = [];
  const note = ({ context }) => void seen.push({ ...context });
  const child = command({ before: ({ context }) => ({ db: `${context.db}2`, user: "u" }), run: note, after: note });
  await attempt(command({ before: async () => ({ db: "db", log: "l" }), after: note, commands: { child } }), "child");
  expect(seen).toEqual([
    { db: "db2", log: "l", user: "u" },
    { db: "db2", log: "l", user: "u" },
    { db: "db", log: "l", user: "u" },
  ]);
});

describe("middleware", () => {
  const fail = () => Promise.reject(new Error("x"));

  test("may skip the action, or catch its error", async () => {
    expect(await probe({ middleware: [() => {}], run: fail })).toMatchObject({ exitCode: 0 });
    expect(await probe({ middleware: [(_, next) => next().catch(() => {})], run: fail })).toMatchObject({
      exitCode: 0,
    });
  });

  test("that forgets to wait loses no error", async () => {
    expect(await probe({ middleware: [(_, next) => void next()], run: fail })).toMatchObject({ exitCode: 1 });
    const sync = () => {
      throw new Error("x");
    };
    expect(await probe({ middleware: [async (_, next) => void next()], run: sync })).toMatchObject({ exitCode: 1 });
  });

  test("may call next again to retry", async () => {
    const action = vi.fn().mockRejectedValueOnce(new Error("x"));
    expect(await probe({ middleware: [(_, next) => next().catch(next)], run: action })).toMatchObject({ exitCode: 0 });
    expect(action).toHaveBeenCalledTimes(2);
  });
});

test("a command's validate comes last, and its problem is a usage error", async () => {
  const app = {
    flags: { a: flag.int(), b: flag.int() },
    validate: ({ flags }) => (flags.a > flags.b ? "a is above b" : undefined),
  };
  expect(await probe(app, "--a 2 --b 1")).toMatchObject({
    exitCode: 2,
    codes: ["failed-validation"],
    error: { message: "a is above b" },
  });
  expect((await probe(app, "--a 2 --b x")).codes).toEqual(["invalid-value"]);
});

describe("what is thrown", () => {
  const thrown = (error, env = {}) => probe({ run: () => Promise.reject(error) }, [], { env });

  test.each([
    [new Error("boom"), 1, "error: boom\n"],
    [new ExitError("gone", 86), 86, "error: gone\n"],
    [new ExitError("", 3), 3, ""],
    [new ExitError("wraps", 256), 1, "error: wraps\n"],
    [Object.assign(new Error("own"), { exitCode: 7 }), 7, "error: own\n"],
    [
      new AggregateError([new Error("a"), new ExitError("b", 4), new ExitError("c", 5)]),
      4,
      "error: a\nerror: b\nerror: c\n",
    ],
    [new Error("outer", { cause: new Error("inner") }), 1, "error: outer\n  caused by: inner\n"],
    [new Error("\x1b[2J"), 1, "error: \\x1b[2J\n"],
    [new Error("\x1b[1;31mred\x1b[0m"), 1, "error: red\n"],
    [new UsageError("pick one"), 2, 'error: pick one\n\nRun "app --help" for usage.\n'],
    [new AggregateError([]), 1, "error: AggregateError\n"],
    ["text", 1, "error: text\n"],
    [undefined, 1, "error: undefined\n"],
  ])("%s", async (error, exitCode, stderr) => {
    expect(await thrown(error)).toMatchObject({ exitCode, stderr, stdout: "", error });
  });

  test("a stack is shown for a programming error, and for any with BUNTING_DEBUG", async () => {
    expect((await thrown(new TypeError("x"))).stderr).toMatch(/TypeError: x\n\s+at /);
    expect((await thrown(new Error("x"), { BUNTING_DEBUG: "1" })).stderr).toMatch(/\n\s+at /);
  });

  test("showHelp and showUsage", async () => {
    expect(await thrown(showUsage())).toMatchObject({ exitCode: 0, stdout: "Usage:\n  app [flags]\n", stderr: "" });
    expect(await thrown(showHelp({ exitCode: 1 }))).toMatchObject({
      exitCode: 1,
      stdout: "",
      stderr: expect.stringContaining("Flags:"),
    });
  });
});

test("instanceof UsageError holds for one from a lazily loaded file, and a subclass stays exact", async () => {
  class Special extends UsageError {}
  const error = await helpData(command({}), ["nope"]).catch((thrown) => thrown);
  const checks = [
    error instanceof UsageError,
    error instanceof Special,
    new Special("x") instanceof Special,
    new Error("x") instanceof UsageError,
  ];
  expect(checks).toEqual([true, false, true, false]);
});

test("onUsageError prints in Bunting's place, and the nearest one is used", async () => {
  const onUsageError = (error, { stderr, command }) => stderr.write(`${command.name}: ${error.code}`);
  const throwing = command({ onUsageError: () => Promise.reject(new ExitError("mine", 64)) });
  const root = command({ onUsageError, commands: { plain: command({ run() {} }), throwing } });
  expect(await attempt(root, "plain --x")).toMatchObject({ exitCode: 2, stderr: "plain: unknown-flag" });
  expect(await attempt(root, "throwing --x")).toMatchObject({ exitCode: 64, stderr: "error: mine\n" });
});

test("a handler knows its command, can print help and go on, and can run another", async () => {
  const other = command({ run: ({ stdout, env }) => stdout.write(`other ${env.A}`) });
  const leaf = command({
    description: "The leaf",
    metadata: { auth: true },
    async run(input) {
      const { path, metadata, ancestors, help, root } = input.command;
      expect([path, metadata, ancestors.map(({ name }) => name)]).toEqual([
        ["mid", "leaf"],
        { auth: true },
        ["app", "mid"],
      ]);
      input.stdout.write((await help()).slice(0, 9));
      await run(root, ["other"], input);
    },
  });
  const root = command({ name: "app", commands: { other, mid: command({ commands: { leaf } }) } });
  expect(await attempt(root, "mid leaf", { env: { A: "a" } })).toMatchObject({
    stdout: "The leaf\nother a",
    stderr: "",
  });
});

test("run leaves the process alone, and hands over its own signal", async () => {
  const listeners = process.listenerCount("SIGINT");
  const { signal } = new AbortController();
  const action = vi.fn((input) => {
    expect([input.signal, input.env, process.listenerCount("SIGINT")]).toEqual([signal, {}, listeners]);
    throw new ExitError("x", 9);
  });
  expect(await run(command({ run: action, after() {} }), [], { signal })).toMatchObject({ exitCode: 9 });
  expect(process.exitCode).toBeUndefined();
});

test("a run within a run keeps the outer one's config", async () => {
  const inner = command({ flags: { n: flag.int() }, run: ({ flags, stdout }) => stdout.write(`${flags.n}`) });
  const root = command({ commands: { inner }, run: (input) => run(input.command.root, ["inner"], input) });
  expect((await attempt(root, "", { config: () => "5" })).stdout).toBe("5");
});

test("before may return an instance of a class", async () => {
  class Counter {
    #count = 0;
    name = "c";
    get count() {
      return this.#count;
    }
    add() {
      this.#count++;
    }
  }
  const child = command({ before: () => ({ add: "mine" }), run: ({ context, stdout }) => stdout.write(context.add) });
  const after = ({ context, stdout }) => [context.add(), stdout.write(` ${context.name}${context.count}`)];
  expect(await attempt(command({ before: () => new Counter(), after, commands: { child } }), "child")).toMatchObject({
    stdout: "mine c1",
    stderr: "",
  });
});

test("a handler can pipe its streams, whatever the run was given", async () => {
  const stdin = (async function* () {
    yield "a";
  })();
  const run = async ({ stdin, stdout }) => {
    await pipeline(stdin, stdout);
    throw new ExitError("late", 3);
  };
  expect(await probe({ run }, [], { stdin })).toMatchObject({ exitCode: 3, stdout: "a", stderr: "error: late\n" });
});

test("an exit code of 0 hides no failure in an after hook", async () => {
  expect(await trace({ "child.run": new ExitError("", 0), "root.after": new Error("late") })).toMatchObject({
    exitCode: 1,
  });
});

test("a warning that comes while the action runs is printed", async () => {
  let warn: (message: string) => void;
  const config = (_key, scope) => {
    warn = scope.warn;
  };
  expect((await probe({ flags: { a: flag.int() }, run: () => warn("late") }, [], { config })).stderr).toBe(
    "warning: late\n",
  );
});

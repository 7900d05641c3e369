import { Writable } from "node:stream";
import { arg, command, ExitError, flag, given, lazy, run, showUsage } from "@bunting/core";
import { checkDefinition, runCommand } from "@bunting/testing";
import { describe, expect, test } from "vitest";
import { exec, node, start } from "../../../test/support/process.js";
import { project } from "../../../test/support/project.js";

const lines = (text) => text.split("\n").slice(0, -1).map(JSON.parse);
const app = (options, words = "", more?) =>
  runCommand(
    command({ name: "app", run: () => ({ id: 1 }), output: ({ id }) => `#${id}\n`, ...options }),
    words.split(" ").filter(Boolean),
    more,
  );

describe("a value", () => {
  test("is text for people, JSON under --json, and the run's result either way", async () => {
    expect(await app({})).toEqual({ exitCode: 0, stdout: "#1\n", stderr: "", result: { id: 1 } });
    expect(await app({}, "--json")).toEqual({
      exitCode: 0,
      stdout: '{\n  "id": 1\n}\n',
      stderr: "",
      result: { id: 1 },
    });
    expect((await app({}, "--json --json=false")).stdout).toBe("#1\n");
  });
  test("is ignored with no output, and there is no --json", async () => {
    expect(await app({ output: undefined })).toEqual({ exitCode: 0, stdout: "", stderr: "" });
    expect((await app({ output: undefined }, "--json")).stderr).toMatch(/^error: unknown flag --json/);
  });
  test("--json is in help, but not in flags, given or the environment", async () => {
    const options = { envPrefix: "APP", run: async (input) => ({ id: [input.flags, await given(input)] }) };
    expect(JSON.parse((await app(options, "--json")).stdout)).toEqual({ id: [{}, []] });
    expect((await app({ envPrefix: "APP" }, "", { env: { APP_JSON: "1" } })).stdout).toBe("#1\n");
    expect((await app({}, "--json --help")).stdout).toMatch(/--json +Print the result as JSON\n/);
  });
  test("an author's own --json stays the author's", async () => {
    const options = { flags: { json: flag.boolean() }, output: (_, { flags }) => `own ${flags.json}` };
    expect((await app(options, "--json")).stdout).toBe("own true");
  });
  test("a default command has it, and a subcommand with no output does not", async () => {
    const commands = { list: command({ run: () => 1, output: String }), plain: command({ run() {} }) };
    expect((await app({ run: undefined, output: undefined, defaultCommand: "list", commands }, "--json")).stdout).toBe(
      "1\n",
    );
    expect((await app({ commands }, "plain --json")).exitCode).toBe(2);
    expect(lines((await app({ commands }, "--json plain")).stderr)[0].error.code).toBe("misplaced-flag");
  });
  test.each([
    [undefined, "null"],
    [
      [null, Object.assign(new Error(), { toJSON: () => "own" }), { [Symbol.toStringTag]: "DataSet" }],
      '[null,"own",{}]',
    ],
    [{ n: 2n ** 64n }, '{"n":"18446744073709551616"}'],
    [[new Date(0), new URL("https://example.com")], '["1970-01-01T00:00:00.000Z","https://example.com/"]'],
    ["\x1b\x9b\u202e", '"\\u001b\\u009b\\u202e"'],
  ])("is printed as JSON: %#", async (data, json) => {
    expect((await app({ run: () => data }, "--json")).stdout.replace(/\s/g, "")).toBe(json);
  });
  const circle = { list: [] };
  circle.list.push(circle);
  test.each([
    [circle, "circular"],
    [{ tags: new Set([1]) }, '"tags" is a Set'],
    [new Map(), "it is a Map"],
    [{ mean: Number.NaN }, '"mean" is NaN'],
    [{ owner: Promise.resolve(1) }, '"owner" is a Promise'],
    [{ reason: new TypeError("lost") }, '"reason" is an Error'],
    [{ filter: /a/ }, '"filter" is a RegExp'],
    [{ pages: (async function* () {})() }, '"pages" is an AsyncGenerator'],
    [new Map().keys(), "it is a Map Iterator"],
    [{ at: new Date("never") }, '"at" is an invalid Date'],
  ])("that JSON cannot hold is an error, and nothing is printed: %#", async (data, cause) => {
    const { stdout, stderr, exitCode } = await app({ run: () => data }, "--json");
    expect([stdout, exitCode]).toEqual(["", 1]);
    expect(lines(stderr)).toMatchObject([
      { error: { code: "unprintable-result", message: expect.stringContaining(cause) } },
    ]);
  });
  test("is printed once however often a middleware calls the action, ahead of the after hook", async () => {
    let id = 0;
    const options = {
      middleware: [async (_, next) => [await next(), await next()]],
      run: () => ({ id: ++id }),
      after: ({ stdout }) => stdout.write("after\n"),
    };
    expect((await app(options)).stdout).toBe("#2\nafter\n");
    expect(await app({ middleware: [() => {}] }, "--json")).toEqual({ exitCode: 0, stdout: "", stderr: "" });
  });
  test("what the command and a nested run print goes to standard error", async () => {
    const options = {
      commands: { inner: command({ run: () => 2, output: (n) => `inner ${n}\n` }) },
      async run(input) {
        input.stdout.write("working\n");
        return (await run(input.command.root, ["inner"], input)).result;
      },
    };
    expect(await app(options, "--json")).toMatchObject({ stdout: "2\n", stderr: "working\ninner 2\n" });
  });
});

describe("a stream", () => {
  function* two() {
    yield { id: 1 };
    yield { id: 2 };
  }
  async function* failing() {
    yield* two();
    throw new ExitError("lost", 3);
  }
  test("is one line an item", async () => {
    expect(await app({ run: two })).toMatchObject({ stdout: "#1\n#2\n", result: [{ id: 1 }, { id: 2 }] });
    expect((await app({ run: async () => two() }, "--json")).stdout).toBe('{"id":1}\n{"id":2}\n');
  });
  test("that fails leaves whole lines, and its error reaches the after hook", async () => {
    const { stdout, stderr } = await app(
      { run: failing, after: ({ error, stdout }) => stdout.write(`"${error.message}"\n`) },
      "--json",
    );
    expect(lines(stdout)).toHaveLength(2);
    expect(lines(stderr)).toEqual(["lost", { error: { code: "exit", message: "lost", exitCode: 3, problems: [] } }]);
  });
  test("waits for a slow reader, and cleans up when the run's signal aborts", async () => {
    const state = { made: 0, isClean: false };
    const root = command({
      async *run() {
        try {
          while (state.made < 1000) yield ++state.made;
        } finally {
          state.isClean = true;
        }
      },
      output: String,
    });
    const controller = new AbortController();
    // The reader never takes anything, and the run is stopped only once it waits for that.
    const stdout = new Writable({ highWaterMark: 4, write() {} });
    stdout.on("newListener", (event) => event === "drain" && setImmediate(() => controller.abort()));
    const { exitCode } = await run(root, ["--json"], { stdout, signal: controller.signal });
    expect({ exitCode, ...state }).toEqual({ exitCode: 1, made: 2, isClean: true });
  });
});

describe("under --json, errors and warnings", () => {
  test("of the line have their problems", async () => {
    const { stdout, stderr, exitCode } = await app({ flags: { port: flag.int({ env: "PORT" }) } }, "--prot --json", {
      env: { PORT: "x" },
    });
    expect([stdout, exitCode]).toEqual(["", 2]);
    expect(lines(stderr)).toEqual([
      {
        error: {
          code: "unknown-flag",
          message: expect.stringMatching(/^unknown flag --prot.*\nenvironment variable PORT: /),
          exitCode: 2,
          problems: [
            { code: "unknown-flag", message: expect.any(String), suggestion: "--port" },
            { code: "invalid-value", message: expect.any(String), origin: { kind: "env", name: "PORT" } },
          ],
        },
      },
    ]);
  });
  test("of an unknown command are JSON only in a program that has the flag", async () => {
    const withTop = (top) =>
      app({ run: undefined, output: undefined, commands: { top: lazy(() => command(top)) } }, "tpo --json");
    expect(lines((await withTop({ run() {}, output() {} })).stderr)[0].error.problems[0].suggestion).toBe("top");
    expect((await withTop({ run() {}, flags: { json: flag.boolean() } })).stderr).toMatch(/^error: unknown command/);
  });
  test("are each a line, with secrets masked and no other member", async () => {
    const options = {
      flags: { token: flag.string({ secret: true, deprecated: true }) },
      run: ({ flags }) => Promise.reject(Object.assign(new Error(`bad\n${flags.token}`), { token: flags.token })),
      after: () => Promise.reject(Object.assign(new Error("gone"), { code: "ENOENT" })),
    };
    expect(lines((await app(options, "--json --token hunter2")).stderr)).toEqual([
      {
        warning: {
          code: "deprecated-flag",
          message: "--token is deprecated",
          origin: { kind: "argv", name: "--token" },
        },
      },
      { error: { code: "error", message: "bad\n***", exitCode: 1, problems: [] } },
      { error: { code: "ENOENT", message: "gone", exitCode: 1, problems: [] } },
    ]);
  });
  test("say where a --json that stands ahead of its command belongs", async () => {
    const commands = { list: command({ run: () => 1, output: String }) };
    const { stderr } = await runCommand(command({ name: "app", commands }), ["--json", "list"]);
    expect(lines(stderr)).toMatchObject([
      { error: { code: "misplaced-flag", message: expect.stringContaining('put it after "app list"') } },
    ]);
  });
  test("keep their exit codes through onUsageError and showUsage", async () => {
    const hooked = await app(
      { args: { a: arg.int() }, onUsageError: () => Promise.reject(new ExitError("", 64)) },
      "--json",
    );
    expect([hooked.exitCode, lines(hooked.stderr)[0].error.exitCode]).toEqual([64, 64]);
    const silent = await app({ args: { a: arg.int() }, onUsageError() {} }, "--json");
    expect(lines(silent.stderr)[0].error.code).toBe("missing-argument");
    const usage = await app({ run: () => Promise.reject(showUsage({ exitCode: 2 })) }, "--json");
    expect(usage).toMatchObject({
      stdout: "",
      stderr: expect.stringMatching(/\n\{"error":\{"code":"show-usage".*\n$/),
    });
  });
});

describe.concurrent("as a process", () => {
  const cwd = project({
    "app.js": `
      import { command, main } from "@bunting/core";
      const chatty = command({
        run({ stdout }) {
          console.log("a"); process.stdout.write("b\\n"); stdout.write("c\\n"); setTimeout(console.log, 10, "d");
          return [1];
        },
        output: String,
      });
      const endless = command({
        async *run() { try { for (let n = 0; ; n++) yield n; } finally { await null; console.error("cleaned"); } },
        output: (n) => n + "\\n",
        after: () => console.error("after"),
      });
      const midway = command({
        run({ stdout }) { stdout.write("Fetching..."); console.error("late"); stdout.write("50%"); throw new Error("lost"); },
        output: String,
      });
      await main(command({ name: "app", commands: { chatty, endless, midway } }));`,
  });
  test("standard output holds the result alone", async () => {
    expect(await node(["app.js", "chatty", "--json"], { cwd })).toMatchObject({
      stdout: "[\n  1\n]\n",
      stderr: "a\nb\nc\nd\n",
    });
  });
  test("an error has a line of its own after one that the command left unfinished", async () => {
    expect((await node(["app.js", "midway", "--json"], { cwd })).stderr).toBe(
      'Fetching...late\n50%\n{"error":{"code":"error","message":"lost","exitCode":1,"problems":[]}}\n',
    );
  });
  test.each(["", "--json"])("a closed pipe stops the stream %s", async (json) => {
    const line = `"${process.execPath}" app.js endless ${json} | head -2; echo \${PIPESTATUS[0]}`;
    expect(await exec("bash", ["--norc", "-c", line], { cwd })).toMatchObject({
      stdout: "0\n1\n0\n",
      stderr: "cleaned\nafter\n",
    });
  });
  test.each(["SIGINT", "SIGTERM"])("%s stops a stream that never waits", async (signal) => {
    const { child, ended, printed } = start(process.execPath, ["app.js", "endless", "--json"], { cwd });
    await printed(/^0\n/);
    child.kill(signal);
    expect(await ended).toMatchObject({ signal, stderr: "cleaned\nafter\n" });
  });
});

test.each([
  [{ output: String }, "has output but no run"],
  [{ run() {}, outputSchema: {} }, "has outputSchema but no output"],
  [{ effect: "delete" }, "its effect must be"],
  [
    { commands: { a: lazy(() => command({ effect: "write" }), { effect: "read" }) } },
    "its lazy stub has another effect",
  ],
])("checkDefinition finds mistake %#", async (options, message) => {
  await expect(checkDefinition(command(options))).rejects.toThrow(message);
});

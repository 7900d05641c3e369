import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { type Ended, exec, start } from "../support/process.js";
import { project } from "../support/project.js";
import { launcher } from "../support/runtimes.js";
import { describeOnWindows, openWindows } from "../support/wine.js";

// Each runtime has a console and pipes of its own make.

const PROGRAM = `
  import { command, main } from "@bunting/core";
  function chatter({ stdout }) {
    console.log("by-log");
    console.info("by-info");
    console.debug("by-debug");
    console.dir("by-dir");
    console.table([{ cell: "by-table" }]);
    process.stdout.write("by-write\\n");
    process.stdout.write(new TextEncoder().encode("by-bytes\\n"));
    stdout.write("by-input\\n");
  }
  const output = () => "text\\n";
  const after = () => console.error("after");
  function* endless() {
    try {
      for (let id = 0; ; id++) yield { id };
    } finally {
      console.error("finally");
    }
  }
  await main(command({
    name: "app",
    commands: {
      value: command({ run: (input) => (chatter(input), { é: 1 }), output }),
      items: command({ async *run(input) { yield 1; chatter(input); yield 2; }, output }),
      fail: command({ run(input) { chatter(input); throw new Error("it failed"); }, output }),
      flood: command({ run: endless, output, after }),
      drip: command({
        async *run() {
          for (const item of endless()) yield await new Promise((done) => setTimeout(done, 5, item));
        },
        output,
        after,
      }),
    },
  }));`;

const PRINTING = [
  ["value", 0, '{\n  "é": 1\n}\n'],
  ["items", 0, "1\n2\n"],
  ["fail", 1, ""],
] as const;
const ENDLESS = ["flood", "drip"];
const LEAVE_AFTER_MS = 300;

function expectOnlyResult(ended: Ended, exitCode: number, stdout: string) {
  expect(ended).toMatchObject({ exitCode, stdout });
  const ways = ["log", "info", "debug", "dir", "table", "write", "bytes", "input"];
  expect(ended.stderr.match(/(?<=by-)\w+/g)).toEqual(ways);
  if (exitCode !== 0) expect(JSON.parse(ended.stderr.trim().split("\n").at(-1) ?? "").error.message).toBe("it failed");
}

function expectStopped(ended: Ended) {
  expect({ ...ended, stdout: ended.stdout.split("\n")[0] }).toEqual({
    exitCode: 0,
    signal: null,
    stdout: '{"id":0}',
    stderr: "finally\nafter\n",
  });
}

describe.each(["Bun", "Deno"] as const)("on %s", (name) => {
  const cwd = project({ "app.js": PROGRAM });
  const options = { cwd, env: { HOME: cwd, NO_COLOR: "1" } };
  let words: string[];
  beforeAll(async () => {
    words = [...(await launcher(name)), join(cwd, "app.js")];
  }, 600_000);
  const started = (command: string) => start(words[0], [...words.slice(1), command, "--json"], options);

  test.each(PRINTING)("standard output holds only the result: %s", async (command, exitCode, stdout) => {
    expectOnlyResult(await started(command).ended, exitCode, stdout);
  });

  test.each(ENDLESS)("a reader that stalls and leaves stops a stream: %s", async (command) => {
    const { child, ended } = started(command);
    child.stdout?.once("data", () => {
      child.stdout?.pause();
      setTimeout(() => child.stdout?.destroy(), LEAVE_AFTER_MS);
    });
    expectStopped(await ended);
  });

  test.each(ENDLESS)("head stops a stream: %s", async (command) => {
    const line = 'set -o pipefail; timeout -s KILL 40 "$@" --json | head -1';
    expectStopped(await exec("bash", ["-c", line, "bash", ...words, command], options));
  });
});

describeOnWindows("on Windows", () => {
  let ended: Record<string, Ended>;
  beforeAll(async () => {
    const windows = await openWindows({ "C:\\app.mjs": PROGRAM });
    const line = (command: string) => ({ words: ["app.mjs", command, "--json"], cwd: "C:\\" });
    ended = await windows.run({
      ...Object.fromEntries(PRINTING.map(([command]) => [command, line(command)])),
      ...Object.fromEntries(ENDLESS.map((command) => [command, { ...line(command), leaveAfterMs: LEAVE_AFTER_MS }])),
    });
  }, 600_000);

  test.each(PRINTING)("standard output holds only the result: %s", (command, exitCode, stdout) => {
    expectOnlyResult(ended[command], exitCode, stdout);
  });

  test.each(ENDLESS)("a reader that stalls and leaves stops a stream: %s", (command) => {
    expectStopped(ended[command]);
  });
});

import { fromMap } from "@bunting/config";
import { configCommand } from "@bunting/config-inspect";
import { command, flag } from "@bunting/core";
import { runCommand } from "@bunting/testing";
import { expect, test } from "vitest";
import { app } from "./program.js";

const check = (text: string, env = {}) => app("config check", { ".app.yaml": text }, env);

test("passes although flags, arguments and constraints still await a command line", async () => {
  expect(await check("$schema: s.json\nid: 1")).toEqual({
    exitCode: 0,
    stdout: "No problems in ./.app.yaml\n",
    stderr: "",
  });
  expect((await app("config check")).stdout).toBe("No problems; no file was read\n");
});

test("lists the problems of every command once each, in the order of the file", async () => {
  const text = "push:\n  to: nowhere\n  tgas: [a]\ndb: {max_idle: 5}\nport: 22\nunrelated: 1";
  const { exitCode, stdout, stderr } = await check(text);
  expect([exitCode, stdout]).toEqual([2, ""]);
  expect(stderr.split("\n")).toEqual([
    expect.stringContaining('error: ~/.app.yaml:2:3: invalid value "nowhere" for --to'),
    'error: ~/.app.yaml:3:3: unknown key "push.tgas"; did you mean "push.tags"?',
    expect.stringContaining('error: ~/.app.yaml:4:6: invalid value "5" for --db-max-idle'),
    'error: ~/.app.yaml:5:1: invalid value "22" for --port: that one is taken',
    'error: ~/.app.yaml:6:1: unknown key "unrelated"; no command has such a setting',
    "",
    "5 problems",
    "",
  ]);
});

test.each(["x", "22"])("reports the port %s in a file although a higher source overrides it", async (port) => {
  const files = { ".app.yaml": `port: ${port}` };
  const failure = { exitCode: 2, stderr: expect.stringContaining(`~/.app.yaml:1:1: invalid value "${port}"`) };
  expect(await app("config check", files, { APP_PORT: "80" })).toMatchObject(failure);
  expect(await app("config check", { ...files, ".env": "PORT=80" })).toMatchObject(failure);
});

test("a shared value need not suit a command that has its own", async () => {
  expect((await check("format: json\npush: {format: zip}")).exitCode).toBe(0);
  expect((await check("format: json")).stderr).toContain('invalid value "json" for --format: expected one of "tar"');
});

test("reports flags that cannot be used together", async () => {
  expect((await check("fast: true\nsafe: true")).stderr).toContain("(from ~/.app.yaml:2:1) cannot be used together");
});

test("reports a malformed file once, as JSON too", async () => {
  const { exitCode, stdout, stderr } = await app("--config x.yaml config check --json", { "x.yaml": "\n\ta: 1" });
  expect([exitCode, stderr]).toEqual([2, ""]);
  expect(JSON.parse(stdout).problems).toMatchObject([
    { code: "malformed-config", origin: { name: "x.yaml", line: 2 } },
  ]);
});

test("checks a subcommand's own source, a setting that only config can give, and honours ignore", async () => {
  const problems = async (unknownKeys?: "ignore") => {
    const sub = command({
      flags: { region: flag.string({ required: true, argv: false }) },
      config: () => fromMap({ regoin: "x" }),
      run() {},
    });
    const root = command({ unknownKeys, commands: { config: configCommand(), sub } });
    const { stdout } = await runCommand(root, ["config", "check", "--json"]);
    return JSON.parse(stdout).problems.map(({ code }: { code: string }) => code);
  };
  expect(await problems()).toEqual(["missing-flag", "unknown-key"]);
  expect(await problems("ignore")).toEqual(["missing-flag"]);
});

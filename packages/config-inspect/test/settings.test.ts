import { arg, command, flag, withBatteries } from "@bunting/cli";
import { runCommand } from "@bunting/testing";
import { Ajv } from "ajv";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { folder } from "../../../test/support/project.js";

const tree = z.object({
  name: z.string(),
  get children() {
    return z.array(tree).optional();
  },
});
const root = withBatteries(
  command({
    name: "app",
    flags: {
      routes: flag.data(z.array(z.object({ zone: z.string(), since: z.date().optional() }))),
      tree: flag.data(tree),
      match: flag.data(
        v.pipe(
          v.string(),
          v.transform((text) => ({ pattern: new RegExp(text), test() {} })),
        ),
      ),
      keys: flag.data(z.record(z.string(), z.string()), { secret: true }),
      out: flag.string({ configKey: ["build.outDir", "dest"] }),
      tags: flag.int({ multiple: true, merge: true, validate: (all) => (all.length < 2 ? "give two" : undefined) }),
      wait: flag.duration({ unit: "s", negatable: true }),
      api: flag.url({ trustedOnly: true }),
      point: flag.tuple([arg.int(), arg.choice(["x", "y"])]),
    },
    args: { host: arg.string({ config: true, required: false }) },
    run() {},
  }),
  { profiles: true },
);
const USER = ".config/app/config.yaml";

async function app(line: string, files = {}) {
  const cwd = folder(files);
  const { exitCode, stdout, stderr } = await runCommand(root, line.split(" "), { cwd, env: { HOME: cwd } });
  return { exitCode, stdout: stdout.replaceAll(cwd, "~"), stderr: stderr.replaceAll(cwd, "~") };
}

describe("explain", () => {
  const files = {
    ".app.yaml": [
      "tags: [3]",
      "api: https://theirs.example/",
      "routes: [{ zone: eu }]",
      "match: a+",
      "keys: { main: hunter2 }",
      "dest: dist",
      "wait: false",
      "point: [1, x]",
      "host: example.com",
    ].join("\n"),
    [USER]: "tags: [1, 2]\napi: https://mine.example/",
  };
  test("gives each value as JSON, with the parts of a merged list and what was shut out", async () => {
    const { stdout } = await app("config explain --json", files);
    const settings = Object.fromEntries(JSON.parse(stdout).settings.map((each) => [each.key, each]));
    expect(settings).toMatchObject({
      routes: { value: [{ zone: "eu" }] },
      match: { value: { pattern: "/a+/", test: "(a function)" } },
      keys: { value: "***" },
      "build.outDir": { value: "dist", origin: { line: 6 } },
      wait: { value: false },
      point: { value: [1, "x"] },
      host: { value: "example.com" },
      tags: {
        value: [1, 2, 3],
        overridden: [],
        merged: [
          { value: [1, 2], origin: { name: `~/${USER}` } },
          { value: [3], origin: { name: "~/.app.yaml" } },
        ],
      },
      api: { value: "https://mine.example/", untrusted: [{ value: "https://theirs.example/", origin: { line: 2 } }] },
    });
    expect(stdout).not.toContain("hunter2");
  });
  test("shows them in its table", async () => {
    const { stdout } = await app("config explain", files);
    expect(stdout).toMatch(/├ \[1,2].*config\.yaml:1 \(merged\)\n +└ \[3].*\.app\.yaml:1 \(merged\)\n/);
    expect(stdout).toMatch(/└ .*theirs\.example.*\.app\.yaml:2 \(untrusted\)\n/);
  });
});

describe("check", () => {
  test("validates a merged list as a whole, and warns of an untrusted value", async () => {
    const files = { ".app.yaml": "tags: [1]\napi: https://theirs.example/", [USER]: "tags: [2]" };
    expect(await app("config check", files)).toMatchObject({
      exitCode: 0,
      stderr: expect.stringMatching(/^warning: \S*\.app\.yaml:2:1: .*not trusted to set --api[^\n]*\n$/),
    });
  });
  test("finds a bad part and a bad member, each at its own line", async () => {
    const files = { ".app.yaml": "tags: [1]\nroutes:\n  - zone: a\n  - zone: 2", [USER]: "\ntags: [x]" };
    const { problems } = JSON.parse((await app("config check --json", files)).stdout);
    expect(problems.map(({ origin }) => `${origin.name}:${origin.line}`).sort()).toEqual([
      "~/.app.yaml:4",
      `~/${USER}:2`,
    ]);
  });
});

describe("schema", async () => {
  const isValid = new Ajv({ allowUnionTypes: true }).compile(JSON.parse((await app("config schema")).stdout));
  test.each([
    { routes: [{ zone: "eu" }], match: "a+" },
    { tree: { name: "a", children: [{ name: "b", children: [] }] } },
    { build: { outDir: "a" }, dest: "b" },
    { wait: 30, point: [1, "x"], host: "a" },
    { wait: false },
    { wait: "1m" },
  ])("accepts %j, as a run does", async (file) => {
    expect([isValid(file), (await app("config check", { ".app.json": JSON.stringify(file) })).stderr]).toEqual([
      true,
      "",
    ]);
  });
  test.each([
    { routes: [{ zone: 1 }] },
    { tree: { name: "a", children: [{ name: 2 }] } },
    { profiles: { dev: { tree: { name: "a", children: [{}] } } } },
    { build: { "out-dir": [] } },
    { dest: [] },
    { wait: true },
    { point: [1] },
    { point: [1, "z"] },
    { host: { a: 1 } },
  ])("refuses %j, as a run does", async (file) => {
    expect([isValid(file), (await app("config check", { ".app.json": JSON.stringify(file) })).exitCode]).toEqual([
      false,
      2,
    ]);
  });
});

import { command, flag, withBatteries } from "@bunting/cli";
import { fromMap } from "@bunting/config";
import { dotenvFile } from "@bunting/config-env";
import { runCommand } from "@bunting/testing";
import { expect, test } from "vitest";
import { folder } from "../../../test/support/project.js";

// The options of config, where several of them meet.

async function app(definition, line: string, files = {}) {
  const run = ({ flags, stdout }) => stdout.write(JSON.stringify(flags));
  const root = command({ name: "app", envPrefix: "APP", run, commands: { deploy: command({ run }) }, ...definition });
  const cwd = folder(files);
  const words = line.split(" ").filter(Boolean);
  return runCommand(withBatteries(root, { extends: true, profiles: true }), words, { cwd, env: { HOME: cwd } });
}
const flagsOf = async (...input: Parameters<typeof app>) => JSON.parse((await app(...input)).stdout);

test.each([
  ["build: { dir: top }\ndeploy: { outDir: own }", "own"],
  ["outDir: top\ndeploy: { build: { dir: own } }", "own"],
  ["deploy: { outDir: old, build: { dir: new } }", "new"],
  ["outDir: old\nbuild: { dir: new }", "new"],
])("a renamed key keeps a command's section above the top: %j", async (text, out) => {
  const flags = { out: flag.string({ configKey: ["build.dir", "outDir"] }) };
  expect(await flagsOf({ flags }, "deploy", { ".app.yaml": text })).toMatchObject({ out });
});

test("a base that two files extend is merged once", async () => {
  const files = {
    "base.yaml": "tags: [base]",
    ".app.yaml": "extends: base.yaml\ntags: [project]",
    ".config/app/config.yaml": "extends: ../../base.yaml\ntags: [user]",
  };
  const flags = { tags: flag.string({ multiple: true, merge: true }) };
  expect((await flagsOf({ flags }, "", files)).tags).toEqual(["user", "base", "project"]);
});

test("a profile flag never names another profile than the one in use", async () => {
  const definition = { flags: { profile: flag.string(), port: flag.int() }, config: () => dotenvFile(".env") };
  const files = {
    ".env": "APP_PROFILE=dev",
    ".app.yaml": "profile: prod\nprofiles: { prod: { port: 2 }, dev: { port: 3 } }",
  };
  const { stdout, stderr } = await app(definition, "", files);
  expect(JSON.parse(stdout)).toMatchObject({ profile: "prod", port: 2 });
  expect(stderr).toMatch(/\.env:1:1: this cannot pick a profile/);
});

test.each(["config explain", "config explain --json"])("%s hides the credentials of a map's URLs", async (line) => {
  const flags = { vars: flag.map() };
  const text = 'vars: { DB: "postgres://u:hunter2@h/x", B: "https://h/?token=hunter2" }';
  const { stdout, exitCode } = await app({ flags }, line, { ".app.yaml": text });
  expect([exitCode, stdout.includes("postgres://u:***@h/x"), /hunter/.test(stdout)]).toEqual([0, true, false]);
});

test.each([flag.map(), flag.string()])("a promise that was not awaited is refused: %#", async (vars) => {
  const config = () => fromMap({ vars: Promise.resolve({ a: 1 }) });
  expect(await app({ flags: { vars }, config }, "")).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining("--vars"),
  });
});

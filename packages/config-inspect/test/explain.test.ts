import { fromMap } from "@bunting/config";
import { chain } from "@bunting/config-chain";
import { configCommand } from "@bunting/config-inspect";
import { type ConfigResolver, command, flag } from "@bunting/core";
import { checkDefinition, runCommand } from "@bunting/testing";
import { expect, test } from "vitest";
import { app } from "./program.js";

test("shows every layer of a setting, then the files that were looked for", async () => {
  const files = {
    ".env": "PORT=2",
    ".app.yaml": "port: 4\nserve:\n  port: 3",
    ".config/app/config.yml": "port: 5",
  };
  expect(await app("config explain serve", files, { APP_PORT: "1", APP_JSON: "1" })).toEqual({
    exitCode: 0,
    stderr: "",
    stdout: `Settings of "app serve"

Setting      Value      Source
config       (not set)
db.password  ***        default
db.max-idle  1m30s      default
port         1          env APP_PORT
             ├ 2        ./.env:1 (overridden)
             ├ 3        ./.app.yaml:3 (overridden)
             ├ 4        ./.app.yaml:1 (overridden)
             ├ 5        ~/.config/app/config.yml:1 (overridden)
             └ 8080     default (overridden)
format       (not set)

Looked for:
  found    ./.env
  found    ./.app.yaml
  found    ~/.config/app/config.yml
  missing  ./.app.yml
  missing  ~/.config/app/config.yaml
  missing  ./etc/app/config.{yaml,yml}
`,
  });
});

test("honours a parent's flags ahead of it, and the command's own after --", async () => {
  const { stdout } = await app("--config x.yaml config explain --json -- serve --port 7", { "x.yaml": "port: 3" });
  const { command, settings, lookups } = JSON.parse(stdout);
  expect([command, lookups.at(-1)]).toEqual([["serve"], { name: "x.yaml", status: "found" }]);
  expect(settings.find(({ key }: { key: string }) => key === "port")).toMatchObject({
    value: 7,
    origin: { kind: "argv", name: "--port" },
    overridden: [{ value: 3, origin: { name: "x.yaml", line: 1, column: 1 } }, { value: 8080 }],
  });
});

test.each(["", " --json"])("explain%s prints no secret and no control character", async (json) => {
  const files = {
    ".app.yaml":
      'db: {password: hunter2}\nto: https://me:hunter3@x.test/?key=hunter4\ntags: ["\\e[2J\\x9b\\n", "db://me:hunter6@x.test"]\nid: 1',
  };
  const { stdout, stderr } = await app(`--db-password hunter5 config explain push${json}`, files);
  expect(stdout).toContain("https://me:***@x.test/?***");
  for (const hidden of ["hunter", "changeme", "\x1b", "\x9b"]) expect(stdout + stderr).not.toContain(hidden);
});

test("masks every layer of a setting that one source calls secret", async () => {
  const vault: ConfigResolver = () => ({ value: "hunter2", secret: true, origin: { kind: "config", name: "vault" } });
  const root = command({
    flags: { token: flag.string() },
    config: () => chain(fromMap({ token: "hunter2" }), vault),
    commands: { settings: configCommand() },
  });
  await checkDefinition(root);
  const { stdout } = await runCommand(root, ["settings", "explain"]);
  expect(stdout).toMatch(/token +\*\*\* +map\n +└ \*\*\* +vault \(overridden\)/);
});

test("works when required values are missing", async () => {
  expect(await app("config explain push")).toMatchObject({
    exitCode: 0,
    stdout: expect.stringMatching(/^to +\(required\)$/m),
    stderr: expect.stringMatching(/^warning: missing required flag --to/),
  });
});

test("still prints the table when a value or a file is bad, and then fails", async () => {
  const { exitCode, stdout, stderr } = await app("config explain serve", { ".app.yaml": "a: [" }, { APP_PORT: "x" });
  expect(exitCode).toBe(2);
  expect(stdout).toMatch(/port +\(invalid\) +env APP_PORT.*failed +\.\/\.app\.yaml/s);
  expect(stderr).toMatch(/^error: ~\/\.app\.yaml:1:.*\nerror: environment variable APP_PORT: invalid value "x"/);
});

test("shows a hidden flag once something sets it", async () => {
  expect((await app("config explain", {}, { APP_INTERNAL: "1" })).stdout).toMatch(/^internal +true/m);
});

test("refuses a command that does not exist", async () => {
  expect(await app("config explain sevre")).toMatchObject({
    exitCode: 2,
    stdout: "",
    stderr: expect.stringContaining('did you mean "serve"?'),
  });
});

import { arg, command, flag, withBatteries } from "@bunting/cli";
import { discover } from "@bunting/cli/config-chain";
import { dotenvFormat } from "@bunting/cli/config-env";
import { hclFormat } from "@bunting/cli/config-hcl";
import { jsFormat } from "@bunting/cli/config-js";
import { tomlFile, tomlFormat } from "@bunting/cli/config-toml";
import { writeCommands } from "@bunting/cli/config-write";
import { checkDefinition, runCommand } from "@bunting/testing";
import { describe, expect, test } from "vitest";
import { PROJECT, USER, writer } from "./writer.js";

test.each([
  ["DB:\n  Max_Idle: 1 # few\n", "set db.max-idle 2", "DB:\n  Max_Idle: 2 # few\n"],
  ["dbMaxIdle: 1\n", "set db.max-idle 2", "dbMaxIdle: 2\n"],
  ["db.host: a\n", "set db.max-idle 2", "db.host: a\ndb.max-idle: 2\n"],
  ["DB:\n    host: a\n", "set db.max-idle 2", "DB:\n    host: a\n    max-idle: 2\n"],
  ["db-host: a\ndb: { host: b }\n", "set db.host c", "db-host: c\ndb: { host: c }\n"],
  ["log: { level: info }\n", "set log-level debug", "log: { level: debug }\n"],
  ["log: { level: info }\n", "unset log", "log: { level: info }\n"],
  ["threads: 1\n", "set build.jobs 2", "threads: 2\n"],
  ["threads: 1\nbuild.jobs: 2\n", "set threads 3", "threads: 1\nbuild.jobs: 3\n"],
  ["threads: 1\nbuild.jobs: 2\nregion: a\n", "unset build.jobs", "region: a\n"],
  ["Region: # later\n", "set region eu", "Region: eu # later\n"],
  ["region: a\nserve:\n", "set serve.region b", "region: a\nserve:\n  region: b\n"],
  ["region: a\nserve.region: b\n", "unset serve.region", "region: a\n"],
  ["serve-port: 1\n", "set serve.port 2", "serve-port: 1\nserve:\n  port: 2\n"],
  ["serve: 5\n", "set serve.port 2", "serve: 5\nserve.port: 2\n"],
  ["env:\n  file: a\n", "set env-file b", "env:\n  file: a\nenv-file: b\n"],
  ["ENV:\n  a: x\n", "set env.A z", "ENV:\n  a: x\n  A: z\n"],
  ["env:\n  a: x\n  A: z\n", "unset env.a", "env:\n  A: z\n"],
  ["retries: [x]\nratio: x\ntypo: 1\n", "set retries 1", "retries: 1\nratio: x\ntypo: 1\n"],
  ["force: true\nregion: a\n", "unset force", "region: a\n"],
])("in %j, %s", async (before, words, after) => {
  const ship = writer({ [USER]: before });
  expect(await ship(`config ${words}`)).toMatchObject({ exitCode: 0, stderr: "" });
  expect(ship.file()).toBe(after);
});

test.each([
  ["log: { level: info }\n", "set log x", /holds other settings/],
  ["env: [A=1]\n", "set env.B 2", /1:1: this is not written as a table/],
  ["region: [\n", "set retries 1", /invalid YAML/],
  ["region: &r a\nlog: *r\n", "set region b", /:1:/],
])("in %j, %s is refused", async (before, words, reason) => {
  const ship = writer({ [USER]: before });
  expect((await ship(`config ${words}`)).error).toMatch(reason);
  expect(ship.file()).toBe(before);
});

describe("the file", () => {
  test("is the nearest project's, and never one that it extends", async () => {
    const files = {
      "repo/.ship.toml": 'extends = "base.yaml"\n',
      "repo/base.yaml": "region: a\n",
      "repo/web/.keep": "",
    };
    const ship = writer(files, { extends: true });
    expect((await ship("config path --project", { cwd: "repo/web" })).stdout).toBe("/repo/.ship.toml\n");
    expect((await ship("config unset region --project")).stdout).toBe("region is not set in /repo/.ship.toml\n");
    expect((await ship("config set region b --project", { cwd: "repo/web" })).stderr).toBe("");
    expect(ship.file("repo/.ship.toml")).toBe('extends = "base.yaml"\nregion = "b"\n');
    expect(ship.file("repo/base.yaml")).toBe("region: a\n");
  });

  test("is package.json only if that has the key", async () => {
    const options = { discover: { packageKey: "ship" } };
    const ship = writer({ "repo/package.json": '{ "region": 1, "ship": { "Region": "a" } }' }, options);
    await ship("config set region b --project");
    expect(ship.file("repo/package.json")).toBe('{ "region": 1, "ship": { "Region": "b" } }');
    expect((await writer({ "repo/package.json": "{}" }, options)("config path --project")).stdout).toBe(
      `/${PROJECT}\n`,
    );
  });

  test("keeps settings in its section, which is made if need be", async () => {
    const user = USER.replace("yaml", "toml");
    const files = {
      "repo/pyproject.toml": "[tool.Ship]\nregion = 'x'\n[tool.ship]\nregion = 'a'\n",
      [user]: "region = 1\n",
    };
    const ship = writer(files, { discover: { files: ["pyproject.toml"], section: "tool.ship" } });
    await ship("config set region b --project");
    await ship("config set retries 2");
    expect(ship.file("repo/pyproject.toml")).toBe("[tool.Ship]\nregion = 'x'\n[tool.ship]\nregion = 'b'\n");
    expect(await ship.values()).toMatchObject({ region: "b", retries: 2 });
    expect(ship.file()).toBeUndefined();
  });

  test("stays JSON if it has no extension", async () => {
    const ship = writer({ "repo/.shiprc": '{\n  "retries": 1\n}\n' }, { discover: { files: [".shiprc"] } });
    for (const words of ["region eu", "db.host a", "retries 2"]) await ship(`config set ${words} --project`);
    expect(JSON.parse(ship.file("repo/.shiprc"))).toEqual({ retries: 2, region: "eu", db: { host: "a" } });
  });

  test("is the one that --config or its variable names", async () => {
    const ship = writer();
    expect((await ship("--config new/a.json config set api-url https://a.example")).stderr).toBe("");
    expect((await ship("config path", { env: { SHIP_CONFIG: "~/b.toml" } })).stdout).toBe("/home/b.toml\n");
    expect(JSON.parse(ship.file("repo/new/a.json"))).toEqual({ "api-url": "https://a.example" });
  });

  test("is not guessed at, nor made for a removal", async () => {
    const two = writer({ [USER]: "", [USER.replace("yaml", "json")]: "{}" });
    expect((await two("config set region a")).error).toMatch("keep only one");
    expect((await writer({}, { discover: false })("config set region a")).error).toMatch("name one with --config");
    const ship = writer();
    expect((await ship("config set region a", { env: { HOME: undefined } })).error).toMatch("home folder");
    expect((await ship("config unset region")).exitCode).toBe(0);
    expect(ship.file("home")).toBeUndefined();
  });

  const ini = { name: "INI", extensions: ["ini"], parse: () => null };
  test.each([
    ["a.hcl", "HCL files cannot be written; by hand, add serve = { port = 81 }"],
    ["a.js", "JavaScript files cannot be written; by hand, add serve: { port: 81 }"],
    [".env", "files cannot be written; by hand, add SHIP_PORT=81"],
    ["a.ini", "INI files cannot be written; by hand, add serve = { port = 81 }"],
    ["-", "standard input cannot be written; by hand, add serve: { port: 81 }"],
  ])("%s is refused, with the line to add", async (name, message) => {
    const ship = writer({}, { formats: [hclFormat, jsFormat, dotenvFormat, ini] });
    expect((await ship(`config set serve.port 81 --config ${name}`)).error).toContain(message);
  });
});

test("a profile is made, edited and picked", async () => {
  const ship = writer({ [USER]: "region: a\n" }, { profiles: true });
  expect((await ship("config set profile eu.prod")).error).toMatch("unknown profile");
  const set = await ship("config set region b --profile eu.prod");
  expect(set).toMatchObject({ stdout: `Set region in /${USER} (profile eu.prod)\n`, stderr: "" });
  await ship("config set region c", { env: { SHIP_PROFILE: "eu.prod" } });
  expect((await ship.handler({ region: "d" }, { profile: "EU" })).stderr).toBe("");
  await ship("config set profile eu.prod");
  expect(ship.file()).toBe("region: a\nprofiles:\n  eu.prod:\n    region: c\n  EU:\n    region: d\nprofile: eu.prod\n");
  expect((await ship("config get profile")).stdout).toBe("eu.prod\n");
  expect((await ship("config set region e")).stderr).toMatch("config.yaml:4 ranks higher");
});

test.each([
  [{}, { SHIP_REGION: "x" }, "region a", "region has no effect: the variable SHIP_REGION ranks higher"],
  [{ [PROJECT]: "\nregion: a" }, {}, "region a", `region has no effect: /${PROJECT}:2 ranks higher`],
  [{ [USER]: "serve:\n  region: x\n" }, {}, "region a", `region has no effect for serve: /${USER}:2 ranks higher`],
  [{ [PROJECT]: "env: {B: 1}" }, {}, "env.A 1", `env.A has no effect: /${PROJECT}:1 ranks higher`],
  [{ [PROJECT]: "ports: [1]" }, {}, "ports 2", undefined],
  [{ [PROJECT]: "broken: [" }, {}, "ports 2", undefined],
])("set warns only of what hides the value: %j %j", async (files, env, words, warning) => {
  const stderr = warning ? `warning: the new value of ${warning}\n` : "";
  expect(await writer(files)(`config set ${words}`, { env })).toMatchObject({ exitCode: 0, stderr });
});

describe("the commands", () => {
  test("are off unless asked for, and work below another word", async () => {
    expect((await writer({}, { writeConfig: false })("config set region a")).error).toMatch("unknown command");
    const ship = writer({}, { under: "self" });
    await ship("self config set region a");
    expect(ship.file()).toBe("region: a\n");
  });

  test("work beside a root's arguments, argument files and flags of the same names", async () => {
    const { dir, file } = writer();
    const flags = { project: flag.string({ required: true }) };
    const args = { paths: arg.string({ multiple: true }) };
    const lint = withBatteries(command({ name: "lint", parsing: { argFiles: true }, flags, args, run() {} }), {
      writeConfig: true,
    });
    await checkDefinition(lint);
    await runCommand(lint, ["config", "set", "project", "@me/web", "--project"], { cwd: dir });
    expect(file(".lint.yaml")).toBe('project: "@me/web"\n');
  });

  test.each([
    [{}, () => discover({ name: "app", formats: [tomlFormat] }), ".config/app/config.toml"],
    [{ discover: false, userFile: "~/.apprc" }, () => tomlFile("~/.apprc", { optional: true }), ".apprc"],
  ])("can be mounted without batteries: %j", async (files, config, path) => {
    const { dir, file } = writer();
    const commands = (root) => ({
      config: command({ commands: writeCommands(root, { formats: [tomlFormat], ...files }) }),
    });
    const app = command({ name: "app", flags: { port: flag.int() }, config, commands });
    const { stderr } = await runCommand(app, ["config", "set", "port", "1"], { env: { HOME: dir } });
    expect([stderr, file(path)]).toEqual(["", "port = 1\n"]);
  });
});

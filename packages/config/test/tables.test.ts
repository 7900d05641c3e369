import { fromMap } from "@bunting/config";
import { fromHcl } from "@bunting/config-hcl";
import { configCommand } from "@bunting/config-inspect";
import { fromJson } from "@bunting/config-json";
import { fromToml } from "@bunting/config-toml";
import { fromYaml } from "@bunting/config-yaml";
import { type ConfigResolver, command, flag, lazy } from "@bunting/core";
import { runCommand } from "@bunting/testing";
import { describe, expect, test } from "vitest";
import { read } from "./support.js";

// Whose a table is, when one flag's name starts another's.

const env = { env: flag.map(), envFile: flag.string() };
const log = { log: flag.boolean(), logLevel: flag.string() };

async function inspect(name: string, config: ConfigResolver, flags: Parameters<typeof read>[1]) {
  const root = command({ flags, config: () => config, commands: { config: configCommand() }, run() {} });
  return JSON.parse((await runCommand(root, ["config", name, "--json"])).stdout);
}

describe.each([
  ["YAML", fromYaml, (table: string, key: string, value: string) => `${table}:\n  ${key}: ${value}`],
  ["JSON", fromJson, (table: string, key: string, value: string) => `{"${table}": {\n"${key}": ${value}}}`],
  ["TOML", fromToml, (table: string, key: string, value: string) => `[${table}]\n${key} = ${value}`],
  ["HCL", fromHcl, (table: string, key: string, value: string) => `${table} {\n${key} = ${value}\n}`],
])("%s", (name, from, write) => {
  test.each([
    ["env", "FILE", env, { env: { FILE: "x" }, envFile: undefined }],
    ["log", "level", log, { log: false, logLevel: "x" }],
  ])("%s: { %s } sets one flag", async (table, key, flags, values) => {
    const config = from(write(table, key, '"x"'));
    expect(await read(config, flags)).toMatchObject({ flags: values, stderr: "" });
    expect(await inspect("check", config, flags)).toMatchObject({ problems: [], warnings: [] });
    const explained = await inspect("explain", config, flags);
    expect([explained.problems, JSON.stringify(explained.settings).match(/"x"/g)]).toEqual([[], ['"x"']]);
  });

  test("a table that names no flag is still an error", async () => {
    expect((await read(from(write("log", "colour", '"x"')), log)).error).toContain("(a table) for --log");
  });

  test.skipIf(name === "TOML")("a map's entry with no value is left out, with a warning", async () => {
    const config = from(write("env", "a-b", name === "YAML" ? "" : "null"), { name: "f" });
    const { flags, stderr } = await read(config, env);
    expect(flags.env).toEqual({});
    expect(stderr).toMatch(/^warning: f:2:\d: the entry "a-b" of --env has no value .* write "" /);
    for (const each of ["check", "explain"])
      expect(await inspect(each, config, env)).toMatchObject({ problems: [], warnings: [{ origin: { line: 2 } }] });
  });
});

test.each([
  [{ env: { file: "x" }, envFile: "y" }, "y"],
  [{ "env.file": "y", env: { file: "x" } }, "y"],
  [{ serve: { env: { file: "x" } } }, undefined],
  [{ "serve.env": { file: "x" }, env_file: "y" }, "y"],
])("beside a map, %j gives --env-file %j", async (data, envFile) => {
  const { flags, stderr } = await read(fromMap(data), env, { argv: ["serve"] });
  expect([flags, stderr]).toEqual([{ env: { file: "x" }, envFile }, ""]);
});

test("a map in a group holds only data too, unless config cannot set it", async () => {
  const flags = (config: boolean) => ({ db: flag.group({ env: flag.map({ config }), envFile: flag.string() }) });
  const data = fromMap({ db: { env: { file: "x" } } });
  expect((await read(data, flags(true))).flags.db).toEqual({ env: { file: "x" }, envFile: undefined });
  expect((await read(data, flags(false))).flags.db).toEqual({ env: {}, envFile: "x" });
});

test("a longer flag's table hides no value of the shorter one", async () => {
  for (const data of [
    { log: true, serve: { log: { level: "x" } } },
    { log: true, LOG: { level: "x" } },
  ]) {
    expect((await read(fromMap(data), log, { argv: ["serve"] })).flags).toEqual({ log: true, logLevel: "x" });
  }
});

test("the longer flag may be another command's", async () => {
  const serve = lazy(async () => command({ flags: { logLevel: flag.string() }, run() {} }));
  const config = () => fromMap({ log: { level: "x" } });
  const root = command({ flags: { log: flag.boolean() }, config, commands: { serve }, run() {} });
  expect(await runCommand(root, [])).toMatchObject({ exitCode: 0, stderr: "" });
});

test("an empty entry is not named in a secret, nor reported in a map that is not used", async () => {
  const config = fromYaml("env: { a: on, hunter2 }");
  const secret = await read(config, { env: flag.map({ secret: true }) });
  expect([secret.flags.env, secret.stderr]).toEqual([{ a: "on" }, expect.stringContaining(" an entry of --env has")]);
  expect((await read(config, env, { argv: ["--env=b=1"] })).stderr).toBe("");
});

test("fromMap takes data whose type is an interface", async () => {
  interface Db {
    host?: string;
  }
  interface Config {
    db: Db;
    replicas: Db[];
    since: Date | null;
  }
  const config: Config = { db: { host: "h" }, replicas: [], since: null };
  expect((await read(fromMap(config), { dbHost: flag.string() })).flags).toEqual({ dbHost: "h" });
});

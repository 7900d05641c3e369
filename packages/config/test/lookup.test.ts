import { atKey, configFile, formatFor, fromMap } from "@bunting/config";
import { dotenvFormat, fromDotenv } from "@bunting/config-env";
import { fromJson, jsonFile, jsonFormat } from "@bunting/config-json";
import { yamlFormat } from "@bunting/config-yaml";
import { flag } from "@bunting/core";
import { describe, expect, test } from "vitest";
import { folder } from "../../../test/support/project.js";
import { read } from "./support.js";

const port = { port: flag.int() };

describe("keys", () => {
  test.each([{ db: { host: "h" } }, { "db.host": "h" }, { "db-host": "h" }, { DB_HOST: "h" }, { dbHost: "h" }])(
    "%j sets --db-host",
    async (data) => {
      const { flags, stderr } = await read(fromMap(data), { db: flag.group({ host: flag.string() }) });
      expect([flags, stderr]).toEqual([{ db: { host: "h" } }, ""]);
    },
  );

  test("two spellings that disagree are an error with both lines", async () => {
    const flags = { dbHost: flag.string() };
    const { error } = await read(fromJson('{"dbHost": "a",\n"db_host": "b"}', { name: "f" }), flags);
    expect(error).toBe('f:2:1: "db_host" and "dbHost" at f:1:2 are one setting with two values; keep one');
    expect((await read(fromMap({ dbHost: "a", db_host: "a" }), flags)).flags).toEqual({ dbHost: "a" });
  });

  test("a command's section beats the top, for that command alone", async () => {
    const config = fromMap({ port: 1, serve: { port: 2 } });
    expect((await read(config, port, { argv: ["serve"] })).flags.port).toBe(2);
    expect((await read(config, port)).flags.port).toBe(1);
  });

  test("false, 0 and empty text are values, and null is absent", async () => {
    const flags = {
      a: flag.boolean({ default: true }),
      b: flag.int({ default: 1 }),
      c: flag.string({ default: "x" }),
      d: flag.string({ default: "x" }),
    };
    const config = fromMap({ a: false, b: 0, c: "", d: null });
    expect((await read(config, flags)).flags).toEqual({ a: false, b: 0, c: "", d: "x" });
  });

  test("__proto__ is an ordinary key of a map", async () => {
    const { flags } = await read(fromJson('{"labels": {"__proto__": "x"}}'), { labels: flag.map() });
    expect(Object.entries(flags.labels as object)).toEqual([["__proto__", "x"]]);
  });

  test("data that holds itself is refused under a declared key", async () => {
    const data: Record<string, never> = {};
    Object.assign(data, { port: data });
    expect((await read(fromMap(data), port)).error).toContain("an object that holds itself");
  });
});

describe("priority", () => {
  test("the environment beats the file", async () => {
    expect((await read(fromMap({ port: 2 }), port, { env: { APP_PORT: "1" } })).flags.port).toBe(1);
  });

  test("a required flag may be given only in the file", async () => {
    expect((await read(fromMap({ port: 2 }), { port: flag.int({ required: true }) })).flags.port).toBe(2);
  });

  test("a boolean variable is read strictly", async () => {
    const debug = (APP_DEBUG: string) => read(fromMap({}), { debug: flag.boolean() }, { env: { APP_DEBUG } });
    expect((await debug("1")).flags.debug).toBe(true);
    expect((await debug("maybe")).error).toContain("APP_DEBUG");
  });
});

describe("files", () => {
  const formats = [yamlFormat, jsonFormat, dotenvFormat];

  test.each([
    ["a/app.json", "JSON"],
    ["APP.YML", "YAML"],
    [".app.json", "JSON"],
    [".env", ".env"],
    ["C:\\app\\.env.local", ".env"],
    ["prod.env", ".env"],
    [".env.json", "JSON"],
    ["/dev/fd/63", "YAML"],
    ["conf.d/.apprc", "YAML"],
    ["app.ini", undefined],
    [".app.ini", undefined],
  ])("the format for %s is %s", (path, name) => {
    expect(formatFor(path, formats)?.name).toBe(name);
  });

  test.each([
    ["missing.yaml", "missing.yaml: no such config file"],
    ["dir", "dir: cannot read the config file: it is a directory"],
    ["a.ini", "a.ini: the extension names no known config format; expected one of .yaml, .yml, .json, .jsonc, .env"],
    ["list.json", "list.json:1:1: invalid JSON: expected keys with values at the top, not a list"],
  ])("%s is an error, also when no flag needs it", async (path, error) => {
    const cwd = folder({ "dir/x": "", "a.ini": "", "list.json": "[]" });
    expect(await read(configFile(path, { formats }), {}, { cwd })).toMatchObject({ exitCode: 2, error });
  });

  test("no path, or an optional file that is missing, gives no values; a malformed one still fails", async () => {
    const cwd = folder({ "bad.json": "{" });
    const exitCode = async (path?: string) =>
      (await read(configFile(path, { formats, optional: true }), port, { cwd })).exitCode;
    expect([await exitCode(), await exitCode("none.json"), await exitCode("bad.json")]).toEqual([0, 0, 2]);
  });

  test("~ is the home folder, and a relative path starts from the file", async () => {
    const HOME = folder({ "conf/a.json": '{"out": "../build"}' });
    const { flags } = await read(jsonFile("~/conf/a.json"), { out: flag.path() }, { env: { HOME } });
    expect(flags.out).toBe(`${HOME}/build`);
  });
});

describe("atKey", () => {
  test("reads another key, which is then not unknown", async () => {
    const file = fromJson('{"pool": {\n"maxIdle": 3}, "ports": 4}');
    const flags = {
      idle: flag.int({ sources: [atKey("pool.max-idle", file)] }),
      port: flag.int({ sources: [atKey("absent", file), atKey("ports", file)] }),
    };
    expect(await read(file, flags)).toMatchObject({
      flags: { idle: 3, port: 4 },
      origins: { idle: { line: 2 } },
      stderr: "",
    });
  });

  test("reads a variable of a .env file", async () => {
    const url = flag.string({ sources: [atKey("DATABASE_URL", fromDotenv("DATABASE_URL=a\nAPP_URL=b"))] });
    expect((await read(fromMap({}), { url })).flags.url).toBe("a");
  });
});

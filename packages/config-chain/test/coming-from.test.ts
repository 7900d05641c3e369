import { configFile, fromMap } from "@bunting/config";
import { type DiscoverOptions, discover } from "@bunting/config-chain";
import { jsonFormat } from "@bunting/config-json";
import { yamlFormat } from "@bunting/config-yaml";
import { type ConfigResolver, flag } from "@bunting/core";
import { cosmiconfig } from "cosmiconfig";
import { describe, expect, test } from "vitest";
import yargs from "yargs";
import { folder } from "../../../test/support/project.js";
import { read } from "../../config/test/support.js";
import { deployTool } from "./deploy.js";

// The pairs of docs/config-files.md, each run on the real library and on Bunting.

const formats = [jsonFormat, yamlFormat];
const flags = { retries: flag.int(), region: flag.string() };
const SETTINGS = { retries: 3, region: "eu" };
const [JSON_TEXT, YAML_TEXT] = [JSON.stringify(SETTINGS), "retries: 3\nregion: eu\n"];

const ours = async (config: ConfigResolver, cwd: string) => (await read(config, flags, { cwd })).flags;
const found = (options: Partial<DiscoverOptions>, cwd: string) =>
  ours(discover({ name: "app", formats, home: cwd, systemDir: cwd, ...options }), cwd);

describe("cosmiconfig", () => {
  const USUAL = { files: [".apprc", ".apprc.json", ".apprc.yaml"], packageKey: "app" };
  async function both(files: Record<string, string>, theirOptions = {}, ourOptions: object = USUAL) {
    const stopDir = folder({ "web/package.json": '{ "name": "web" }', ...files });
    const explorer = cosmiconfig("app", { searchStrategy: "global", stopDir, ...theirOptions });
    return [(await explorer.search(`${stopDir}/web`))?.config, await found(ourOptions, `${stopDir}/web`)];
  }

  test.each([
    [".apprc", JSON_TEXT],
    [".apprc", YAML_TEXT],
    [".apprc.json", JSON_TEXT],
    [".apprc.yaml", YAML_TEXT],
    ["package.json", `{ "app": ${JSON_TEXT} }`],
  ])("search finds %s above the working folder", async (name, text) => {
    expect(await both({ [name]: text })).toEqual([SETTINGS, SETTINGS]);
  });

  test("searchPlaces", async () => {
    const names = [".config/app.yaml", "app.json"];
    const files = { ".config/app.yaml": YAML_TEXT, "app.json": '{ "retries": 9 }' };
    expect(await both(files, { searchPlaces: names }, { files: names })).toEqual([SETTINGS, SETTINGS]);
  });

  test("packageProp", async () => {
    const files = { "package.json": `{ "configs": { "app": ${JSON_TEXT} } }` };
    const key = "configs.app";
    expect(await both(files, { packageProp: key }, { packageKey: key })).toEqual([SETTINGS, SETTINGS]);
  });

  test("load, and $import", async () => {
    const child = (key: string) => `${key}: [a.json, b.json]\nretries: 3`;
    const bases = { "a.json": '{ "region": "us", "retries": 1 }', "b.json": '{ "region": "eu" }' };
    const cwd = folder({ ...bases, "theirs.yaml": child("$import"), "ours.yaml": child("extends") });
    expect((await cosmiconfig("app").load(`${cwd}/theirs.yaml`))?.config).toEqual(SETTINGS);
    expect(await ours(configFile("ours.yaml", { formats, extends: true }), cwd)).toEqual(SETTINGS);
  });

  test("differs in preferring package.json", async () => {
    const files = { "package.json": '{ "app": { "retries": 1 } }', ".apprc": "retries: 2" };
    expect(await both(files)).toEqual([{ retries: 1 }, { retries: 2 }]);
  });
});

describe("yargs", () => {
  const theirs = (parser) => {
    const { retries, region } = parser.parseSync();
    return { retries, region };
  };

  test("config, with a file that extends another", async () => {
    const files = { "repo/a.json": '{ "extends": "./b.json", "retries": 3 }', "repo/b.json": '{ "region": "eu" }' };
    const ship = deployTool(files, { extends: true });
    const path = `${ship.dir}/repo/a.json`;
    expect(theirs(yargs(["--config", path]).config())).toMatchObject({ retries: 3 });
    expect(theirs(yargs([]).config({ extends: path }))).toEqual(SETTINGS);
    expect((await ship(`--config ${path}`)).flags).toMatchObject(SETTINGS);
  });

  test("config, with an object", async () => {
    expect([theirs(yargs([]).config(SETTINGS)), await ours(fromMap(SETTINGS), folder())]).toEqual([SETTINGS, SETTINGS]);
  });

  test("pkgConf, which differs in stopping at the nearest package.json", async () => {
    const dir = folder({ "package.json": `{ "app": ${JSON_TEXT} }`, "src/.keep": "", "web/package.json": "{}" });
    const both = async (cwd: string) => [
      theirs(yargs([]).pkgConf("app", cwd)),
      await found({ packageKey: "app" }, cwd),
    ];
    expect(await both(`${dir}/src`)).toEqual([SETTINGS, SETTINGS]);
    expect(await both(`${dir}/web`)).toEqual([{}, SETTINGS]);
  });
});

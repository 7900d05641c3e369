import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { Ajv } from "ajv";
import { parse as parseToml } from "smol-toml";
import { expect, test } from "vitest";
import { parse as parseYaml } from "yaml";
import { folder } from "../../../test/support/project.js";
import { demo, json, runTally } from "./tally.js";

const example = (name) => readFileSync(join(demo, "examples", name), "utf8");
const files = Object.fromEntries([..."abcdefg"].map((name) => [`src/${name}.txt`, name]));

test.each(readdirSync(join(demo, "examples")))(
  "%s works by --config and by discovery, and passes config check",
  async (name) => {
    expect(await json(folder({ ...files, [name]: example(name) }), `top src --config ${name}`)).toHaveLength(5);
    const cwd = folder({ ...files, [`.${name}`]: example(name) });
    expect(await json(cwd, "top src")).toHaveLength(5);
    expect((await runTally(cwd, "config check")).exitCode).toBe(0);
  },
);

test("the schema accepts the examples, and refuses a wrong type", async () => {
  const isValid = new Ajv({ strict: false }).compile(JSON.parse((await runTally(folder(), "config schema")).stdout));
  const documents = [
    JSON.parse(example("tally.json")),
    parseYaml(example("tally.yaml")),
    parseToml(example("tally.toml")),
  ];
  expect([...documents, { top: { limit: "many" } }].map((each) => isValid(each))).toEqual([true, true, true, false]);
});

test("config explain shows every layer", async () => {
  const cwd = folder({
    ".env": "TALLY_SORT=files\nTALLY_EXT=md\n",
    ".tally.yaml": "ext: css\ncount:\n  sort: bytes\n",
    ".config/tally/config.toml": 'sort = "lines"\n',
  });
  const { stdout } = await runTally(cwd, "--ext ts config explain count", { env: { TALLY_SORT: "extension" } });
  expect(stdout.slice(0, stdout.indexOf("Looked for")).replaceAll(cwd, "~")).toMatchInlineSnapshot(`
    "Settings of "tally count"

    Setting     Value      Source
    ext         ["ts"]     flag --ext
                ├ ["md"]   ./.env:2 (overridden)
                └ ["css"]  ./.tally.yaml:1 (overridden)
    exclude     []
    progress    true       default
    config-url  (not set)
    config      (not set)
    profile     (not set)
    sort        extension  env TALLY_SORT
                ├ files    ./.env:1 (overridden)
                ├ bytes    ./.tally.yaml:3 (overridden)
                ├ lines    ~/.config/tally/config.toml:1 (overridden)
                └ lines    default (overridden)
    format      table      default

    "
  `);
});

test("config explain shows a key of package.json, the file that it extends and the profile that it picks", async () => {
  const tally = { extends: "../tally.yaml", profile: "ci", top: { by: "lines" }, profiles: { ci: { limit: 3 } } };
  const home = folder({ "tally.yaml": example("tally.yaml"), "web/package.json": JSON.stringify({ tally }, null, 2) });
  const { stdout } = await runTally(join(home, "web"), "config explain top", { env: { HOME: home } });
  expect(stdout.replaceAll(home, "~")).toMatchInlineSnapshot(`
    "Settings of "tally top"
    Profile: ci, picked by ./package.json:4 (tally)

    Setting     Value                         Source
    ext         []
    exclude     ["dist","coverage",".turbo"]  ~/tally.yaml:2
    progress    false                         ~/tally.yaml:14 (profiles.ci)
                └ true                        default (overridden)
    config-url  (not set)
    config      (not set)
    profile     (not set)
    limit       3                             ./package.json:10 (tally.profiles.ci)
                ├ 5                           ~/tally.yaml:7 (overridden)
                └ 10                          default (overridden)
    by          lines                         ./package.json:6 (tally)
                └ bytes                       default (overridden)
    format      json                          ~/tally.yaml:15 (profiles.ci)
                └ table                       default (overridden)

    Looked for:
      found    ./package.json (key tally)
      found    ~/tally.yaml (extended by ./package.json:3)
      missing  ./.env, .tally.{yaml,yml,json,jsonc,toml,hcl}
      missing  ~/.config/tally/config.{yaml,yml,json,jsonc,toml,hcl}
      missing  /etc/tally/config.{yaml,yml,json,jsonc,toml,hcl}
    "
  `);
});

test("bad settings are listed together, each with its place", async () => {
  const cwd = folder({ "tally.json": '{\n  "limit": 0,\n  "fromat": "json"\n}' });
  const result = await runTally(cwd, "top --config tally.json --bye lines nowhere", {
    env: { TALLY_PROGRESS: "maybe" },
  });
  expect(result).toMatchObject({ exitCode: 2, stdout: "" });
  expect(result.stderr).toMatchInlineSnapshot(`
    "warning: tally.json:3:3: unknown key "fromat"; did you mean "format"?
    error: unknown flag --bye; did you mean --by?
    error: environment variable TALLY_PROGRESS: invalid value "maybe" for --progress: expected true or false (or yes, no, on, off, 1, 0)
    error: tally.json:2:3: invalid value "0" for --limit: out of range; expected an integer of at least 1
    error: invalid value "nowhere" for <dirs>: it does not exist; expected an existing directory

    Run "tally top --help" for usage.
    "
  `);
});

test("--config-url", async () => {
  const server = createServer((_request, response) => response.end(example("tally.yaml"))).listen(0, "127.0.0.1");
  await once(server, "listening");
  const url = `http://127.0.0.1:${server.address().port}/tally.yaml`;
  expect(await json(folder(files), `top --config-url ${url}`).finally(() => server.close())).toHaveLength(5);
});

test("config set changes one word of a commented file, and explain shows that line", async () => {
  const path = ".config/tally/config.yaml";
  const cwd = folder({ [path]: example("tally.yaml").replace("sort: bytes", "sort: files") });
  expect(await runTally(cwd, "config set count.sort bytes")).toMatchObject({ exitCode: 0, stderr: "" });
  expect(readFileSync(join(cwd, path), "utf8")).toBe(example("tally.yaml"));
  expect((await runTally(cwd, "config explain count")).stdout).toMatch(/^sort +bytes +.*config\.yaml:5$/m);
});

import { existsSync } from "node:fs";
import { join } from "node:path";
import { type BatteriesOptions, command, flag, withBatteries } from "@bunting/cli";
import { jsFile } from "@bunting/config-js";
import { jsonFile } from "@bunting/config-json";
import { runCommand } from "@bunting/testing";
import { expect, test } from "vitest";
import { folder } from "../../../test/support/project.js";

const holding = (...names: string[]) =>
  JSON.stringify({ profiles: Object.fromEntries(names.map((name) => [name, { port: 1 }])) });
const FILES = {
  ".app.json": holding("staging", "production"),
  "home/.config/app/config.json": holding("mine", "staging"),
  "other.json": holding("elsewhere"),
};

async function offered(line: string, cwd: string, own = {}, options: BatteriesOptions = {}, env = {}) {
  const root = command({
    name: "app",
    envPrefix: "APP",
    flags: { port: flag.int({ required: true }) },
    commands: { serve: command({ run() {} }) },
    ...own,
  });
  const { stdout } = await runCommand(
    withBatteries(root, { profiles: true, ...options }),
    ["completion", "__complete", "--exchange=1"],
    { cwd, env: { HOME: join(cwd, "home"), BUNTING_WORDS: line.replaceAll(" ", "\n"), ...env } },
  );
  return [...stdout.matchAll(/^word\t(.*)/gm)].map(([, word]) => word);
}

test.each([
  ["--profile ", {}, ["staging", "production", "mine"]],
  ["--profile=p", {}, ["production"]],
  ["serve --profile m", {}, ["mine"]],
  ["config explain --profile m", {}, ["mine"]],
  ["--config other.json --profile ", {}, ["elsewhere"]],
  ["--profile ", { APP_CONFIG: "other.json" }, ["elsewhere"]],
  ["--profile m", { APP_PROFILE: "unknown" }, ["mine"]],
  ["--config missing.json --profile ", {}, []],
])("Tab after %j, with the variables %j, offers %j", async (line, env, names) => {
  expect(await offered(line, folder(FILES), {}, {}, env)).toEqual(names);
});

test("with no config file there is nothing to offer", async () => {
  expect(await offered("--profile ", folder())).toEqual([]);
});

test("a faulty file does not hide the profiles of the others", async () => {
  expect(await offered("--profile ", folder({ ...FILES, ".app.json": "{" }))).toEqual(["mine", "staging"]);
});

test("the program's own sources count, and see what has been typed", async () => {
  const own = { flags: { from: flag.string() }, config: ({ flags }) => jsonFile(flags.from) };
  expect(await offered("--from other.json --profile ", folder(FILES), own, { discover: false })).toEqual(["elsewhere"]);
});

test("a JavaScript file is not run", async () => {
  const code = `import { writeFileSync } from "node:fs";
    writeFileSync(new URL("ran", import.meta.url), "");
    export default ${holding("coded")};`;
  const cwd = folder({ ...FILES, "app.mjs": code });
  const names = await offered("--profile ", cwd, { config: () => jsFile("app.mjs") });
  expect(names).toEqual(["staging", "production", "mine"]);
  expect(existsSync(join(cwd, "ran"))).toBe(false);
});

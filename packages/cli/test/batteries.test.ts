import { readdirSync } from "node:fs";
import { join } from "node:path";
import * as cli from "@bunting/cli";
import { fromMap } from "@bunting/config";
import { dotenvFormat } from "@bunting/config-env";
import { jsonFormat } from "@bunting/config-json";
import { tomlFormat } from "@bunting/config-toml";
import { yamlFormat } from "@bunting/config-yaml";
import * as core from "@bunting/core";
import { checkDefinition, runCommand } from "@bunting/testing";
import { describe, expect, test } from "vitest";
import { folder, project, repo } from "../../../test/support/project.js";
import { COMPILERS, compile } from "../../../test/support/typescript.js";

const { command, flag, helpData, lazy, withBatteries } = cli;
const print = ({ flags, stdout }) => stdout.write(`${flags.a} ${flags.b}`);
const app = (options = {}) =>
  command({
    name: "bunting-test",
    envPrefix: "APP",
    flags: { a: flag.string(), b: flag.string() },
    run: print,
    ...options,
  });
const runIn = (files, root, argv = [], env = {}) => {
  const cwd = folder(files);
  return runCommand(root, argv, { cwd, env: { HOME: cwd, ...env } });
};
const names = async (root) => {
  const { commands, flags } = await helpData(root);
  return [...commands.map(({ name }) => name), ...flags.filter(({ name }) => name === "config").map(() => "--config")];
};

test("it re-exports core, and has a subpath for each add-on", async () => {
  expect({ ...cli }).toEqual({ ...core, withBatteries });
  const addOns = readdirSync(join(repo, "packages")).filter(
    (name) => !["core", "cli", "lexer", "build"].includes(name),
  );
  for (const name of addOns) {
    const [direct, through] = await Promise.all(
      [`${name}/dist/index.js`, `cli/dist/${name}.js`].map((path) => import(join(repo, "packages", path))),
    );
    expect({ ...through }, name).toEqual({ ...direct });
  }
});

describe("config files", () => {
  const texts = { YAML: "a: x", JSON: '{ "a": "x" }', TOML: 'a = "x"' };
  test.each(
    [yamlFormat, jsonFormat, tomlFormat].flatMap(({ name, extensions }) =>
      extensions.map((extension) => [extension, name]),
    ),
  )("a .%s file is found, and its errors name %s", async (extension, name) => {
    const file = `.bunting-test.${extension}`;
    expect((await runIn({ [file]: texts[name] }, withBatteries(app()))).stdout).toBe("x undefined");
    expect((await runIn({ [file]: "a = {: [" }, withBatteries(app()))).stderr).toContain(`invalid ${name}`);
  });

  const files = {
    ".bunting-test.yaml": "a: found\nb: found",
    "given.json": '{ "b": "given" }',
    plain: "b: plain",
    "x.env": "B=env",
  };

  test("none is needed, but one that is named must exist", async () => {
    expect(await runIn({}, withBatteries(app()))).toMatchObject({ exitCode: 0, stderr: "" });
    expect(await runIn({}, withBatteries(app()), ["--config", "missing.yaml"])).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining("missing.yaml"),
    });
  });

  test("--config replaces discovery, and a file with no extension is YAML", async () => {
    expect((await runIn(files, withBatteries(app()), ["--config", "given.json"])).stdout).toBe("undefined given");
    expect((await runIn(files, withBatteries(app()), [], { APP_CONFIG: "plain" })).stdout).toBe("undefined plain");
  });

  test("the root's own hook ranks first", async () => {
    const root = withBatteries(app({ config: () => fromMap({ b: "own" }) }));
    expect((await runIn(files, root)).stdout).toBe("found own");
    expect((await runIn(files, root, ["--config", "given.json"])).stdout).toBe("undefined own");
  });

  test("formats adds more, and discovery can be changed or turned off", async () => {
    expect((await runIn(files, withBatteries(app(), { formats: [dotenvFormat] }), ["--config", "x.env"])).stdout).toBe(
      "undefined env",
    );
    expect((await runIn(files, withBatteries(app(), { discover: false }))).stdout).toBe("undefined undefined");
    expect(
      (await runIn(files, withBatteries(app({ name: "other" }), { discover: { name: "bunting-test" } }))).stdout,
    ).toBe("found found");
  });

  test("one program finds each run's own files", async () => {
    const root = withBatteries(app());
    expect([(await runIn(files, root)).stdout, (await runIn({}, root)).stdout]).toEqual([
      "found found",
      "undefined undefined",
    ]);
  });
});

test.each([
  [["config", "explain"], "from-file"],
  [["config", "schema"], '"properties"'],
  [["completion", "bash"], "COMPREPLY"],
  [["completion", "zsh"], "#compdef"],
  [["completion", "fish"], "commandline"],
  [["completion", "powershell"], "Register-ArgumentCompleter"],
  [["completion", "nushell"], "completions.external.completer"],
  [["completion", "--help"], "~/.bashrc"],
  [["docs"], "# bunting-test"],
  [["docs", "--format", "man"], ".TH"],
])("%j works, with a required flag missing", async (argv, text) => {
  const root = withBatteries(app({ flags: { a: flag.string(), need: flag.string({ required: true }) } }));
  expect(await runIn({ ".bunting-test.yaml": "a: from-file" }, root, argv)).toMatchObject({
    exitCode: 0,
    stdout: expect.stringContaining(text),
  });
});

test.each([
  ["nothing", {}, {}, ["config", "completion", "docs", "--config"]],
  ["parts that are off", {}, { configFlag: false, configCommand: false, completion: false, docs: false }, []],
  ["a command's name", { commands: () => ({ docs: command({}) }) }, {}, ["docs", "config", "completion", "--config"]],
  [
    "an alias",
    { commands: { manual: lazy(() => command({}), { aliases: ["docs"] }) } },
    {},
    ["manual", "config", "completion", "--config"],
  ],
  ["a group's name", { flags: { config: flag.group({ x: flag.int() }) } }, {}, ["completion", "docs"]],
])("it skips %s", async (_name, definition, options, expected) => {
  const root = withBatteries(app(definition), options);
  expect(await names(root)).toEqual(expected);
  await checkDefinition(root);
});

test("a --config of the author's own is left to the author", async () => {
  const root = withBatteries(
    app({ flags: { config: flag.int() }, run: ({ flags, stdout }) => stdout.write(`${flags.config + 1}`) }),
  );
  expect((await runIn({}, root, ["--config", "1"])).stdout).toBe("2");
});

test("so is a lazy subcommand's, and the program's files are still found", async () => {
  const run = ({ flags, stdout }) => stdout.write(`${flags.config + 1} ${flags.a}`);
  const root = withBatteries(app({ commands: { x: lazy(() => command({ flags: { config: flag.int() }, run })) } }));
  const files = { ".bunting-test.yaml": "a: found" };
  expect((await runIn(files, root, ["x", "--config", "1"])).stdout).toBe("2 found");
  expect((await runIn(files, root, ["x"], { APP_CONFIG: "1" })).stdout).toBe("2 found");
  await checkDefinition(root);
});

test("the stubs say what the commands say", async () => {
  const { commands } = await helpData(withBatteries(app()), [], { deep: true });
  expect(commands.map(({ description }) => description)).toEqual(commands.map(({ help }) => help.description));
});

test.each(COMPILERS)("the root's types pass through, on %s", async (compiler) => {
  const dir = project({
    "app.ts": `import { command, flag, main, withBatteries } from "@bunting/cli";
      export const root = withBatteries(command({ flags: { port: flag.int({ default: 1 }) }, before: () => ({ db: "x" }) }));
      export const child = command({ parent: root, run: ({ flags, context }) => flags.port.toFixed() + context.db.trim() });
      // @ts-expect-error
      command({ parent: root, run: ({ flags }) => flags.prot });
      // @ts-expect-error
      withBatteries(command({})).withCommands({ child });
      await main(root.withCommands({ child }));`,
  });
  expect(await compile(dir, compiler)).toMatchObject({ stdout: "", exitCode: 0 });
});

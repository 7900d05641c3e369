import { expect, test } from "vitest";
import { nodeLoading } from "./support/loaded.js";
import { node } from "./support/process.js";
import { folder, project } from "./support/project.js";

// Start-up time follows from how many files a run loads and how large they are, so both are pinned.

const program = (from, wrap = "") => `
  import { command, flag, main, ${wrap} } from "${from}";
  const flags = { port: flag.int({ default: 1 }), wait: flag.duration({ default: "1s" }), dir: flag.path({ exists: true, default: "." }) };
  const serve = command({ flags, before: () => ({}), after() {}, run: ({ flags }) => console.log(flags.port) });
  await main(${wrap}(command({ name: "bunting-test", version: "1", envPrefix: "APP", commands: { serve } })));`;
const dir = project({ "core.js": program("@bunting/core"), "cli.js": program("@bunting/cli", "withBatteries") });
const CLI = ["cli/index.js", "core/index.js"];

test.concurrent.each([
  ["a plain run", "core.js serve --port 2", {}, ["core/index.js"], 32_000],
  ["help", "core.js serve --help", {}, ["core/index.js", "core/render.js"], 53_000],
  ["an error", "core.js serve --prot", {}, ["core/index.js", "core/report.js"], 52_000],
  ["batteries, with no config file", "cli.js serve", {}, [...CLI, "config-chain/index.js"], 37_000],
  ["batteries' help", "cli.js --help", {}, [...CLI, "core/render.js"], 56_500],
  [
    "batteries, with a JSON file",
    "cli.js serve",
    { ".bunting-test.json": '{ "port": 2 }' },
    [
      ...CLI,
      "config-chain/index.js",
      "config-chain/found.js",
      "config/index.js",
      "config-json/index.js",
      "config-json/parse.js",
      "core/ask.js",
    ],
    70_000,
  ],
])("%s loads only what it needs", async (_name, line, files, expected, mostBytes) => {
  const [script, ...words] = line.split(" ");
  const cwd = folder(files);
  const { loaded, bytes } = await nodeLoading([`${dir}/${script}`, ...words], { cwd, env: { HOME: cwd } });
  expect(loaded).toEqual(expected.sort());
  expect(bytes).toBeLessThan(mostBytes);
});

test("a plain run makes Node load none of its own modules, such as those behind the standard streams", async () => {
  const cwd = project({
    "app.js": `import { command, main } from "@bunting/core";
      const known = process.moduleLoadList.length;
      await main(command({ name: "app", run() {} }));
      const added = process.moduleLoadList.slice(known);
      console.log(added);`,
  });
  expect((await node(["app.js"], { cwd })).stdout).toBe("[]\n");
});

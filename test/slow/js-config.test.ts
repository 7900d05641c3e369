// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are the texts of programs
import { cpSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { type Ended, exec } from "../support/process.js";
import { folder, repo } from "../support/project.js";
import { launcher } from "../support/runtimes.js";
import { describeOnWindows, openWindows } from "../support/wine.js";

const JITI = realpathSync(join(repo, "packages/config-js/node_modules/jiti"));

/** Loads each file that it is given, changes it, and loads it again. */
const PROGRAM = `
  import { readFileSync, writeFileSync } from "node:fs";
  import { jsFile } from "@bunting/config-js";
  import { command, flag, run } from "@bunting/core";

  async function load(path) {
    const seen = { stderr: "" };
    globalThis.runs = 0;
    const root = command({
      name: "app",
      flags: { port: flag.int(), testInclude: flag.string({ multiple: true }) },
      config: () => jsFile(path),
      run: ({ flags }) => void Object.assign(seen, flags),
    });
    const { exitCode } = await run(root, [], { stderr: { write: (text) => (seen.stderr += text) } });
    return { ...seen, exitCode, runs: globalThis.runs };
  }
  const results = {};
  for (const path of process.argv.slice(2)) {
    const first = await load(path);
    writeFileSync(path, readFileSync(path, "utf8").replace("8001", "8002"));
    results[path] = [first, await load(path)];
  }
  console.log(JSON.stringify(results));`;

const COUNT = "globalThis.runs++;\n";
const TYPED = `${COUNT}const port: number = 8001;\n`;
const TEST_RUNNER = `import { defineConfig, Reporter } from "./plugin.mts";
  ${TYPED}interface Alias { find: RegExp; replacement: string }
  const alias: Alias[] = [{ find: /^@\\//, replacement: "./src/" }];
  export default defineConfig(async () => ({
    port,
    plugins: [{ name: "stub", transform: (code: string) => code.replace(/x/g, "y") }, new Reporter()],
    resolve: { alias },
    test: { include: ["src/**/*.test.ts"], reporters: [new Reporter()], server: { deps: { inline: [/^lit/] } } },
  }));`;

/** What loads a file: any runtime, one that strips types, or only one that compiles as `jiti` and Bun do. */
type Needs = "nothing" | "stripping" | "compiling";

const GOOD: Record<string, [Needs, string]> = {
  "module/a.js": ["nothing", `${COUNT}export default { port: await 8001 };`],
  "module/a.cjs": ["nothing", `${COUNT}module.exports = () => ({ port: 8001 });`],
  "commonjs/a.js": ["nothing", `${COUNT}module.exports = { port: 8001 };`],
  "commonjs/a.mjs": ["nothing", `${COUNT}export default async () => ({ port: 8001 });`],
  "commonjs/built.js": ["nothing", `${COUNT}exports.__esModule = true; exports.default = { port: 8001 };`],
  "module/a b#c%20d/é #%.mjs": ["nothing", `${COUNT}export default { port: 8001 };`],
  "module/a b#c%20d/é #%.ts": ["stripping", `${TYPED}export default { port };`],
  "module/runner.config.ts": ["stripping", TEST_RUNNER],
  "module/a.cts": ["stripping", `${TYPED}module.exports = { port };`],
  "commonjs/a.mts": ["stripping", `${TYPED}export default { port: await port };`],
  "commonjs/a.ts": ["stripping", `${TYPED}module.exports = { port };`],
  "commonjs/export.ts": ["compiling", `${TYPED}export default { port };`],
  "module/enum.ts": ["compiling", `${COUNT}enum Port { Web = 8001 }\nexport default { port: Port.Web };`],
  "module/enum.cts": ["compiling", `${COUNT}enum Port { Web = 8001 }\nmodule.exports = { port: Port.Web };`],
  "module/bare.ts": [
    "compiling",
    `import { zero, Port } from "./base";\n${TYPED}export default { port: (port + zero) as Port };`,
  ],
};

const BAD: Record<string, [Needs, string, RegExp, runs: number]> = {
  "module/throws.js": [
    "nothing",
    `${COUNT}throw new Error("no port");`,
    /throws\.js:2: the config file failed: no port/,
    1,
  ],
  "module/throws.cjs": ["nothing", `${COUNT}\nthrow new Error("no port");`, /throws\.cjs:3: .*no port/, 1],
  "module/text.js": ["nothing", `${COUNT}throw "no port";`, /text\.js: .*no port/, 1],
  "module/rejects.js": [
    "nothing",
    `${COUNT}export default async () => {\nthrow new Error("no port") };`,
    /rejects\.js:3: .*no port/,
    1,
  ],
  "module/syntax.js": [
    "nothing",
    `${COUNT}export default { token: "hunter2" port };`,
    /syntax\.js(:2)?: syntax error: /,
    0,
  ],
  "module/syntax.cjs": [
    "nothing",
    `${COUNT}module.exports = { token: "hunter2" port };`,
    /syntax\.cjs(:2)?: syntax error: /,
    0,
  ],
  "module/named.js": ["nothing", `${COUNT}export const port = 1;`, /named\.js: it has no default export/, 1],
  "module/list.js": ["nothing", `${COUNT}export default [];`, /list\.js: its default export is a list/, 1],
  "module/void.js": ["nothing", `${COUNT}export default () => {};`, /void\.js: its function gave undefined/, 1],
  "module/missing.cjs": ["nothing", `${COUNT}require("./absent.cjs");`, /missing\.cjs(:2)?: .*absent\.cjs/, 1],
  "module/throws.ts": ["stripping", `${TYPED}throw new Error("no port");`, /throws\.ts:3: .*no port/, 1],
  "module/named.ts": ["stripping", `${TYPED}export { port };`, /named\.ts: it has no default export/, 1],
  "module/syntax.ts": [
    "stripping",
    `${TYPED}export default { token: "hunter2" port };`,
    /syntax\.ts:3: syntax error: /,
    0,
  ],
  // The error is one that would call for `jiti`, had it come before the file began.
  "module/late.ts": ["stripping", `${TYPED}await import("./absent" + port);`, /late\.ts(:3)?: .*absent/, 1],
};

const CASES = { ...GOOD, ...BAD };
const FILES = {
  "app.mjs": PROGRAM,
  "package.json": JSON.stringify({ dependencies: { "@bunting/core": "*", "@bunting/config-js": "*" } }),
  "module/package.json": '{ "type": "module" }',
  "commonjs/package.json": '{ "type": "commonjs" }',
  "module/base.ts": "export type Port = number; export const zero = 0;",
  "module/plugin.mts": `export const defineConfig = <T,>(config: T): T => config;
    export class Reporter { self = this; get context(): never { throw new Error("not started"); } }`,
  ...Object.fromEntries(Object.entries(CASES).map(([path, [, text]]) => [path, text])),
};

/** Tests what a run of the program printed. `lacks` is what the runtime cannot do. */
function judge(start: () => Promise<Ended>, lacks: Needs[], skipped: string[] = []) {
  let results: Record<string, Record<string, unknown>[]>;
  beforeAll(async () => {
    const { stdout, stderr } = await start();
    expect(stderr).toBe("");
    results = JSON.parse(stdout);
  }, 600_000);

  test.each(Object.keys(CASES).filter((path) => !skipped.includes(path)))("%s", (path) => {
    const [needs, , message, runs] = CASES[path];
    const [first, second] = results[path];
    if (lacks.includes(needs)) {
      expect(first).toEqual({ exitCode: 2, runs: 0, stderr: expect.stringContaining('install the package "jiti"') });
    } else if (message) {
      expect(first).toEqual({ exitCode: 2, runs, stderr: expect.stringMatching(message) });
      expect(first.stderr).not.toMatch(/hunter2|bunting[=/]|\n\s+at /);
    } else {
      expect(first).toMatchObject({ exitCode: 0, runs: 1, port: 8001, stderr: "" });
      expect(second).toMatchObject({ exitCode: 0, runs: 1, port: 8002, stderr: "" });
      if (path.includes("runner")) expect(first.testInclude).toEqual(["src/**/*.test.ts"]);
    }
  });
}

describe.each([
  ["this Node", undefined, process.features.typescript ? ["compiling"] : ["stripping", "compiling"]],
  ["this Node", "node_modules", []],
  ["Node 24", undefined, ["compiling"]],
  ["Node 24", "node_modules", []],
  ["Bun", undefined, []],
  ["Deno", undefined, []],
])("%s, with jiti in %s", (name, home, lacks) => {
  const start = async () => {
    const cwd = folder(FILES);
    // Copies, since a link would lead to the workspace's own `jiti`.
    for (const each of ["core", "config", "config-js"])
      for (const part of ["package.json", "dist"])
        cpSync(join(repo, "packages", each, part), join(cwd, "node_modules/@bunting", each, part), { recursive: true });
    if (home) cpSync(JITI, join(cwd, home, "jiti"), { recursive: true });
    const [program, ...words] = name === "this Node" ? [process.execPath] : await launcher(name);
    return exec(program, [...words, "app.mjs", ...Object.keys(CASES)], {
      cwd,
      env: { HOME: cwd, NO_COLOR: "1" },
      timeout: 300_000,
    });
  };
  // Deno's own rule is that an import has its extension.
  judge(start, lacks, name === "Deno" ? ["module/bare.ts"] : []);
});

describeOnWindows("Windows Node 20, with jiti in the project alone", () => {
  judge(async () => {
    const { "app.mjs": program, ...files } = FILES;
    const windows = await openWindows({
      "C:/tool/app.mjs": program,
      ...Object.fromEntries(Object.entries(files).map(([path, text]) => [`C:/my work/${path}`, text])),
    });
    cpSync(JITI, windows.local("C:/my work/node_modules/jiti"), { recursive: true });
    const words = ["C:\\tool\\app.mjs", ...Object.keys(CASES)];
    return (await windows.run({ all: { words, cwd: "C:\\my work" } })).all;
  }, []);
});

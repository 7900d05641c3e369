import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { build, buildAlone, filesIn, installed } from "../support/build.js";
import { node } from "../support/process.js";
import { folder } from "../support/project.js";

// Each program is run from its source, and then built and moved, on a first run and from the cache. All must agree.

const ESM = { "package.json": '{ "name": "app", "version": "1.2.3", "type": "module" }' };
const READ = `import fs, { readFileSync } from "node:fs"; import path, { dirname, join } from "node:path";
  import { fileURLToPath, pathToFileURL } from "node:url"; import { createRequire } from "node:module";
  const show = (file) => console.log(readFileSync(file, "utf8"));`;
const READS = `${READ}
  const here = dirname(fileURLToPath(import.meta.url));
  const NAME = "b.txt";
  const { dirname: folder } = import.meta;
  show(new URL("../package.json", import.meta.url));
  show(join(here, "..", "data", "a.txt"));
  show(path.resolve(import.meta.dirname, "../data", NAME));
  show(\`\${here}/../data/ü #.txt\`);
  show(folder + "/../data/d.txt");
  show(new URL(import.meta.resolve("../data/e.txt")));
  for (const name of fs.readdirSync(join(here, "templates"))) show(join(here, "templates", name));
  for (const name of ["x"]) show(new URL(\`../pages/\${name}.md\`, import.meta.url));
  const require = createRequire(import.meta.url);
  console.log(require("../package.json").version, createRequire(import.meta.url)("./old.cjs"));
  show(require.resolve("../data/f.json"));`;
const DATA = {
  ...Object.fromEntries(
    ["a.txt", "b.txt", "ü #.txt", "d.txt", "e.txt", "f.json"].map((name) => [`data/${name}`, name]),
  ),
  "src/templates/one": "1",
  "src/templates/two": "2",
  "pages/x.md": "x",
  "src/old.cjs": "module.exports = 7;",
};

const PROGRAMS: Record<string, [exitCode: number, files: Record<string, string>]> = {
  "top-level await, order and live bindings across lazy files": [
    0,
    {
      "src/main.js": `import "./setup.js"; import { count, bump, Shape } from "./shared.js";
      process.nextTick(() => console.log("tick")); Promise.resolve().then(() => console.log("job"));
      for await (const n of [1]) console.log(n, count);
      const [a, b] = await Promise.all([import("./a.js"), import("./b.js")]);
      bump(); a.look(); b.bump(); a.look();
      console.log(a === await import("./a.js"), Object.keys(a).includes("EOL"), a.Shape.name, Shape.name, a.default.name, b.own);
      for (const _ of [1, 2]) await import("./throws.js").catch((error) => console.log(error.message));
      if (process.env.NEVER) await import("./never.js");`,
      "src/setup.js": 'globalThis.ready = "set up"; console.log("é 😀", String.raw`ü`);',
      "src/shared.js": `console.log(globalThis.ready); export class Shape {}
      export let count = await new Promise((done) => setTimeout(done, 5, 1)), last, pair;
      export function bump() { for (last of [count++]) [pair] = [last]; return count = count * 10; }`,
      "src/a.js": `import "./first.js"; import "./both.js"; import { count, last, pair } from "./shared.js";
      export * from "node:os"; export { sep } from "node:path"; export class Shape {}
      export const look = () => console.log(count, last, pair); export default function named() {}`,
      "src/b.js": `import "./both.js"; import * as shared from "./shared.js";
      export let own = 0; export function bump() { own++; shared.bump(); }`,
      "src/first.js": 'globalThis.first = "first";',
      "src/both.js": 'console.log("both");',
      "src/throws.js": 'console.log("once"); throw new Error("no");',
      "src/never.js": 'console.log("evaluated");',
    },
  ],
  "top-level await beside a circle and a sibling": [
    0,
    {
      "src/main.js": 'import "./a.js"; import "./sibling.js"; console.log((await import("./later.js")).b);',
      "src/a.js": 'import "./slow.js"; import "./b.js"; export function a() { return 1; } console.log("a");',
      "src/b.js": 'import { a } from "./a.js"; export const b = a(); console.log("b");',
      "src/slow.js": 'await new Promise((done) => setTimeout(done, 5)); console.log("slow");',
      "src/sibling.js": 'console.log("sibling");',
      "src/later.js": 'export { b } from "./b.js";',
    },
  ],
  "a sibling runs while a module awaits": [
    0,
    {
      "src/main.js": 'import "./waits.js"; import "./frees.js"; console.log((await import("./later.js")).value);',
      "src/waits.js": 'await new Promise((done) => { globalThis.free = done; }); console.log("freed"); // end',
      "src/frees.js": 'console.log("frees"); globalThis.free();',
      "src/later.js": 'import "./loops.js"; import "./plain.js"; export const value = await 1;',
      "src/loops.js": 'for await (const n of [1]) console.log("loop", n); export {}',
      "src/plain.js": 'console.log("plain");',
    },
  ],
  "UMD files, and other ways to require": [
    0,
    {
      "src/main.js": 'import umd from "umd"; console.log(umd);',
      ...installed("umd", {
        "index.js": `(function (factory) {
          if (typeof module === "object") factory(require, exports);
          else define(["require", "exports", "./a"], factory);
        })(function (require, exports) {
          exports.all = [require("./a"), (function (require) { return require("./own"); })(String)];
        });`,
        "a.js": '(function (require) { module.exports = [require("./b"), module.require("./c")]; })(require);',
        "b.js": `function inner(__dirname) { return __dirname; }
          module.exports = [inner(1), require("fs").readFileSync(__dirname + "/b.txt", "utf8")];`,
        "b.txt": "b",
        "c.js": 'module.exports = require("path").basename(module.filename);',
      }),
    },
  ],
  "a CommonJS file that threw, one that is missing, and one with no exports": [
    0,
    {
      "package.json": "{}",
      "src/main.js": `for (const _ of [1, 2]) try { console.log(require("./bad.js")); } catch (error) { console.log(error.message); }
      try { require("./local.js"); /* bunting-ignore */ } catch (error) { console.log(error.code); }
      require("./old.js"); console.log(require.main.filename === __filename, module.filename === __filename);`,
      "src/bad.js": 'exports.half = 1; throw new Error("bad");',
      "src/old.js": "for (i = 0; i < 2; i++) console.log(i);",
    },
  ],
  "an ES module has no require": [
    0,
    {
      "src/main.js": `${READ} console.log(typeof require, typeof require !== "undefined" && require.main === module);`,
    },
  ],
  "a location that is chosen or assigned": [
    0,
    {
      "src/main.js": `${READ} import "./chosen.js"; import "./assigned.js"; import { tmpdir } from "node:os";
      for (const root of [undefined, tmpdir()]) console.log(fs.existsSync(join(root ?? import.meta.dirname, "a.txt")));
      for (const base of [undefined, "file:///none/"]) console.log(fs.existsSync(new URL("a.txt", base ?? import.meta.url)));
      let folder = dirname(import.meta.dirname);
      show(join(folder, "src/a.txt")); folder = "/none"; console.log(join(folder, "src/a.txt"));`,
      "src/chosen.js": `${READ} const here = import.meta.url ? dirname(fileURLToPath(import.meta.url)) : "";
      show(join(here, "b.txt"));`,
      "src/assigned.js": `${READ} let own; try { own = fileURLToPath(import.meta.url); } catch { own = "."; }
      show(path.resolve(own, "../c.txt"));`,
      ...Object.fromEntries(["a", "b", "c"].map((name) => [`src/${name}.txt`, name])),
    },
  ],
  "a circle of lazy modules": [
    0,
    {
      "src/main.js": 'console.log((await import("./a.js")).a(), (await import("./b.js")).b);',
      "src/a.js": 'import { b } from "./b.js"; export function name() { return "a"; } export const a = () => b;',
      "src/b.js": 'import { name } from "./a.js"; export const b = name() + "b";',
    },
  ],
  "CommonJS dependencies": [
    0,
    {
      "src/main.js": `import dep, { named } from "dep"; import compiled from "compiled"; import json from "./a.json" with { type: "json" };
      console.log(dep, named, compiled, json, typeof __dirname, await dep.hidden());`,
      "src/a.json": "[1]",
      ...installed(
        "dep",
        {
          "index.js": `var fs = require("fs"), path = require("path");
        exports.named = fs.readFileSync(path.join(__dirname, "words.txt"), "utf8");
        exports.version = require("./package.json").version;
        exports.isThis = this === exports;
        exports.old = require("./old.js");
        exports.hidden = () => new Function("name", "return import(name)")("node:path").then((it) => it.sep);
        try { require("absent"); } catch (error) { exports.absent = error.code; }
        if (exports) return;`,
          "words.txt": "words",
          "old.js": `#!/usr/bin/env node
            leaked = (function () { return this; })() === globalThis;
            module.exports = [require.main === module, !module.parent, leaked, globalThis.leaked];`,
        },
        { optionalDependencies: { absent: "1" } },
      ),
      ...installed("compiled", {
        "index.js": 'Object.defineProperty(exports, "__esModule", { value: true }); exports.default = 1;',
      }),
    },
  ],
  "a CommonJS entry": [
    0,
    {
      "package.json": '{ "version": "4.5.6" }',
      "src/main.js": `const { readFileSync } = require("node:fs");
      console.log(require.main === module, !module.parent, __filename === process.argv[1]);
      console.log(readFileSync(require("node:path").join(__dirname, "../package.json"), "utf8"));`,
    },
  ],
  "files beside the entry": [0, { ...DATA, "src/main.js": READS }],
  "files beside a lazy module": [0, { ...DATA, "src/main.js": 'await import("./reads.js");', "src/reads.js": READS }],
  "a test for being the entry": [
    0,
    {
      "src/main.js": `${READ} import "./other.js"; console.log(import.meta.url === pathToFileURL(process.argv[1]).href);`,
      "src/other.js": `${READ} console.log(fileURLToPath(import.meta.url) === process.argv[1], !!import.meta.main);`,
    },
  ],
  "an await that never ends": [13, { "src/main.js": 'console.log("waiting"); await new Promise(() => {});' }],
  "an exit during an await": [0, { "src/main.js": 'console.log("bye"); await new Promise(() => process.exit());' }],
  "a throw at the top level is no mere rejection": [
    1,
    {
      "src/main.js": 'process.on("unhandledRejection", () => {}); console.log(await 1); throw new Error("top");',
    },
  ],
};

test.each(Object.entries(PROGRAMS))("%s", async (_, [exitCode, files]) => {
  const cwd = folder({ ...ESM, ...files });
  const { stdout, ...source } = await node([join(cwd, "src/main.js")]);
  expect(source).toMatchObject({ exitCode });
  expect(stdout).not.toBe("");
  const [alone, HOME] = [await buildAlone(cwd, "src/main.js"), folder()];
  for (const run of ["first", "cached"]) {
    const built = await node([join(alone, "main.js")], { env: { HOME } });
    expect(built, run).toMatchObject({ exitCode, stdout, ...(exitCode === 0 && { stderr: "" }) });
  }
});

test("beside other code it is an ES module, which knows whether it is the entry", async () => {
  const cwd = folder({ ...ESM, "main.ts": "console.log(import.meta.main, import.meta.url);", "dist/library.js": "" });
  await build(cwd, "main.ts");
  expect(filesIn(join(cwd, "dist"))).not.toContain("package.json");
  const { href } = pathToFileURL(join(cwd, "dist/main.js"));
  expect(await node(["dist/main.js"], { cwd })).toMatchObject({ stdout: `true ${href}\n`, stderr: "" });
  expect(await node(["-e", 'import("./dist/main.js")'], { cwd })).toMatchObject({ stdout: `false ${href}\n` });
});

test("externals are loaded at run time, and a lazy module's only with it", async () => {
  const cwd = folder({
    ...ESM,
    "main.ts": `import old from "@old/one/deep.js"; import own from "./own.js"; import alias from "~/alias.js";
      console.log(old, own, alias, (await import(/* bunting-ignore */ process.argv[2])).sep);
      console.log((await import("./later.js")).value);`,
    "later.ts": 'export { value } from "modern";',
    "own.js": "export default import.meta.url.slice(-7);",
    "lib/alias.ts": 'export default "alias";',
    "tsconfig.json": '{ "compilerOptions": { "paths": { "~/*": ["./lib/*"] } } }',
    ...installed("@old/one", { "deep.js": 'module.exports = "old";', "binding.gyp": "" }),
    ...installed(
      "modern",
      { "index.js": 'export const value = await "modern"; console.log("now");' },
      { type: "module" },
    ),
  });
  const built = await build(cwd, "main.ts", "--external", "@old/*,modern", "--external", "./own.js");
  expect(built).toMatchObject({ exitCode: 0, stderr: "" });
  const { stdout } = await node(["dist/main.js", "node:path"], { cwd });
  expect(stdout).toBe("old /own.js alias /\nnow\nmodern\n");
});

test("an uncaught error shows its own line, and where it is in the source", async () => {
  const cwd = folder({
    ...ESM,
    "main.ts": 'import fail from "dep";\n\ntype A = 1;\nfail();',
    ...installed("dep", { "index.js": '\nmodule.exports = function fail() {\n  throw new Error("deep");\n};' }),
  });
  const { stderr } = await node([join(await buildAlone(cwd, "main.ts"), "main.js")]);
  expect(stderr).toMatch(/throw new Error\("deep"\);\n.*\^/);
  expect(stderr).toMatch(/at fail \(node_modules\/dep\/index\.js:3:\d+\)\n +at .*main\.ts:4:1/);
});

test("a dependency that searches upward finds its own package.json", async () => {
  const search = `const { existsSync, readFileSync } = require("fs"), { dirname } = require("path");
    const find = (dir) => (existsSync(dir + "/package.json") ? dir : find(dirname(dir)));
    console.log(JSON.parse(readFileSync(find(__dirname) + "/package.json")).name);`;
  const cwd = folder({ ...ESM, "main.js": 'import "dep/lib/a.js";', ...installed("dep", { "lib/a.js": search }) });
  expect((await build(cwd, "main.js")).stderr).toMatch(/^warning: node_modules\/dep\/lib\/a\.js:3: .*--external dep/);
  expect((await node(["dist/main.js"], { cwd })).stdout).toBe("dep\n");
});

test("syntax that Node 20 lacks is compiled", async () => {
  const cwd = folder({
    "main.mts": "enum Word { done }\nawait using it = { async [Symbol.asyncDispose]() { console.log(Word[0]); } };",
  });
  expect(await node([join(await buildAlone(cwd, "main.mts"), "main.js")])).toMatchObject({
    stdout: "done\n",
    stderr: "",
  });
});

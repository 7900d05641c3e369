import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { build, contentsOf, filesIn, installed } from "../support/build.js";
import { exec, node } from "../support/process.js";
import { folder, project, repo } from "../support/project.js";

test("all that cannot be bundled is named at once, with its line and the way out", async () => {
  const cwd = folder({
    "package.json": '{ "type": "module" }',
    "main.ts": [
      'import "gyp"; import "picks"; import "napi"; import "loose"; import "./own.cjs"; import { join } from "node:path";',
      'import "absent";',
      "await import(`./commands/${process.argv[2]}.js`);",
      "await import(process.argv[3]);",
      'await import("maybe");',
      "use(join(import.meta.dirname, process.argv[4]));",
      'use(new URL("./gone.txt", import.meta.url));',
      'new Worker(new URL("./worker.js", import.meta.url));',
      'use(import.meta.resolve("loose"));',
      "// bunting-ignore",
      "await import(process.argv[5]);",
    ].join("\n"),
    "worker.js": "",
    "own.cjs": 'require("./own.node");',
    "own.node": "\0",
    ...installed("gyp", { "index.js": "", "binding.gyp": "" }),
    ...installed("picks", { "index.js": "" }, { optionalDependencies: { "@picks/linux-x64": "1" } }),
    ...installed("napi", { "index.js": '\nmodule.exports = require("napi-linux");' }),
    ...installed("napi-linux", { "a.node": "\0" }, { main: "a.node" }),
    ...installed("loose", {
      "index.js":
        'exports.a = function () { return arguments.callee; };\nmodule.exports = require("./" + process.arch);',
    }),
  });
  const { exitCode, stderr } = await build(cwd, "main.ts");
  expect(stderr).toMatchInlineSnapshot(`
    "warning: main.ts:4: the name of this import is computed, so it cannot be bundled; write an import("./name.js") for each, or mark it /* bunting-ignore */ if it loads a file from elsewhere
    warning: main.ts:5: cannot find "maybe", so it is looked for at run time; install it, or build with --external maybe, and list it under "dependencies"
    warning: main.ts:6: the build cannot tell which files this reads beside the module; name the file or folder in place, as in new URL("./data/", import.meta.url)
    warning: main.ts:7: gone.txt is not there, so it is not shipped; make it before the build, or keep it outside the program
    warning: main.ts:8: worker.js is shipped as it is, without what it imports; if it has imports, build it first as a program
    warning: main.ts:9: "loose" is looked for at run time, where it may not be; build with --external loose, and list it under "dependencies"
    warning: node_modules/loose/index.js:1: arguments.callee throws in the strict code of a bundle; build with --external loose, and list it under "dependencies"
    warning: node_modules/loose/index.js:2: the name of this import is computed, so it cannot be bundled; build with --external loose, and list it under "dependencies"
    error: main.ts:1: "gyp" is a native module, which cannot be bundled; build with --external gyp, and list it under "dependencies"
    error: main.ts:1: "picks" is a native module, which cannot be bundled; build with --external picks, and list it under "dependencies"
    error: main.ts:2: cannot find "absent"; install it, or build with --external absent, and list it under "dependencies"
    error: main.ts:3: the name of this import is computed, so it cannot be bundled; write an import("./name.js") for each, or mark it /* bunting-ignore */ if it loads a file from elsewhere
    error: node_modules/napi/index.js:2: "napi-linux" is a native module, which cannot be bundled; build with --external napi, and list it under "dependencies"
    error: own.cjs:1: "./own.node" is a native module, which cannot be bundled; build with --external ./own.node, and publish that file too
    error: the build failed, and any earlier output is as it was
    "
  `);
  expect([exitCode, existsSync(join(cwd, "dist"))]).toEqual([1, false]);
});

test.each([
  [
    "a missing export",
    { "main.js": '\nimport { b } from "./a.js"; b();', "a.js": "export const a = 1;" },
    /main\.js:2: .*"b"/,
  ],
  ["bad JSON", { "main.js": 'import a from "./a.json"; a();', "a.json": "{\n,}" }, /a\.json:2: /],
  [
    "code that is not strict",
    { "main.js": 'require("old");', ...installed("old", { "index.js": "\nwith (Math) exports.a = PI;" }) },
    /old\/index\.js:2: syntax error: .*--external old/,
  ],
])("%s fails the build with its line", async (_, files, pattern) => {
  expect(await build(folder(files), "main.js")).toMatchObject({ exitCode: 1, stderr: expect.stringMatching(pattern) });
});

test("the same input gives the same bytes from any folder, with licences and no path of this machine", async () => {
  const files = {
    "src/main.ts": `import { command, main, withBatteries } from "@bunting/cli"; import "bare";
      await main(withBatteries(command({ name: "app", description: String(new URL("./a.txt", import.meta.url).protocol) })));`,
    "src/a.txt": "a",
    ...installed("bare", { "index.js": "console.log(1);" }, { license: "ISC" }),
  };
  const [one, two] = [project(), project()];
  for (const root of [one, join(two, "deeper/down")]) {
    for (const [name, content] of Object.entries({ "package.json": '{ "type": "module" }', ...files })) {
      mkdirSync(join(root, name, ".."), { recursive: true });
      writeFileSync(join(root, name), content);
    }
  }
  await build(one, "src/main.ts");
  await build("/", join(two, "deeper/down/src/main.ts"), "--out", join(two, "out"));
  const contents = contentsOf(join(one, "dist"));
  expect(contentsOf(join(two, "out"))).toEqual(contents);
  expect(Object.keys(contents).filter((name) => [one, repo].some((path) => contents[name].includes(path)))).toEqual([]);
  const [, notices] = Object.entries(contents).find(([name]) => name.endsWith("NOTICES.txt"));
  expect(notices).toMatch(/@bunting\/core .*\(MIT\)/);
  expect(notices).toContain("bare 1.0.0 (ISC)");
  // What a package has inlined comes with it.
  expect(notices).toMatch(/\nyaml 2.*\n\nCopyright Eemeli Aro/);
});

test("what may be secret is shipped only from a line that says so", async () => {
  const key = ["-----BEGIN", `PRIVATE KEY-----\\n${"A".repeat(40)}`].join(" ");
  const cwd = folder({
    "main.mjs": [
      'use(new URL(".env", import.meta.url)); // bunting-ignore',
      'use(new URL(".git", import.meta.url), new URL(".git/config", import.meta.url));',
      'use(new URL("data/", import.meta.url));',
      'use(new URL("node_modules", import.meta.url));',
      'use(new URL("starter/", import.meta.url)); /* bunting-ship */ import "dep";',
    ].join("\n"),
    ...Object.fromEntries([".env", ".git/config", "data/.env.local", "data/.npmrc"].map((name) => [name, "hunter2"])),
    "data/account.json": `{ "note": "hunter2", "private_key": "${key}" }`,
    "data/.env.example": "",
    "starter/.env": "",
    ...installed("dep", { "index.js": 'use(__dirname + "/.env");', ".env": "" }),
  });
  symlinkSync("../.env", join(cwd, "data/link"));
  const { stdout, stderr } = await build(cwd, "main.mjs");
  expect(stdout).toBe("Shipped data/.env.example\nShipped files of dep\nShipped starter/.env\nBuilt dist/main.js\n");
  expect(stderr.match(/\d: \S+(?= may hold secrets.*bunting-ship| is never shipped)/g)).toEqual([
    ...["2: .git", "2: .git/config", "3: data/.env.local", "3: data/.npmrc", "3: data/account.json", "3: data/link"],
    "4: node_modules",
  ]);
  expect(Object.values(contentsOf(join(cwd, "dist"))).join()).not.toContain("hunter2");
});

test.each([
  ["a require that is handed on", 'require("./lazy.js")(require);', /main\.js:1: this `require` is handed on/],
  ["a path below a file", 'use(__dirname + "/lazy.js/a");', /main\.js:1: lazy\.js\/a is not there/],
  ["a search upward", 'let at = __dirname;\nwhile (!has(at)) at = require("path").dirname(at);', /cannot tell which/],
])("%s is a warning", async (_, code, pattern) => {
  const built = await build(folder({ "main.js": code, "lazy.js": "" }), "main.js");
  expect(built).toMatchObject({ exitCode: 0, stderr: expect.stringMatching(pattern) });
});

test("a rebuild removes only its own files, and programs share a folder", async () => {
  const cwd = folder({ "a.js": "console.log(1);", "b.js": "console.log('b');", "dist/notes.txt": "mine" });
  const dist = join(cwd, "dist");
  await build(cwd, "a.js");
  await build(cwd, "b.js");
  const changed = filesIn(dist).find((name) => /^a-.*entry\.mjs$/.test(name));
  writeFileSync(join(dist, changed), "changed");
  writeFileSync(join(dist, changed, "../added.txt"), "added");
  const count = filesIn(dist).length;
  writeFileSync(join(cwd, "a.js"), "console.log(2);");
  expect(await build(cwd, "a.js")).toMatchObject({ exitCode: 0 });
  expect(contentsOf(dist)).toMatchObject({
    "notes.txt": "mine",
    [changed]: "changed",
    [join(changed, "../added.txt")]: "added",
  });
  expect(filesIn(dist)).toHaveLength(count + 1);
  expect([(await node([join(dist, "a.js")])).stdout, (await node([join(dist, "b.js")])).stdout]).toEqual([
    "2\n",
    "b\n",
  ]);
});

test.each([
  ["another tool's file", { "dist/main.js": "theirs" }, "dist", /dist\/main\.js: a build did not write this/],
  ["the source itself", {}, ".", /main\.js: a build did not write this/],
  ["a folder", { "dist/main.js/a": "" }, "dist", /dist\/main\.js: a build did not write this/],
  ["a file with the record's name", { "dist/.main.bunting.json": "{}" }, "dist", /bunting\.json: a build did not/],
  ["a file in the folder's place", { dist: "" }, "dist", /dist/],
])("it does not overwrite %s", async (_, files, out, pattern) => {
  const cwd = folder({ "main.js": "console.log(1);", ...files });
  const before = contentsOf(cwd);
  const { exitCode, stderr } = await build(cwd, "main.js", "--out", out);
  expect([exitCode > 0, stderr]).toEqual([true, expect.stringMatching(pattern)]);
  expect(contentsOf(cwd)).toEqual(before);
});

test("it neither writes through a link nor replaces a package.json", async () => {
  const cwd = folder({ "main.js": "console.log(1);", theirs: "theirs", "out/package.json": '{ "type": "module" }' });
  mkdirSync(join(cwd, "dist"));
  symlinkSync("../theirs", join(cwd, "dist/main.js"));
  expect(await build(cwd, "main.js")).toMatchObject({ exitCode: 1 });
  expect(await build(cwd, "main.js", "--out", "out")).toMatchObject({ exitCode: 0 });
  expect(contentsOf(cwd)).toMatchObject({ theirs: "theirs", "out/package.json": '{ "type": "module" }' });
});

test("a write that fails half way leaves the last output", async () => {
  const cwd = folder({ "main.mjs": "console.log(1);", big: "x".repeat(300_000) });
  await build(cwd, "main.mjs");
  const before = contentsOf(join(cwd, "dist"));
  writeFileSync(join(cwd, "main.mjs"), 'use(new URL("./big", import.meta.url));');
  const words = [process.execPath, join(repo, "packages/build/dist/bunting.js"), "build", "main.mjs"];
  const failed = await exec("bash", ["-c", 'ulimit -f 100; exec "$@"', "-", ...words], { cwd });
  expect(failed).toMatchObject({ exitCode: 1, stderr: expect.stringContaining("cannot write there: EFBIG") });
  expect(contentsOf(join(cwd, "dist"))).toEqual(before);
});

test.each([
  ["#!/usr/bin/env -S node --", "#!/usr/bin/env -S node --"],
  ["#!/usr/bin/env -S node --import tsx", "#!/usr/bin/env node"],
])("the first line %s becomes %s", async (given, expected) => {
  const cwd = folder({ "main.ts": `${given}\r\nconsole.log(1);` });
  await build(cwd, "main.ts");
  expect(readFileSync(join(cwd, "dist/main.js"), "utf8").split("\n")[0]).toBe(expected);
  expect((await exec(join(cwd, "dist/main.js"), [])).stdout).toBe("1\n");
});

test("of 1,000 lazy commands, a run loads one", async () => {
  const names = Array.from({ length: 1000 }, (_, index) => `c${index}`);
  const source = (name) =>
    `import { command } from "@bunting/core"; console.log("${name}"); export default command({ run() {} });`;
  const stubs = names.map((name) => `${name}: lazy(() => import("./${name}/index.js"), { description: "A" })`);
  const cwd = project({
    ...Object.fromEntries(names.map((name) => [`${name}/index.js`, source(name)])),
    "main.js": `import { command, lazy, main } from "@bunting/core"; await main(command({ commands: { ${stubs} } }));`,
  });
  const HOME = folder();
  await build(cwd, "main.js");
  expect(await node(["dist/main.js", "c777"], { cwd, env: { HOME } })).toMatchObject({ stdout: "c777\n", exitCode: 0 });
  expect(filesIn(HOME)).toHaveLength(2);
});

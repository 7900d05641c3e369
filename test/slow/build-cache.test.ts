import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { build, buildAlone, contentsOf, filesIn } from "../support/build.js";
import { exec, node, start } from "../support/process.js";
import { folder } from "../support/project.js";
import { runtime } from "../support/runtimes.js";

// The program says whether V8 took its cache, by a spy that is loaded ahead of it.
const SPY = `const vm = require("node:vm");
  vm.Script = class extends vm.Script {
    constructor(...input) {
      super(...input);
      console.log({ undefined: "compiled", true: "rejected", false: "cached" }[this.cachedDataRejected]);
    }
  };`;
const source = (word: string) => `console.log("${word}");
  if (process.argv[2] === "stay") setInterval(() => console.log("tick"), 100);`;
const spy = join(folder({ "spy.cjs": SPY }), "spy.cjs");
const NOBODY = 65534;
const isRoot = process.geteuid() === 0;

let program: string;
beforeAll(async () => {
  program = join(await buildAlone(folder({ "main.js": source("one") }), "main.js"), "main.js");
});

async function run(HOME: string, { env = {}, words = [], file = program, binary = process.execPath, ...options } = {}) {
  const ended = await exec(binary, ["--require", spy, file, ...words], { env: { HOME, ...env }, ...options });
  expect(ended).toMatchObject({ exitCode: 0, stderr: "" });
  return ended.stdout.trim().replace("\n", " ");
}

/** A home in which the program has run once. */
async function warmed(options = {}) {
  const home = folder();
  expect(await run(home, options)).toBe("compiled one");
  return { home, cache: join(home, filesIn(home)[0]) };
}

test("it is private, and is written again only for a new kind of run", async () => {
  const { home, cache } = await warmed();
  const modes = [cache, dirname(cache), dirname(dirname(cache))].map((path) => fs.statSync(path).mode & 0o777);
  expect(modes).toEqual([0o600, 0o700, 0o700]);
  const isWritten = async (...words: string[]) => {
    const before = fs.statSync(cache).ino;
    expect(await run(home, { words })).toBe("cached one");
    return fs.statSync(cache).ino !== before;
  };
  const written = [];
  for (const word of ["a", "--help", "--help", "__complete", "__complete", "b"]) written.push(await isWritten(word));
  expect(written).toEqual([false, true, false, true, false, false]);
});

const flipped = (share: number) => (bytes: Buffer) => {
  bytes[Math.floor(bytes.length * share)] ^= 1;
  return bytes;
};
test.each<[string, (bytes: Buffer) => Buffer]>([
  ["empty", () => Buffer.alloc(0)],
  ["cut short", (bytes) => bytes.subarray(0, -200)],
  ["too long", (bytes) => Buffer.concat([bytes, Buffer.alloc(2)])],
  ["all zeros", (bytes) => bytes.fill(0)],
  ...[0, 0.2, 0.5, 0.9].map((share) => [`damaged at ${share}`, flipped(share)]),
])("one that is %s never reaches V8, and is replaced", async (_, damage) => {
  const { home, cache } = await warmed();
  fs.writeFileSync(cache, damage(fs.readFileSync(cache)));
  expect([await run(home), await run(home)]).toEqual(["compiled one", "cached one"]);
});

test("code that is edited in place, to the same length, is not run from the old cache", async () => {
  const copy = folder();
  fs.cpSync(dirname(program), copy, { recursive: true });
  const file = join(copy, "main.js");
  const { home } = await warmed({ file });
  const code = join(
    copy,
    filesIn(copy).find((name) => name.endsWith("entry.mjs")),
  );
  fs.writeFileSync(code, fs.readFileSync(code, "utf8").replace('"one"', '"two"'));
  expect([await run(home, { file }), await run(home, { file })]).toEqual(["compiled two", "cached two"]);
});

test("each Node and each set of options has its own, and another's is not used", async () => {
  const { home, cache } = await warmed();
  const others = [{ binary: await runtime("Node 24") }, { env: { NODE_OPTIONS: "--max-old-space-size=200" } }];
  for (const options of others) {
    expect([await run(home, options), await run(home, options)]).toEqual(["compiled one", "cached one"]);
  }
  expect(await run(home)).toBe("cached one");
  for (const other of filesIn(home)
    .map((name) => join(home, name))
    .filter((path) => path !== cache)) {
    fs.copyFileSync(other, cache);
    expect(await run(home)).toBe("compiled one");
  }
});

describe.each([
  ["file", 0],
  ["folder", 1],
  ["folder of all programs", 2],
])("a %s", (_, level) => {
  const pathOf = (cache: string) => join(cache, ...Array(level).fill(".."));
  const expectUnused = async (spoil: (path: string) => void) => {
    const { home, cache } = await warmed();
    const { ino } = fs.statSync(cache);
    spoil(pathOf(cache));
    expect(await run(home)).toBe("compiled one");
    // A file is replaced, but nothing is written into such a folder.
    expect(fs.statSync(cache).ino === ino).toBe(level > 0);
  };
  test("that others can write to is not used", () => expectUnused((path) => fs.chmodSync(path, 0o777)));
  test.runIf(isRoot)("of another user is not used", () => expectUnused((path) => fs.chownSync(path, NOBODY, NOBODY)));
  test("that is a link is not used", () =>
    expectUnused((path) => {
      fs.renameSync(path, `${path}-moved`);
      fs.symlinkSync(`${path}-moved`, path);
    }));
});

test("with nowhere to write, or when it is turned off, nothing is written", async () => {
  const home = folder({ "file/.cache": "" });
  const settings = [
    { HOME: join(home, "file") },
    { HOME: join(home, "missing") },
    { HOME: "", XDG_CACHE_HOME: "relative" },
    { NODE_DISABLE_COMPILE_CACHE: "1" },
  ];
  for (const env of settings) expect(await run(home, { env, cwd: home })).toBe("compiled one");
  expect(fs.readdirSync(home, { recursive: true }).sort()).toEqual(["file", "file/.cache"]);
  expect(await run((await warmed()).home, { env: { NODE_DISABLE_COMPILE_CACHE: "1" } })).toBe("compiled one");
});

test.runIf(isRoot)(
  "a read-only install is cached, an unwritable home is not, and root leaves a user's home alone",
  async () => {
    const [own, closed] = [folder(), folder()];
    for (const path of [dirname(program), dirname(spy), closed]) fs.chmodSync(path, 0o755);
    fs.chownSync(own, NOBODY, NOBODY);
    const before = contentsOf(dirname(program));
    expect(await run(own)).toBe("compiled one");
    expect(fs.readdirSync(own)).toEqual([]);
    const user = { uid: NOBODY, gid: NOBODY, cwd: "/" };
    expect([await run(own, user), await run(own, user)]).toEqual(["compiled one", "cached one"]);
    expect([await run(closed, user), await run(closed, user)]).toEqual(["compiled one", "compiled one"]);
    expect(contentsOf(dirname(program))).toEqual(before);
  },
);

test("twenty first runs at once leave one sound file", async () => {
  const home = folder();
  const results = await Promise.all(Array.from({ length: 20 }, () => run(home)));
  expect(results.filter((result) => !/^(compiled|cached) one$/.test(result))).toEqual([]);
  expect([filesIn(home).length, await run(home)]).toEqual([1, "cached one"]);
});

test("old ones do not pile up", async () => {
  const [cwd, home] = [folder(), folder({ ".cache/bunting/notes": "" })];
  const root = join(home, ".cache/bunting");
  fs.chmodSync(root, 0o700);
  fs.mkdirSync(join(root, "removed.a.b.c"));
  for (const name of fs.readdirSync(root)) fs.utimesSync(join(root, name), 0, 0);
  const file = join(cwd, "dist/main.js");
  for (const word of ["one", "two"]) {
    fs.writeFileSync(join(cwd, "main.js"), source(word));
    await build(cwd, "main.js");
    expect(await run(home, { file })).toBe(`compiled ${word}`);
  }
  expect(fs.readdirSync(root)).toEqual([expect.stringMatching(/^main\./), "notes"]);
  for (let index = 0; index < 8; index++) await run(home, { file, env: { NODE_OPTIONS: `--title=t${index}` } });
  expect(fs.readdirSync(root)).toHaveLength(6 + 1);
});

test("a program that only a signal ends gets one too", async () => {
  const HOME = folder();
  const server = start(process.execPath, [program, "stay"], { env: { HOME } });
  await expect.poll(() => filesIn(HOME), { timeout: 30_000 }).toEqual([expect.stringMatching(/entry\.cache$/)]);
  server.child.kill("SIGKILL");
  await server.ended;
});

test("Node's permission model, which lets it write nothing, only costs time", async () => {
  const words = ["--permission", `--allow-fs-read=${dirname(program)}`, program];
  const ended = await exec(await runtime("Node 24"), words, { env: { HOME: folder() } });
  expect(ended).toMatchObject({ exitCode: 0, stdout: "one\n", stderr: "" });
  expect(await node(["--frozen-intrinsics", program])).toMatchObject({ exitCode: 0, stdout: "one\n" });
});

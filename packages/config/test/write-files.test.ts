import {
  chmodSync,
  chownSync,
  linkSync,
  lstatSync,
  mkdirSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { writeCommands } from "@bunting/config-chain/write";
import { yamlFormat } from "@bunting/config-yaml";
import { command, flag, run } from "@bunting/core";
import { describe, expect, test } from "vitest";
import { exec } from "../../../test/support/process.js";
import { folder } from "../../../test/support/project.js";
import { ORIGINAL, script, site } from "./write-support.js";

const CHANGED = "# mine\nport: 2 # kept\n";
const NOBODY = 65_534;
const asRoot = test.skipIf(process.getuid?.() !== 0);

const app = command({
  name: "app",
  flags: { config: flag.path({ config: false }), port: flag.int(), env: flag.map() },
  commands: (root) => writeCommands(root, { formats: [yamlFormat] }),
});

/** Writes in this process, and gives the error's message if there is one. */
async function set(cwd: string, config: string, words = ["port", "2"]) {
  return ((await run(app, ["set", ...words, "--config", config], { cwd })).error as Error | undefined)?.message;
}

describe("a link", () => {
  test("that is symbolic stays one, also through a linked folder", async () => {
    const { dir, text } = site({ "deep/dotfiles/a.yaml": ORIGINAL, "deep/home/.keep": "" });
    symlinkSync("deep/home", `${dir}/home`);
    symlinkSync("../dotfiles/a.yaml", `${dir}/home/b.yaml`);
    expect(await set(dir, "home/b.yaml")).toBeUndefined();
    expect([lstatSync(`${dir}/home/b.yaml`).isSymbolicLink(), text("deep/dotfiles/a.yaml")]).toEqual([true, CHANGED]);
  });

  test("that dangles gets its file, if the folder for that is there", async () => {
    const { dir, text, names } = site({});
    for (const [name, target] of Object.entries({ near: "new", far: "gone/new", loop: "loop" })) {
      symlinkSync(`${target}.yaml`, `${dir}/${name}.yaml`);
    }
    expect(await set(dir, "near.yaml")).toBeUndefined();
    expect(await set(dir, "far.yaml")).toMatch("its folder does not exist");
    expect(await set(dir, "loop.yaml")).toMatch("its links form a loop");
    expect([text("new.yaml"), names()]).toEqual(["port: 2\n", ["far.yaml", "loop.yaml", "near.yaml", "new.yaml"]]);
  });

  test("that is hard is refused, since the two names would part", async () => {
    const { dir, path, text } = site();
    linkSync(path, `${dir}/b.yaml`);
    expect(await set(dir, "a.yaml")).toMatch("another hard link");
    expect(text()).toBe(ORIGINAL);
  });
});

test("what is no regular file is refused", async () => {
  const { dir, names } = site({ "folder.yaml/.keep": "" });
  await exec("mkfifo", [`${dir}/pipe.yaml`]);
  expect(await set(dir, "folder.yaml")).toMatch("it is a directory");
  expect(await set(dir, "pipe.yaml")).toMatch("it is not a regular file");
  expect(await set(dir, "pipe.yaml/a.yaml")).toMatch("a file stands where its folder should be");
  expect(names()).toEqual(["folder.yaml", "pipe.yaml"]);
});

test.each([0o600, 0o664, 0o755])("the mode %i stays", async (mode) => {
  const { dir, path, text, names } = site();
  chmodSync(path, mode);
  await set(dir, "a.yaml");
  expect([statSync(path).mode & 0o7777, text(), names()]).toEqual([mode, CHANGED, ["a.yaml"]]);
});

asRoot("the owner and the group stay", async () => {
  const { dir, path, text } = site();
  chownSync(path, NOBODY, 7);
  await set(dir, "a.yaml");
  expect([statSync(path), text()]).toMatchObject([{ uid: NOBODY, gid: 7 }, CHANGED]);
});

test("a read-only file is refused, for root too", async () => {
  const { dir, path, text } = site();
  chmodSync(path, 0o444);
  expect(await set(dir, "a.yaml")).toMatch("it is read-only");
  expect(text()).toBe(ORIGINAL);
});

asRoot.concurrent.each([
  ["another's file", 0o777, 0o644, "it is read-only"],
  ["another's file that all may write", 0o777, 0o666, "would change its owner"],
  ["a file in another's folder", 0o755, 0o666, "permission denied"],
])("a user cannot replace %s", async (_, folderMode, mode, reason) => {
  const { dir, path, run, text, names } = site();
  chmodSync(dir, folderMode);
  chmodSync(path, mode);
  const ended = await run("set port 2", { USER_ID: `${NOBODY}`, WARM_UP: `${folder({ "a.yaml": ORIGINAL })}/a.yaml` });
  expect(ended).toMatchObject({ exitCode: 2, stderr: expect.stringContaining(reason) });
  expect([text(), names()]).toEqual([ORIGINAL, ["a.yaml"]]);
});

test("twenty writers in one process all land", async () => {
  const { dir, text } = site({});
  const keys = Array.from({ length: 20 }, (_, at) => `k${at}`);
  await Promise.all(keys.map((key) => set(dir, "new/a.yaml", [`env.${key}`, "x"])));
  expect(text("new/a.yaml").match(/k\d+/g)?.sort()).toEqual(keys.sort());
});

test("the old lock of another machine is broken, and nothing else in its folder is touched", async () => {
  const { dir, text } = site();
  mkdirSync(`${dir}/.a.yaml.writing`);
  for (const name of ["1@elsewhere@abc", "notes"]) {
    writeFileSync(`${dir}/.a.yaml.writing/${name}`, "x");
    utimesSync(`${dir}/.a.yaml.writing/${name}`, 1, 1);
  }
  await set(dir, "a.yaml");
  expect([text(), text(".a.yaml.writing/notes")]).toEqual([CHANGED, "x"]);
});

describe.concurrent("a real process", () => {
  test("that fails part-way leaves the file whole", async () => {
    const long = `${ORIGINAL}# ${"x".repeat(5000)}\n`;
    const { dir, text, names } = site({ "a.yaml": long });
    const words = [process.execPath, script, "set", "port", "2", "--config", "a.yaml"];
    const ended = await exec("sh", ["-c", 'ulimit -f 2; exec "$@"', "sh", ...words], { cwd: dir });
    expect(ended).toMatchObject({ exitCode: 2, stderr: expect.stringContaining("larger than the system allows") });
    expect([text(), names()]).toEqual([long, ["a.yaml"]]);
  });

  test("syncs the draft before it replaces the file, and the folder after", async () => {
    const HOOK = `if (name === "fsync") console.error(fs.fstatSync(words[0]).isFile() ? "file" : "folder");
      if (name === "rename" || name === "writeFile") console.error(name);`;
    expect((await site().run("set port 2", { HOOK })).stderr).toMatch(/^writeFile\nfile\nrename\nfolder\n/);
  });

  test.each([[undefined], [{}]])("never has a secret in a file that others can read: %j", async (files) => {
    const { run, path } = site(files);
    const HOOK = `process.umask(0);
      for (const each of fs.readdirSync(".", { recursive: true })) {
        const stats = fs.statSync(each);
        const isExposed = each.includes("@") || (stats.isFile() && fs.readFileSync(each).includes("hunter2"));
        if (isExposed) console.log("mode", (stats.mode & 0o777).toString(8));
      }`;
    const { stdout } = await run("set token hunter2", { HOOK });
    expect(new Set(stdout.match(/^mode .*/gm))).toEqual(new Set(["mode 600"]));
    expect(statSync(path).mode & 0o777).toBe(0o600);
  });

  test.each([
    ["in place", undefined, "fsync", `fs.appendFileSync("a.yaml", "# new\\n")`, `${CHANGED}# new\n`],
    [
      "by a rename",
      undefined,
      "fsync",
      `fs.writeFileSync("b", "# new\\n"), fs.renameSync("b", "a.yaml")`,
      "# new\nport: 2\n",
    ],
    ["for the first time", {}, "link", `fs.writeFileSync("a.yaml", "# new\\n")`, "# new\nport: 2\n"],
  ])("keeps what an editor saves meanwhile %s", async (_, files, call, save, expected) => {
    const { run, text } = site(files);
    await run("set port 2", { HOOK: `if (name === "${call}" && !state.calls++) ${save}` });
    expect(text()).toBe(expected);
  });

  test("that is killed with the lock does not hold up the next", async () => {
    const { run, text, names } = site();
    const HOOK = `if (name === "rename") fs.utimesSync(words[0], 4e9, 4e9), process.kill(process.pid, "SIGKILL")`;
    expect([(await run("set port 3", { HOOK })).signal, text()]).toEqual(["SIGKILL", ORIGINAL]);
    // A wait would be a second look at the lock.
    const next = await run("set port 2", { HOOK: `if (name === "mkdir" && state.calls++) process.exit(9)` });
    expect([next.exitCode, text(), names()]).toEqual([0, CHANGED, ["a.yaml"]]);
  });

  test("whose lock is broken at the last moment starts again, and both changes land", async () => {
    const { dir, start, text } = site();
    const HOOK = `if (name === "rename" && !state.calls++) {
      fs.utimesSync(words[0], 1, 1), fs.writeSync(1, "stalled");
      while (!fs.existsSync("go")) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }`;
    const slow = start("set port 2", { HOOK });
    await slow.printed(/stalled/);
    await set(dir, "a.yaml", ["env.a", "b"]);
    writeFileSync(`${dir}/go`, "");
    expect([(await slow.ended).exitCode, text()]).toEqual([0, `${CHANGED}env:\n  a: b\n`]);
  });
});

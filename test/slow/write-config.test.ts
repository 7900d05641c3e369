import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { ORIGINAL, site } from "../../packages/config/test/write-support.js";

const KEYS = Array.from({ length: 20 }, (_, at) => `k${at}`);
const KILL = `process.kill(process.pid, "SIGKILL")`;

test.each([
  ["to a file", undefined, ["a.yaml"], "a.yaml"],
  ["to a file whose folder is not there", {}, ["new/er/a.yaml"], "new/er/a.yaml"],
  ["through two paths", undefined, ["a.yaml", "link.yaml"], "a.yaml"],
  ["through a dangling link and its target", {}, ["a.yaml", "link.yaml"], "a.yaml"],
  ["behind a dead writer's lock", undefined, ["a.yaml"], "a.yaml", `if (name === "rename") ${KILL}`],
])("twenty writers at once all land %s", { timeout: 120_000 }, async (_, files, paths, file, HOOK = undefined) => {
  const { dir, run, text, names } = site(files);
  symlinkSync("a.yaml", `${dir}/link.yaml`);
  if (HOOK) await run("set port 9", { HOOK });
  // Each waits at its first step until all are there, so that they really meet.
  const barrier = `if (name === "mkdir" && !state.calls++) {
    fs.appendFileSync("ready", ".");
    while (fs.statSync("ready").size < 20) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
  }`;
  const ended = await Promise.all(
    KEYS.map((key, at) => run(`set env.${key} x`, { HOOK: barrier }, paths[at % paths.length])),
  );
  expect(ended.map(({ exitCode, stderr }) => exitCode && stderr)).toEqual(KEYS.map(() => 0));
  expect(text(file).match(/k\d+/g)?.sort()).toEqual(KEYS.toSorted());
  expect(text(file).replace(/^ {2}k\d+: x\n/gm, "")).toBe(`${files ? "" : ORIGINAL}env:\n`);
  expect(names().filter((name) => name.endsWith(".writing"))).toEqual([]);
});

test.each([
  ["a file", undefined, ORIGINAL, "# mine\nport: 2 # kept\n"],
  ["a new file", {}, "", "port: 2\n"],
])("a writer of %s can be killed at each of its steps", { timeout: 300_000 }, async (_, files, before, after) => {
  const outcomes = new Set<string>();
  for (let step = 0; ; step++) {
    const { run, text, names } = site(files);
    // A write is cut off half-way.
    const HOOK = `if (state.calls++ === ${step}) {
      if (name === "writeFile") fs.writeSync(words[0], words[1].subarray(0, 4));
      ${KILL};
    }`;
    if (!(await run("set port 2", { HOOK })).signal) break;
    const left = names().includes("a.yaml") ? text() : "";
    outcomes.add(left);
    expect((await run("set env.a b")).exitCode).toBe(0);
    expect([text(), names()]).toEqual([`${left}env:\n  a: b\n`, ["a.yaml"]]);
  }
  expect(outcomes).toEqual(new Set([before, after]));
});

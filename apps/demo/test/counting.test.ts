import { chmodSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { checkDefinition } from "@bunting/testing";
import { expect, test, vi } from "vitest";
import { exec, node, start } from "../../../test/support/process.js";
import { folder, repo } from "../../../test/support/project.js";
import { tally } from "../src/tally.js";
import { built, json, runTally } from "./tally.js";

const tree = folder({
  "a.ts": "1\n2\n",
  "src/b.TS": "1\n2\nno newline",
  "src/empty.md": "",
  Makefile: "all:\n",
  "logo.png": Buffer.from([1, 0, 10]),
  ".git/config": "x\n",
  "src/node_modules/x.js": "x\n",
});

test("the definition is sound", () => expect(checkDefinition(tally)).resolves.toBeUndefined());

test("count is the default, and skips binaries, .git and node_modules", async () => {
  expect((await runTally(tree, "")).stdout).toMatchInlineSnapshot(`
    "Extension  Files  Lines  Bytes
    ts             2      5     18
    (none)         1      1      5
    md             1      0      0
    Total          4      6     23
    "
  `);
});

test("it filters and sorts", async () => {
  expect((await json(tree, "count -e .ts,md --exclude src")).total).toEqual({ files: 1, lines: 2, bytes: 4 });
  expect((await json(tree, "count --sort extension")).extensions.map(({ extension }) => extension)).toEqual([
    "",
    "md",
    "ts",
  ]);
  expect((await json(tree, "top -n 2")).map(({ path }) => path)).toEqual(["src/b.TS", "Makefile"]);
  expect((await json(tree, "top -n 1 --by lines src")).map(({ path }) => path)).toEqual(["src/b.TS"]);
});

test("a file is counted once, whatever links or folders lead to it", async () => {
  const cwd = folder({ "d/a.txt": "1\n" });
  symlinkSync("..", join(cwd, "d/loop"));
  symlinkSync("self", join(cwd, "self"));
  symlinkSync("d", join(cwd, "link"));
  expect((await json(cwd, "count . d link")).total.files).toBe(1);
});

test("a file larger than the buffer, and names that are not plain text", async () => {
  const cwd = folder({ "big.txt": "123456\n".repeat(100_000), "\x1b[2J\n.txt": "x" });
  if (process.platform === "linux") writeFileSync(Buffer.concat([Buffer.from(`${cwd}/`), Buffer.from([0xe9])]), "");
  const { stdout, stderr } = await runTally(cwd, "top");
  expect(stdout).toMatch(/big.txt +100,000 +700,000\n\\x1b\[2J\\n.txt +1 +1\n/);
  expect(stderr).toBe("");
});

test("what cannot be read gets a warning, and the rest is counted", async () => {
  const cwd = folder({ "ok.txt": "1\n", "shut.txt": "1\n", "closed/x.txt": "1\n" });
  for (const name of ["shut.txt", "closed"]) chmodSync(join(cwd, name), 0);
  // Root reads everything, unless it gives that up.
  const lead = process.getuid() === 0 ? ["setpriv", "--bounding-set=-dac_override,-dac_read_search"] : ["env"];
  const result = await exec(lead[0], [...lead.slice(1), process.execPath, built, "count", "-fjson"], {
    cwd,
    env: { HOME: cwd },
  });
  chmodSync(join(cwd, "closed"), 0o700);
  expect([result.exitCode, JSON.parse(result.stdout).total.files]).toEqual([0, 1]);
  expect(result.stderr.match(/skipped (closed|shut.txt): cannot read it/g)).toHaveLength(2);
});

test("its count of a real source tree agrees with wc", async () => {
  const cwd = join(repo, "packages/core/src");
  const wc = await exec("sh", ["-c", "find . -type f -exec cat {} + | wc -l -c"], { cwd });
  const { total } = JSON.parse((await node([built, "count", "-fjson"], { cwd, env: { HOME: folder() } })).stdout);
  expect([total.lines, total.bytes]).toEqual(wc.stdout.trim().split(/\s+/).map(Number));
});

test.each([
  ["count", true, /^\r.\[KCounting: 0 files\r.\[K$/],
  ["count", false, /^$/],
  ["count --no-progress", true, /^$/],
])("progress for %j, on a terminal: %j", async (line, isTTY, expected) => {
  // The work counts as long if the timer fires, so it is made to fire at once.
  const timer = vi.spyOn(globalThis, "setInterval").mockImplementation((tick) => void tick());
  const { stderr } = await runTally(tree, line, { isTTY }).finally(() => timer.mockRestore());
  expect(stderr).toMatch(expected);
});

test("serve answers on loopback, and stops cleanly on Ctrl-C", async () => {
  const server = start(process.execPath, [built, "serve", "--port", "0"], { cwd: tree, env: { HOME: tree } });
  const [url, port] = await server.printed(/http:\/\/127\.0\.0\.1:(\d+)\//);
  expect(await (await fetch(url)).json()).toEqual(await json(tree, "count"));
  expect([(await fetch(`${url}x`)).status, (await fetch(url, { method: "POST" })).status]).toEqual([404, 405]);
  expect(await runTally(tree, `serve --port ${port}`)).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining("EADDRINUSE"),
  });
  server.child.kill("SIGINT");
  expect(await server.ended).toMatchObject({ signal: "SIGINT", stderr: expect.stringMatching(/Stopped\n$/) });
});

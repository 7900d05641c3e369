import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { exec, node, start, testWith } from "../../../test/support/process.js";
import { project } from "../../../test/support/project.js";

const cwd = project({
  "app.js": `
    import { once } from "node:events";
    import { writeFileSync } from "node:fs";
    import { createServer } from "node:net";
    import { setTimeout as sleep } from "node:timers/promises";
    import { command, ExitError, main, run } from "@bunting/core";
    const hang = () => { console.log("ready"); return new Promise(() => setInterval(() => {}, 1000)); };
    const after = ({ error }) => console.error("after", error?.name);
    const line = "x".repeat(99) + "\\n";
    const commands = {
      reject: { run: async () => { throw new Error("boom"); } },
      handle: { run() { setInterval(() => {}, 1000); throw new ExitError("left open", 3); } },
      linger: { run() { setTimeout(() => console.log("later"), 20); process.exitCode = 4; } },
      echo: { async run({ stdin, stdout }) { for await (const chunk of stdin) stdout.write(chunk); } },
      flood: { run({ stdout }) { for (let i = 0; i < 20000; i++) stdout.write(line); throw new ExitError("", 5); } },
      "flood-exit": { run() { console.log(line.repeat(20000).trim()); process.exit(5); } },
      yes: { run({ stdout }) { for (;;) stdout.write(line); } },
      "yes-log": { run() { for (;;) console.log("y"); } },
      "yes-after": { after, run({ stdout }) { for (;;) stdout.write(line); } },
      "yes-log-after": { after, run() { for (;;) console.log("y"); } },
      "yes-timer": { after, run: () => new Promise(() => setInterval(() => console.log("y"), 1)) },
      failing: { async run({ stdout }) { for (let i = 0; i < 20000; i++) stdout.write(line); throw new ExitError("3 checks failed", 3); } },
      "sync-action": { after, run() { process.kill(process.pid, "SIGINT"); } },
      "sync-before": { after, before() { process.kill(process.pid, "SIGINT"); }, run: () => console.log("ran") },
      nested: { async run(input) { await run(input.command.root, ["unread"], input); console.log("went on"); } },
      wordy: { help: line.repeat(20000) },
      stuck: { after, run: () => new Promise(() => {}) },
      waiting: { async run({ signal }) { process.once("beforeExit", () => console.log("ready")); await once(signal, "abort"); console.log("stopped"); } },
      busy: { run() { console.log("ready", process.listenerCount("SIGINT")); for (;;); } },
      plain: { run: hang },
      unread: { after, run: hang },
      polite: { after, async run({ signal }) { const timer = setInterval(() => {}, 1000); console.log("ready"); await once(signal, "abort"); await new Promise(setImmediate); clearInterval(timer); console.log("stopped"); } },
      abortive: { after, async run({ signal }) { console.log("ready"); await (await import("node:timers/promises")).setTimeout(1e6, 0, { signal }); } },
      "slow-after": { async after() { await sleep(500); console.error("cleaned"); }, run: hang },
      "busy-after": { async after() { console.log("cleaning"); Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 600); await sleep(50); console.error("cleaned"); }, run: hang },
      listening: { after, run() { const timer = setInterval(() => {}, 1000); process.once(process.env.NAME, async () => { await sleep(100); console.error("listener done"); clearInterval(timer); }); console.log("ready"); return new Promise(() => {}); } },
      "listening-on": { after, run() { process.on("SIGINT", () => {}); return hang(); } },
      "signal-exit": { after, run() { globalThis[Symbol.for("signal-exit emitter")] = { count: 1 }; for (const name of ["SIGINT", "SIGHUP"]) process.on(name, () => {}); return hang(); } },
      reloading: { after, run() { process.on("SIGHUP", () => console.log("reloaded")); return hang(); } },
      terminal: { async after() { console.log("bye"); console.error("bye"); await sleep(50); writeFileSync("cleaned", ""); }, run() { setInterval(() => console.log("ready"), 1); return hang(); } },
      "two-errors": { run() { throw new ExitError("first", 3); }, after() { throw new ExitError("second", 4); } },
      rethrown: { run() { throw new Error("first"); }, after({ error }) { throw error; } },
      "exit-in-after": { run() { throw new Error("first"); }, after: () => process.exit(0) },
      "stuck-after": { run() { throw new Error("first"); }, after: hang },
      fetching: { async run() { const server = createServer().listen(0, "127.0.0.1"); await once(server, "listening"); const { port } = server.address(); server.close(); await fetch("http://127.0.0.1:" + port); } },
      stubborn: { after, run({ signal }) { signal.onabort = () => console.log("heard"); return hang(); } },
      "bad-after": { after() { throw new Error("cleanup failed"); }, run: hang },
      server: { run({ signal }) { const timer = setInterval(() => console.log("ready"), 5); signal.onabort = () => { clearInterval(timer); setImmediate(() => console.log("closed")); }; } },
    };
    const root = command({ commands: Object.fromEntries(Object.entries(commands).map(([name, each]) => [name, command(each)])) });
    await main(root, JSON.parse(process.env.OPTIONS ?? "{}"));
  `,
});
const app = (words, options?) => node(["app.js", ...words], { cwd, ...options });
const piped = (line) =>
  exec("bash", ["--norc", "-c", `timeout -s KILL 40 node app.js ${line}; exit \${PIPESTATUS[0]}`], { cwd });

async function interrupted(name, signal = "SIGINT", options = {}) {
  const running = start(process.execPath, ["app.js", name], {
    cwd,
    env: { OPTIONS: JSON.stringify(options), NAME: signal },
  });
  await running.printed(/ready/);
  running.child.kill(signal);
  return running;
}

describe.concurrent("exits", () => {
  test("a rejection is one message and exit 1", async () => {
    expect(await app(["reject"])).toMatchObject({ exitCode: 1, stdout: "", stderr: "error: boom\n" });
  });
  test("a usage error is on stderr alone, under the script's name", async () => {
    expect(await app(["--bad"])).toMatchObject({
      exitCode: 2,
      stdout: "",
      stderr: 'error: unknown flag --bad\n\nRun "app --help" for usage.\n',
    });
  });
  test("a failed run exits with a handle open", async () => {
    expect(await app(["handle"])).toMatchObject({ exitCode: 3 });
  });
  test("a run that succeeds lets the process end by itself", async () => {
    expect(await app(["linger"])).toMatchObject({ exitCode: 4, stdout: "later\n" });
  });
  test("an action that can never finish is an error, and is cleaned up", async () => {
    expect(await app(["stuck"])).toMatchObject({
      exitCode: 1,
      stderr: expect.stringMatching(/^after Error\nerror: .*nothing can settle\n$/),
    });
  });
  test.each([
    ["two-errors", 3, "error: first\nerror: second\n"],
    ["rethrown", 1, "error: first\n"],
    ["exit-in-after", 0, "error: first\n"],
  ])("%s: each error is printed once", async (name, exitCode, stderr) => {
    expect(await app([name])).toMatchObject({ exitCode, stderr });
  });
  test("a fetch that fails is no bug, so it has its cause and no stack", async () => {
    expect(await app(["fetching"])).toMatchObject({
      exitCode: 1,
      stderr: expect.stringMatching(/^error: fetch failed\n {2}caused by: connect ECONNREFUSED [\d.:]+\n$/),
    });
  });
  test("the streams are the process's", async () => {
    expect(await app(["echo"], { input: "é\n" })).toMatchObject({ exitCode: 0, stdout: "é\n" });
  });
});

describe.concurrent("pipes", () => {
  test.each(["flood", "flood-exit"])("%s: a slow reader gets everything", async (name) => {
    const { exitCode, stdout } = await piped(`${name} | (sleep 0.3; wc -c)`);
    expect([exitCode, Number(stdout)]).toEqual([5, 2_000_000]);
  });
  test.each(["yes", "yes-log"])("%s: a closed pipe ends it quietly", async (name) => {
    expect(await piped(`${name} | head -n 1`)).toMatchObject({ exitCode: 0, stderr: "" });
  });
  test.each(["yes-after", "yes-timer"])("%s: after hooks run first", async (name) => {
    expect(await piped(`${name} | head -n 1`)).toMatchObject({
      exitCode: 0,
      stderr: expect.stringMatching(/^after \w+\n$/),
    });
  });
  test("long help reaches a slow reader whole, and ends quietly for one that leaves", async () => {
    expect(Number((await piped("wordy --help | (sleep 0.3; wc -c)")).stdout)).toBe(2_000_000);
    expect(await piped("wordy --help | head -n 1")).toMatchObject({ exitCode: 0, stderr: "" });
  });
  test("help goes through process.stdout where a test has replaced its write", async () => {
    const source = `import { command, main } from "@bunting/core";
      process.stdout.write = (text) => console.error("caught", text);
      await main(command({ help: "text" }), { argv: ["--help"] });`;
    expect(await node(["--input-type=module", "-e", source], { cwd })).toMatchObject({
      stdout: "",
      stderr: "caught text\n\n",
    });
  });
  test("a closed pipe does not hide the run's own failure", async () => {
    expect(await piped("failing | head -n 1")).toMatchObject({ exitCode: 3, stderr: "error: 3 checks failed\n" });
  });
  test("a loop that cannot be stopped in any other way still ends", async () => {
    expect(await piped("yes-log-after | head -n 1")).toMatchObject({ exitCode: 0 });
  });
  test.runIf(process.platform === "linux")("a full disk is an error", async () => {
    expect(await piped("--help > /dev/full")).toMatchObject({ exitCode: 1, stderr: expect.stringContaining("ENOSPC") });
  });
});

describe.concurrent("signals", () => {
  test("with nothing to clean up there is no handler, so a busy loop stops", async () => {
    expect(await (await interrupted("busy")).ended).toMatchObject({ signal: "SIGINT", stdout: "ready 0\n" });
  });
  test.each(["SIGINT", "SIGTERM", "SIGHUP"])(
    "%s: a command that has not read the signal goes straight to after",
    async (signal) => {
      expect(await (await interrupted("unread", signal)).ended).toMatchObject({ signal, stderr: "after AbortError\n" });
    },
  );
  test("one that has read it is waited for", async () => {
    expect(await (await interrupted("polite")).ended).toMatchObject({
      signal: "SIGINT",
      stdout: "ready\nstopped\n",
      stderr: "after undefined\n",
    });
  });
  test("its abort error is not printed", async () => {
    expect(await (await interrupted("abortive")).ended).toMatchObject({
      signal: "SIGINT",
      stderr: "after AbortError\n",
    });
  });
  test.each([{}, { signals: { graceMs: 50 } }])("the wait has an end: %j", async (options) => {
    expect(await (await interrupted("stubborn", "SIGTERM", options)).ended).toMatchObject({
      signal: "SIGTERM",
      stderr: "after AbortError\n",
    });
  });
  test.each(["sync-action", "sync-before"])("%s: a signal during work that never yields is not lost", async (name) => {
    expect(await app([name])).toMatchObject({ signal: "SIGINT", stdout: "", stderr: "after AbortError\n" });
  });
  test("a command that a handler runs gets its after hook, and the handler does not go on", async () => {
    expect(await (await interrupted("nested")).ended).toMatchObject({
      signal: "SIGINT",
      stdout: "ready\n",
      stderr: "after AbortError\n",
    });
  });
  test("main's own signal option reaches the command", async () => {
    const source = `import { command, main } from "@bunting/core";
      await main(command({ run: ({ signal }) => console.log(signal.reason) }), { signal: AbortSignal.abort("mine") });`;
    expect((await node(["--input-type=module", "-e", source], { cwd })).stdout).toBe("mine\n");
  });
  test("an action may wait for the signal and nothing else", async () => {
    expect(await (await interrupted("waiting")).ended).toMatchObject({ signal: "SIGINT", stdout: "ready\nstopped\n" });
  });
  test("a second signal ends it at once", async () => {
    const running = await interrupted("stubborn", "SIGINT", { signals: { graceMs: 1e6 } });
    await running.printed(/heard/);
    const pressing = setInterval(() => running.child.kill("SIGINT"), 100);
    expect(await running.ended.finally(() => clearInterval(pressing))).toMatchObject({ signal: "SIGINT", stderr: "" });
  });
  test("another signal ends it at once, however soon it comes", async () => {
    const running = await interrupted("stubborn", "SIGINT", { signals: { graceMs: 1e6 } });
    await running.printed(/heard/);
    running.child.kill("SIGTERM");
    expect(await running.ended).toMatchObject({ signal: "SIGTERM", stderr: "" });
  });
  test.each(["SIGINT", "SIGTERM"])("%s: a repeat at once, as npm sends, is the same signal", async (signal) => {
    const running = await interrupted("slow-after", signal);
    setTimeout(() => running.child.kill(signal), 2);
    expect(await running.ended).toMatchObject({ signal, stderr: "cleaned\n" });
  });
  test("and so is one that a busy hook kept it from hearing", async () => {
    const running = await interrupted("busy-after");
    await running.printed(/cleaning/);
    running.child.kill("SIGINT");
    expect(await running.ended).toMatchObject({ signal: "SIGINT", stderr: "cleaned\n" });
  });
  test.each(["SIGINT", "SIGTERM"])("%s: the program's own listener is waited for", async (signal) => {
    expect(await (await interrupted("listening", signal)).ended).toMatchObject({
      signal,
      stderr: "after AbortError\nlistener done\n",
    });
  });
  test("but no longer than the grace period", async () => {
    const { ended } = await interrupted("listening-on", "SIGINT", { signals: { graceMs: 50 } });
    expect(await ended).toMatchObject({ signal: "SIGINT", stderr: "after AbortError\n" });
  });
  test("a program that listens for SIGHUP goes on", async () => {
    const running = await interrupted("reloading", "SIGHUP");
    await running.printed(/reloaded/);
    running.child.kill("SIGTERM");
    expect(await running.ended).toMatchObject({ signal: "SIGTERM", stderr: "after AbortError\n" });
  });
  test("the listener of signal-exit is not the program's", async () => {
    const { ended } = await interrupted("signal-exit", "SIGHUP");
    expect(await ended).toMatchObject({ signal: "SIGHUP", stderr: "after AbortError\n" });
  });
  testWith("tmux")("when its terminal is closed, the after hook finishes though it prints", async () => {
    const tmux = (...words) => exec("tmux", ["-S", `${cwd}/tmux`, "-f", "/dev/null", ...words], { cwd });
    await tmux("new-session", "-d", `exec '${process.execPath}' app.js terminal`);
    try {
      await vi.waitUntil(async () => (await tmux("capture-pane", "-p")).stdout.includes("ready"), 30_000);
    } finally {
      await tmux("kill-server");
    }
    expect(await vi.waitUntil(() => existsSync(`${cwd}/cleaned`), 30_000)).toBe(true);
  });
  test("a failure is printed though a second signal cuts its after hook short", async () => {
    const running = await interrupted("stuck-after");
    running.child.kill("SIGTERM");
    expect((await running.ended).stderr).toBe("error: first\n");
  });
  test("a failure in an after hook is printed", async () => {
    expect(await (await interrupted("bad-after")).ended).toMatchObject({
      signal: "SIGINT",
      stderr: "error: cleanup failed\n",
    });
  });
  test("what an action left running hears the signal", async () => {
    expect(await (await interrupted("server")).ended).toMatchObject({
      signal: "SIGINT",
      stdout: expect.stringMatching(/closed\n$/),
    });
  });
  test("signals: false installs nothing", async () => {
    expect(await (await interrupted("unread", "SIGINT", { signals: false })).ended).toMatchObject({
      signal: "SIGINT",
      stderr: "",
    });
  });

  const asInit = ["--pid", "--fork", "--kill-child"];
  test.runIf(spawnSync("unshare", [...asInit, "true"]).status === 0)(
    "as process 1 it exits with 128 + the number",
    async () => {
      const running = start("unshare", [...asInit, process.execPath, "app.js", "plain"], { cwd });
      await running.printed(/ready/);
      const { pid } = running.child;
      process.kill(Number((await exec("cat", [`/proc/${pid}/task/${pid}/children`])).stdout), "SIGTERM");
      expect(await running.ended).toMatchObject({ exitCode: 143 });
    },
  );
  test("on Windows, which is pretended here, it exits with 128 + the number", async () => {
    const pretend = 'data:text/javascript,Object.defineProperty(process, "platform", { value: "win32" })';
    const running = start(process.execPath, ["--import", pretend, "app.js", "unread"], { cwd });
    await running.printed(/ready/);
    running.child.kill("SIGINT");
    expect(await running.ended).toMatchObject({ exitCode: 130, stderr: "after AbortError\n" });
  });
});

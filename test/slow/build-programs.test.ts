import { cpSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { connect } from "../../packages/mcp/test/client.js";
import { build, buildAlone, filesIn } from "../support/build.js";
import { exec, node, start, testWith } from "../support/process.js";
import { folder, project, repo } from "../support/project.js";
import { launcher, runtime, tool } from "../support/runtimes.js";
import { startTmux } from "../support/shell.js";
import { describeOnWindows, openWindows } from "../support/wine.js";

test("the demo's own process tests pass on the built demo, with no node_modules", async () => {
  const out = folder();
  expect(await build(repo, "apps/demo/src/main.ts", "--out", out)).toMatchObject({ exitCode: 0, stderr: "" });
  // One of them runs as another user.
  await exec("chmod", ["755", out]);
  const tests = readdirSync(join(repo, "apps/demo/test"))
    .map((name) => join(repo, "apps/demo/test", name))
    .filter((file) => file.endsWith(".test.ts") && /import \{[^}]*\bbuilt\b/.test(readFileSync(file, "utf8")));
  const env = { BUILT_DEMO: join(out, "main.js"), NO_COLOR: "1", CI: process.env.CI };
  const ended = await node(["node_modules/vitest/vitest.mjs", "run", ...tests], { cwd: repo, env, timeout: 600_000 });
  expect(ended.exitCode, ended.stdout + ended.stderr).toBe(0);
  expect(ended.stdout).toContain(`${tests.length} passed`);
});

const SOURCE = {
  "package.json": JSON.stringify({
    name: "kit",
    version: "2.0.1",
    type: "module",
    bin: "dist/main.js",
    files: ["dist"],
  }),
  "src/main.ts": `import { readFileSync } from "node:fs";
    import { command, ExitError, flag, lazy, main, withBatteries } from "@bunting/cli";
    import { hclFormat } from "@bunting/cli/config-hcl";
    import { jsFormat } from "@bunting/cli/config-js";
    import { withPrompts } from "@bunting/cli/prompt";
    import { z } from "zod";
    import manifest from "../package.json" with { type: "json" };

    const commands = {
      show: command({
        effect: "read",
        flags: { port: flag.int({ default: 1 }), mail: flag.custom(z.email()) },
        run: ({ flags }) => ({ port: flags.port }),
        output: ({ port }) => \`port \${port}\\n\`,
      }),
      read: command({ run: () => console.log(readFileSync(new URL("../data/a.txt", import.meta.url), "utf8")) }),
      ask: command({ flags: { who: flag.string({ required: true, prompt: "Who?" }) }, run: ({ flags }) => console.log("Hi " + flags.who) }),
      fail: command({ run() { throw new ExitError("it failed", 7); } }),
      wait: command({
        run: ({ signal }) => new Promise((stop) => {
          const timer = setInterval(() => {}, 1000);
          signal.addEventListener("abort", () => stop(clearInterval(timer)));
          console.log("waiting");
        }),
        after: () => console.log("tidied"),
      }),
      mcp: lazy(async () => (await import("@bunting/cli/mcp")).mcpCommand(), { description: "Serve" }),
    };
    const root = command({ name: manifest.name, version: manifest.version, commands });
    await main(withPrompts(withBatteries(root, { formats: [hclFormat, jsFormat] })));`,
  "data/a.txt": "shipped",
};
const CONFIGS = {
  "a.yaml": "show:\n  port: &port 2\n",
  "a.hcl": "show {\n  port = 3\n}\n",
  "a.mjs": "export default { show: { port: await 4 } };",
  "a.ts": "enum Port { Web = 5 }\nexport default { show: { port: Port.Web as number } };",
};
const printing = (text: string) => ({ exitCode: 0, stdout: expect.stringContaining(text), stderr: "" });
/** Command lines, and how each must end. */
const CASES = {
  "show --config a.yaml": printing("port 2"),
  "show --config a.hcl": printing("port 3"),
  "show --config a.mjs": printing("port 4"),
  "show --config a.ts": printing("port 5"),
  "show --mail nobody": { exitCode: 2, stderr: expect.stringContaining("Invalid email") },
  read: printing("shipped"),
  fail: { exitCode: 7, stderr: "error: it failed\n" },
  "--help": { exitCode: 0, stdout: expect.stringMatching(/kit <command>|kit \[.*2\.0\.1/s) },
  "completion __complete --exchange=1": printing("word\t--port"),
};
const BUNTING_WORDS = ":show\n:--po";

describe("a program that uses every kind of package", () => {
  const [source, cwd] = [project(SOURCE), folder(CONFIGS)];
  const env = { HOME: folder(), NO_COLOR: "1", BUNTING_WORDS };
  let main: string;
  beforeAll(async () => {
    main = join(await buildAlone(source, "src/main.ts"), "main.js");
  });

  test.each(["this Node", "Node 24", "Node 26", "Bun", "Deno"] as const)("runs on %s", async (name) => {
    const [program, ...lead] = name === "this Node" ? [process.execPath] : await launcher(name);
    for (const [line, expected] of Object.entries(CASES)) {
      expect(await exec(program, [...lead, main, ...line.split(" ")], { cwd, env }), line).toMatchObject(expected);
    }
    const waiting = start(program, [...lead, main, "wait"], { cwd, env });
    await waiting.printed(/waiting/);
    waiting.child.kill("SIGTERM");
    const { stdout, signal, exitCode } = await waiting.ended;
    expect([stdout, signal ?? exitCode]).toEqual(["waiting\ntidied\n", expect.toBeOneOf(["SIGTERM", 143])]);

    const { call } = await connect([program, ...lead, main, "mcp"], { cwd, env });
    expect(await call("show", { port: 9 })).toMatchObject({ data: { port: 9 } });
  });

  test("prints help and errors on Deno with no permission", async () => {
    const run = async (word: string) => exec(await runtime("Deno"), ["run", "--no-lock", main, word], { cwd, env });
    expect(await run("--help")).toMatchObject(CASES["--help"]);
    expect(await run("shwo")).toMatchObject({ exitCode: 2, stderr: expect.stringContaining("show") });
  });

  testWith("tmux")("asks on a terminal", async () => {
    const line = ["sh", "-c", '"$@"; exec sleep 60', "-", process.execPath, main, "ask"];
    const { tmux, stop } = startTmux(join(folder(), "tmux"), line, cwd, { ...env, PATH: process.env.PATH });
    onTestFinished(stop);
    const screen = expect.poll(() => tmux("capture-pane", "-p"), { timeout: 30_000 });
    await screen.toContain("Who?");
    await tmux("send-keys", "Ada", "Enter");
    await screen.toContain("Hi Ada");
  });

  test("is packed, installed by npm with nothing else, and run through its link", async () => {
    const user = folder({ ...CONFIGS, "package.json": "{}" });
    await tool(source, "npm", "pack", "--pack-destination", user);
    await tool(user, "npm", "install", "--no-audit", "./kit-2.0.1.tgz");
    expect(readdirSync(join(user, "node_modules")).filter((name) => !name.startsWith("."))).toEqual(["kit"]);
    for (const [line, expected] of Object.entries(CASES)) {
      const ended = await exec(join(user, "node_modules/.bin/kit"), line.split(" "), { cwd: user, env });
      expect(ended, line).toMatchObject(expected);
    }
  });

  describeOnWindows("on Windows", () => {
    test("it runs, and keeps its cache in the user's local data", async () => {
      const files = Object.entries(CONFIGS).map(([name, text]) => [`D:/work/${name}`, text]);
      const windows = await openWindows({ ...Object.fromEntries(files), "D:/local/a": "" });
      cpSync(join(main, ".."), windows.local("D:/my kit"), { recursive: true });
      const caseOf = (line: string) => ({
        words: ["D:\\my kit\\main.js", ...line.split(" ")],
        cwd: "D:\\work",
        env: { LOCALAPPDATA: "D:\\local", BUNTING_WORDS },
      });
      const cases = Object.fromEntries(Object.keys(CASES).map((line) => [line, caseOf(line)]));
      expect(await windows.run(cases)).toMatchObject(CASES);
      expect(filesIn(windows.local("D:/local"))).toContainEqual(
        expect.stringMatching(/^bunting\/kit-main\..*entry\.cache$/),
      );
    });
  });
});

test("optional peers that are not installed are left out, and the program says what to install", async () => {
  const cwd = folder({ ...SOURCE, ...CONFIGS });
  for (const name of readdirSync(join(repo, "packages"))) {
    for (const part of ["package.json", "dist"]) {
      cpSync(join(repo, "packages", name, part), join(cwd, "node_modules/@bunting", name, part), { recursive: true });
    }
  }
  cpSync(join(repo, "node_modules/zod"), join(cwd, "node_modules/zod"), { recursive: true, dereference: true });
  const main = join(await buildAlone(cwd, "src/main.ts"), "main.js");
  const failing = (text: string) => ({ exitCode: expect.toBeOneOf([1, 2]), stderr: expect.stringContaining(text) });
  expect(await node([main, "show", "--config", "a.ts"], { cwd })).toMatchObject(failing('install the package "jiti"'));
  expect(await node([main, "mcp"], { cwd })).toMatchObject(failing("@modelcontextprotocol/server"));

  // Here the builder lacks its bundler too, as in an install from git.
  rmSync(join(cwd, "dist"), { recursive: true });
  const builder = ["node_modules/@bunting/build/dist/bunting.js", "build", "src/main.ts"];
  expect(await node(builder, { cwd })).toMatchObject(failing('npm install --save-dev "rolldown@'));
});

import { chmodSync, cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { arg, command, flag, lazy, run } from "@bunting/core";
import { findMistakes } from "@bunting/core/addon";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { node } from "../../../test/support/process.js";
import { folder, project, repo } from "../../../test/support/project.js";
import { mcpCommand } from "../dist/index.js";
import { connect } from "./client.js";
import { PROGRAM } from "./program.js";

const SMALL = `
  import { command, flag, main, withBatteries } from "@bunting/cli";
  import { mcpCommand } from "@bunting/cli/mcp";
  const app = command({ name: "my.app", effect: "read", flags: { who: flag.string() }, run: ({ flags }) => ({ who: flags.who }), output: () => "hello\\n" });
  const wipe = command({ effect: "destructive", run() {} });
  const self = command({ commands: { mcp: mcpCommand({ include: ({ effect }) => effect === "read" }) } });
  await main(withBatteries(app.withCommands({ wipe, self }), { profiles: true }));`;

const cwd = project({
  "app.js": `#!/usr/bin/env node\n${PROGRAM}`,
  "small.js": SMALL,
  "who.json": '{ "who": "you" }',
  "hooks.js": `export function resolve(name, context, next) {
    if (name.startsWith("@modelcontextprotocol")) throw new Error("the SDK was loaded");
    return next(name, context);
  }`,
  "no-sdk.cjs": `if (process.send || !process.argv.includes("mcp"))
    require("node:module").register("./hooks.js", require("node:url").pathToFileURL(__filename));`,
});

describe.concurrent("a call's process starts as the server did", () => {
  test("with Node's options, and without the SDK, which other commands do not load either", async () => {
    const execArgv = ["--require", "./no-sdk.cjs", "--no-warnings"];
    const { call, transport } = await connect([process.execPath, "--inspect-port", "0", ...execArgv, "app.js", "mcp"], {
      cwd,
    });
    const { pid, ...rest } = (await call("about")).data;
    expect(rest).toEqual({ execPath: process.execPath, execArgv });
    expect(pid).not.toBe(transport.pid);
    expect(await node([...execArgv, "app.js", "about"], { cwd })).toMatchObject({ exitCode: 0, stdout: "for people" });
  });

  test("through a bin link", async () => {
    const link = join(folder(), "app");
    chmodSync(join(cwd, "app.js"), 0o755);
    symlinkSync(join(cwd, "app.js"), link);
    expect((await (await connect([link, "mcp"])).call("echo", { text: "a" })).data.flags.text).toBe("a");
  });

  test("from a bundle", async () => {
    const outfile = join(folder(), "app.mjs");
    // The repository's own tsconfig would lead the packages to each other's source.
    buildSync({
      entryPoints: [join(cwd, "app.js")],
      bundle: true,
      platform: "node",
      format: "esm",
      outfile,
      tsconfigRaw: {},
    });
    const { call } = await connect([process.execPath, outfile, "mcp"]);
    expect((await call("echo", { text: "a" })).data.flags.text).toBe("a");
  });

  test("below a group, with the server's --config, which a caller cannot set even on the root", async () => {
    const { call, tools } = await connect([process.execPath, "small.js", "self", "mcp", "--config", "who.json"], {
      cwd,
    });
    expect(Object.values(tools).map(({ name, inputSchema }) => [name, Object.keys(inputSchema.properties)])).toEqual([
      ["my_app", ["who"]],
    ]);
    expect((await call("my_app")).data).toEqual({ who: "you" });
  });
});

describe.concurrent("the server does not start", () => {
  test("without the SDK, and says what to install, bundled or not", async () => {
    const cwd = folder({
      "app.mjs": `import { command, main } from "@bunting/core";
        import { mcpCommand } from "@bunting/mcp";
        await main(command({ name: "app", effect: "read", run() {}, commands: { mcp: mcpCommand() } }));`,
    });
    for (const part of ["core/dist", "core/package.json", "mcp/dist", "mcp/package.json"])
      cpSync(join(repo, "packages", part), join(cwd, "node_modules/@bunting", part), { recursive: true });
    buildSync({
      absWorkingDir: cwd,
      entryPoints: ["app.mjs"],
      bundle: true,
      platform: "node",
      format: "esm",
      outfile: "one.mjs",
    });
    for (const file of ["app.mjs", "one.mjs"]) {
      expect(await node([file, "mcp"], { cwd })).toMatchObject({
        exitCode: 1,
        stderr:
          "error: serving MCP needs the official SDK beside this program: npm install @modelcontextprotocol/server\n",
      });
    }
  });

  test("with a wrong value for a flag", async () => {
    const { exitCode, stderr } = await node(["app.js", "mcp", "--port=x"], { cwd });
    expect([exitCode, stderr]).toEqual([2, expect.stringContaining('invalid value "x" for --port')]);
  });

  test("with a faulty definition", async () => {
    const { exitCode, stderr } = await node(["app.js", "mcp"], { cwd, env: { OPTIONS: '{ "flags": ["token"] }' } });
    expect([exitCode, stderr]).toEqual([
      1,
      expect.stringContaining('faulty definition of "app mcp": its flags name "token"'),
    ]);
  });

  test("under run, where the process is not the program", async () => {
    const { error } = await run(command({ name: "app", commands: { mcp: mcpCommand() } }), ["mcp"]);
    expect(error.message).toBe('"app mcp" starts the program again, so it needs main()');
  });
});

describe("the check of a definition", () => {
  const tool = (options = {}) => command({ effect: "read", run() {}, ...options });
  const mistakes = (commands, options = {}) =>
    findMistakes(command({ name: "app", commands: { ...commands, mcp: lazy(() => mcpCommand(options)) } }));
  const twins = { repo_list: tool(), repo: command({ commands: { list: lazy(() => tool()) } }) };

  test.each([
    [twins, '"repo_list" and "repo list" would both be the tool "repo_list"'],
    [{ "a:b": tool(), "a.b": tool() }, 'would both be the tool "a_b"'],
    [{ ["a".repeat(129)]: tool() }, "is longer than 128 characters"],
    [{ get: tool({ flags: { id: flag.int() }, args: { id: arg.int() } }) }, 'a flag and an argument with the key "id"'],
  ])("finds mistake %#", async (commands, mistake) => {
    expect(await mistakes(commands)).toEqual([expect.stringContaining(mistake)]);
  });

  test("passes where include leaves one of two out", async () => {
    expect(await mistakes(twins, { include: ({ path }) => path.length === 2 })).toEqual([]);
  });

  test.each([{ maxCalls: 0 }, { maxBytes: 1.5 }])("%j is refused at once", (options) => {
    expect(() => mcpCommand(options)).toThrow("expected an integer of at least 1");
  });
});

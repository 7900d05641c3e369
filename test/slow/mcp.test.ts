import { existsSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { connect, isAlive, pidsIn, REVISIONS, until } from "../../packages/mcp/test/client.js";
import { PROGRAM } from "../../packages/mcp/test/program.js";
import { folder, project, repo } from "../support/project.js";
import { launcher, runtime, tool } from "../support/runtimes.js";
import { describeOnWindows, openWindows } from "../support/wine.js";

const dir = project({ "app.js": PROGRAM, "app.ts": `enum Typed { Yes }\n${PROGRAM}` });

/** Other runtimes would follow the repository's tsconfig, so they get the program as one file. */
function bundled() {
  const outfile = join(folder(), "app.mjs");
  buildSync({
    entryPoints: [join(dir, "app.js")],
    bundle: true,
    platform: "node",
    format: "esm",
    outfile,
    tsconfigRaw: {},
  });
  return outfile;
}

const STARTS = {
  "Node 26": async () => [...(await launcher("Node 26")), join(dir, "app.js")],
  Bun: async () => [...(await launcher("Bun")), bundled()],
  Deno: async () => [...(await launcher("Deno")), bundled()],
  async "an executable of Bun's"() {
    const out = folder();
    await tool(out, await runtime("Bun"), "build", "--compile", bundled(), "--outfile", "app");
    return [join(out, "app")];
  },
  async tsx() {
    const home = folder({ "package.json": "{}" });
    await tool(home, "npm", "install", "--no-audit", "tsx@4");
    return [process.execPath, join(home, "node_modules/.bin/tsx"), join(dir, "app.ts")];
  },
};

describe.each(Object.entries(STARTS))("under %s", (_name, start) => {
  test("calls give data, capture text, confirm, stop, and outlive no server", { timeout: 600_000 }, async () => {
    const cwd = folder();
    const elicit = () => ({ action: "accept", content: { confirm: true } });
    const words = [...(await start()), "mcp", "--token", "s3cret"];
    const { call, transport, log } = await connect(words, { cwd, elicit, revision: REVISIONS[1] });
    expect((await call("echo", { text: "--force" })).data).toMatchObject({
      flags: { text: "--force", token: "***" },
      argv: ["mcp"],
    });
    expect(log()).toContain("loading repo");
    expect((await call("print")).texts[0]).toContain("input: []\nfrom a child\n");
    expect((await call("fail", { how: "throw" })).error).toMatchObject({ message: "refused ***", exitCode: 7 });
    expect((await call("remove", { name: "db" })).data).toEqual({ removed: "db" });

    const controller = new AbortController();
    const waits = Promise.allSettled([
      call("wait", { file: "a" }, { signal: controller.signal }),
      call("wait", { file: "b" }),
    ]);
    const [cancelled, orphaned] = await Promise.all(["a", "b"].map((file) => pidsIn(join(cwd, file))));
    controller.abort();
    await until(() => !cancelled.some(isAlive));
    // tsx is a process above the server's, and hands on only a signal that it can catch.
    process.kill(transport.pid, words.some((word) => word.endsWith("tsx")) ? "SIGTERM" : "SIGKILL");
    await waits;
    await until(() => !orphaned.some(isAlive));
    expect(["a.after", "b.after"].map((file) => existsSync(join(cwd, file)))).toEqual([true, true]);
  });
});

const WINDOWS_APP = `
  import { writeFileSync } from "node:fs";
  import { arg, command, main } from "@bunting/core";
  import { mcpCommand } from "@bunting/mcp";
  const echo = command({ effect: "read", args: { text: arg.string() }, run: ({ args }) => args, output: () => "" });
  const wait = command({
    effect: "read",
    run: ({ signal }) => new Promise((stop) => { signal.onabort = stop; writeFileSync("begun", ""); }),
    after: () => writeFileSync("ended", ""),
  });
  await main(command({ name: "app", commands: { echo, wait, mcp: mcpCommand() } }));`;

const WINDOWS_CLIENT = `
  import { existsSync } from "node:fs";
  import { setTimeout } from "node:timers/promises";
  import { Client } from "@modelcontextprotocol/client";
  import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
  const appears = async (file) => {
    for (let tries = 0; tries < 300 && !existsSync(file); tries++) await setTimeout(100);
    return existsSync(file);
  };
  (async () => {
    const client = new Client({ name: "test", version: "1" });
    await client.connect(new StdioClientTransport({ command: process.execPath, args: ["app.mjs", "mcp"] }));
    const { structuredContent } = await client.callTool({ name: "echo", arguments: { text: '"%PATH%" & ^' } });
    const controller = new AbortController();
    client.callTool({ name: "wait", arguments: {} }, { signal: controller.signal }).catch(() => {});
    await appears("begun");
    controller.abort();
    console.log(JSON.stringify([structuredContent, await appears("ended")]));
    await client.close();
  })();`;

describeOnWindows("on Windows", () => {
  test("a call gives data, and a cancelled one runs its hooks", { timeout: 600_000 }, async () => {
    const oneFile = (contents, resolveDir, format) =>
      buildSync({
        stdin: { contents, resolveDir },
        bundle: true,
        platform: "node",
        format,
        write: false,
        tsconfigRaw: {},
      }).outputFiles[0].text;
    const windows = await openWindows({
      "C:\\my app\\app.mjs": oneFile(WINDOWS_APP, dir, "esm"),
      "C:\\my app\\client.cjs": oneFile(WINDOWS_CLIENT, join(repo, "packages/mcp"), "cjs"),
    });
    const { client } = await windows.run({ client: { words: ["client.cjs"], cwd: "C:\\my app" } });
    expect(client).toMatchObject({ exitCode: 0, stderr: "" });
    expect(JSON.parse(client.stdout)).toEqual([{ text: '"%PATH%" & ^' }, true]);
  });
});

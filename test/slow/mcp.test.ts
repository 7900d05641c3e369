import { existsSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { connect, isAlive, pidsIn, REVISIONS, until } from "../../packages/mcp/test/client.js";
import { PROGRAM } from "../../packages/mcp/test/program.js";
import { folder, project } from "../support/project.js";
import { launcher, runtime, tool } from "../support/runtimes.js";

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

import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { node } from "./support/process.js";
import { folder, project, repo } from "./support/project.js";

const cwd = project({
  "app.js": `
    import { arg, command, flag, main } from "@bunting/core";
    const app = command({
      name: "app",
      flags: { port: flag.int({ default: 80, validate: (port) => { if (port === 1) throw new TypeError("a bug"); } }) },
      args: { who: arg.string() },
      run: ({ flags, args }) => console.log(args.who, flags.port),
    });
    await main(app);`,
});

test("core installs at most 500 kB", () => {
  const dist = readdirSync(join(repo, "packages/core/dist")).map((file) => `packages/core/dist/${file}`);
  const files = [...dist, "packages/core/package.json", "packages/core/README.md", "LICENSE"];
  expect(files.reduce((sum, file) => sum + statSync(join(repo, file)).size, 0)).toBeLessThanOrEqual(500_000);
});

test("a ten-line program, bundled and minified, takes at most 105 kB, and works", async () => {
  const outfile = join(folder(), "app.mjs");
  buildSync({
    entryPoints: [join(cwd, "app.js")],
    bundle: true,
    minify: true,
    platform: "node",
    format: "esm",
    outfile,
  });
  expect(statSync(outfile).size).toBeLessThanOrEqual(105_000);
  expect((await node([outfile, "you"])).stdout).toBe("you 80\n");
  expect((await node([outfile, "--help"])).stdout).toContain("--port");
  expect((await node([outfile, "--prot"])).stderr).toContain("did you mean --port?");
});

test("with source maps on, a stack trace through core names its source files and lines", async () => {
  const { stderr } = await node(["--enable-source-maps", "app.js", "you", "--port=1"], { cwd });
  expect(stderr).toMatch(/at .*core\/src\/resolve\/resolve\.ts:\d+:\d+\)/);
});

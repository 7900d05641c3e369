import { formatText } from "@bunting/config";
import { jsFile, jsFormat } from "@bunting/config-js";
import { flag } from "@bunting/core";
import { describe, expect, test } from "vitest";
import { node } from "../../../test/support/process.js";
import { folder, project } from "../../../test/support/project.js";
import { read } from "../../config/test/support.js";

const flags = { port: flag.int() };

test("text is refused, and a missing file is an error unless optional", async () => {
  const cwd = folder({ ".apprc": "module.exports = {}" });
  expect((await read(formatText(jsFormat, "export default {}"), flags)).error).toContain("only from a regular file");
  expect((await read(jsFile("a.js"), flags, { cwd })).error).toBe("a.js: no such config file");
  expect((await read(jsFile("a.js", { optional: true }), flags, { cwd })).exitCode).toBe(0);
  expect((await read(jsFile(".apprc"), flags, { cwd })).error).toContain("name must end in .js");
});

test("a discovered file extends another, whose plugins are harmless", async () => {
  const cwd = project({
    "app.js": `
      import { command, flag, main } from "@bunting/core";
      import { discover } from "@bunting/config-chain";
      import { jsFormat } from "@bunting/config-js";
      const config = () => discover({ name: "app", files: ["app.config.mjs"], formats: [jsFormat], extends: true });
      const flags = { port: flag.int(), host: flag.string() };
      await main(command({ flags, config, run: ({ flags }) => console.log(flags.host, flags.port) }));`,
    "app.config.mjs": 'export default { extends: "./base.cjs", port: 2, get other() { throw new Error("no"); } };',
    "base.cjs": 'module.exports = { host: "h", port: 1, plugins: [process] };',
  });
  expect(await node(["app.js"], { cwd })).toMatchObject({ stdout: "h 2\n", stderr: "" });
});

describe("in a program with batteries", () => {
  const cwd = project({
    "app.js": `
      import { command, flag, main, withBatteries } from "@bunting/cli";
      import { jsFormat } from "@bunting/cli/config-js";
      import { jsonFormat } from "@bunting/cli/config-json";
      const complete = async ({ withConfig }) => ["port" + (await withConfig()).flags.port];
      const root = command({
        name: "app",
        version: "1.0.0",
        flags: { port: flag.int({ default: 1 }), pick: flag.string({ complete }) },
        run: ({ flags }) => console.log(flags.port),
      });
      await main(withBatteries(root, { formats: [jsFormat, jsonFormat] }));`,
    ".app.js": 'console.log("RAN"); export default async () => ({ port: 2 });',
  });
  const app = (words: string[], input = "") => node(["app.js", ...words], { cwd, input });

  test("a run, and each command that reads config, runs the file once", async () => {
    const [plain, check, explain] = await Promise.all([app([]), app(["config", "check"]), app(["config", "explain"])]);
    expect(plain).toMatchObject({ stdout: "RAN\n2\n", stderr: "" });
    expect([check.exitCode, check.stdout.match(/RAN/g)]).toEqual([0, ["RAN"]]);
    expect(explain.stdout).toMatch(/port.* 2 .*\.app\.js/);
  });

  test.concurrent.each(["--help", "--version", "docs", "completion bash", "config schema"])(
    "%s does not run it",
    async (line) => {
      const { exitCode, stdout } = await app(line.split(" "));
      expect([exitCode, stdout.includes("RAN\n")]).toEqual([0, false]);
    },
  );

  test("Tab does not run it, and gets the other sources", async () => {
    const { stdout, stderr } = await node(["app.js", "completion", "__complete", "--exchange=1"], {
      cwd,
      env: { BUNTING_WORDS: ":--pick\n:" },
    });
    expect(stdout).toContain("port1");
    expect(stdout + stderr).not.toContain("RAN");
  });

  test("standard input takes the first format that is not code", async () => {
    expect((await app(["--config", "-"], '{ "port": 3 }')).stdout).toMatch(/^3$/m);
  });
});

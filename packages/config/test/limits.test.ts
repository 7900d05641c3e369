import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { type ConfigFormat, heapGuard, parseDocument } from "@bunting/config";
import { expect, test } from "vitest";
import { exec, node } from "../../../test/support/process.js";
import { project } from "../../../test/support/project.js";

const cwd = project({
  "app.js": `
    import { configFile } from "@bunting/config";
    import { jsonFormat } from "@bunting/config-json";
    import { tomlFormat } from "@bunting/config-toml";
    import { yamlFormat } from "@bunting/config-yaml";
    import { command, flag, main } from "@bunting/core";
    await main(command({
      flags: { config: flag.path(), out: flag.path() },
      config: ({ flags }) => configFile(flags.config, { formats: [yamlFormat, jsonFormat, tomlFormat] }),
      run: ({ flags }) => console.log(flags.out),
    }));`,
});
const CAP = "--max-old-space-size=128";
const MANY = 4_000_000;
const DEEP = "nested deeper than the limit of 100 levels";
const generations = (count: number, line: (at: number) => string) =>
  `a0: &a0 [x]\n${Array.from({ length: count }, (_, at) => `a${at + 1}: &a${at + 1} ${line(at)}\n`).join("")}`;

test.each([
  ["large.yaml", () => "#".repeat(10 * 1024 * 1024 + 1), "larger than the limit of 10 MiB"],
  ["brackets.json", () => `{"a":${"[".repeat(MANY)}`, DEEP],
  ["brackets.yaml", () => `a: ${"[".repeat(MANY)}`, DEEP],
  ["dashes.yaml", () => "- ".repeat(MANY), DEEP],
  ["aliased-depth.yaml", () => generations(150, (at) => `[*a${at}]`), DEEP],
  ["brackets.toml", () => `a = ${"[".repeat(MANY)}`, DEEP],
  ["dots.toml", () => `${"a.".repeat(MANY)}a = 1`, DEEP],
  ["dots.json", () => `{"${"a.".repeat(MANY)}": 1}`, DEEP],
  ["long-key.json", () => `{"${"a".repeat(MANY)}": 1}`, "a key is longer than the limit"],
  ["laughs.yaml", () => generations(30, (at) => `[${`*a${at},`.repeat(9)}]`), "its aliases expand past the limit"],
  ["echoes.yaml", () => `a: &a ${"x".repeat(1e6)}\nb: [${"*a,".repeat(1000)}]`, "its aliases expand past the limit"],
])("%s is refused under a cap on memory", async (name, make, message) => {
  writeFileSync(join(cwd, name), make());
  const { exitCode, stderr } = await node([CAP, "app.js", "--config", name], { cwd });
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test.each([
  ["json", (depth: number) => `{"a":${"[".repeat(depth - 1)}1${"]".repeat(depth - 1)}}`],
  ["yaml", (depth: number) => `a: ${"[".repeat(depth - 1)}1${"]".repeat(depth - 1)}`],
  ["toml", (depth: number) => `a = ${"[".repeat(depth - 1)}1${"]".repeat(depth - 1)}`],
])("%s takes 100 levels and not 101", async (extension, make) => {
  for (const [depth, exitCode] of [
    [100, 0],
    [101, 2],
  ] as const) {
    writeFileSync(join(cwd, `depth.${extension}`), make(depth));
    expect(await node(["app.js", "--config", `depth.${extension}`], { cwd })).toMatchObject({ exitCode });
  }
});

const shell = (line: string) =>
  exec("bash", ["-c", line.replace("APP", `"${process.execPath}" ${CAP} app.js`)], { cwd });

test.each([
  "APP --config <(echo 'out: x')",
  "echo 'out: x' | APP --config /dev/stdin",
  "echo 'out: x' | APP --config -",
])("%s works, and leaves a relative path as it is", async (line) => {
  expect(await shell(line)).toMatchObject({ exitCode: 0, stdout: "x\n" });
});

test.each(["APP --config <(yes 2>&-)", "yes 2>&- | APP --config /dev/stdin"])("%s stops at the limit", async (line) => {
  expect(await shell(line)).toMatchObject({ exitCode: 2, stderr: expect.stringContaining("limit of 10 MiB") });
});

test.each([
  ["tables.toml", () => "[[a]]\n".repeat(500_000)],
  ["escapes.yaml", () => `a: "${"a\\n".repeat(2_000_000)}"`],
])("%s, which the heap cannot hold, is refused with the way to a larger one", async (name, make) => {
  writeFileSync(join(cwd, name), make());
  const { exitCode, stderr } = await node([CAP, "app.js", "--config", name], { cwd });
  expect([exitCode, stderr]).toEqual([2, expect.stringMatching(`${name}: .*heap of 128 MB.*--max-old-space-size=`)]);
});

test("heapGuard gives an author's own format the same refusal", async () => {
  const greedy = (bytes: number): ConfigFormat => ({
    name: "Greedy",
    extensions: [],
    parse() {
      heapGuard()(bytes);
      return null;
    },
  });
  await expect(parseDocument(greedy(2 ** 23), "", "f")).resolves.toMatchObject({ root: { entries: [] } });
  await expect(parseDocument(greedy(2 ** 50), "", "f")).rejects.toMatchObject({
    code: "too-large",
    problems: [{ origin: { name: "f" } }],
  });
});

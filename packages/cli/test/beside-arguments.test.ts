import { arg, command, flag, lazy, withBatteries } from "@bunting/cli";
import { checkDefinition, runCommand } from "@bunting/testing";
import { describe, expect, test } from "vitest";
import { folder } from "../../../test/support/project.js";

const linter = {
  flags: { fix: flag.boolean(), ext: flag.string() },
  args: { paths: arg.path({ multiple: true, required: false }) },
  run: ({ args, stdout }) => stdout.write(`lint: ${args.paths.join(" ")}`),
};
const own = command({ name: "lint", ...linter });
const byDefault = command({ name: "lint", defaultCommand: "check", commands: { check: lazy(() => command(linter)) } });
const [empty, full] = [folder(), folder({ "docs/a": "", help: "" })];
const lint = (root, line, cwd = empty) => runCommand(root, line.split(" "), { cwd });

describe.each(Object.entries({ own, byDefault }))("the root's arguments: %s", (_name, bare) => {
  const root = withBatteries(bare);
  test.each([
    ["docs src", "docs src"],
    ["config src test", "config src test"],
    ["completion src", "completion src"],
    ["help src", "help src"],
    ["--fix docs config", "docs config"],
    ["docs --ext md src --fix", "docs src"],
    ["src docs", "src docs"],
    ["./docs", "./docs"],
  ])("%s goes to the program", async (line, paths) => {
    expect(await lint(root, line)).toEqual({ exitCode: 0, stdout: `lint: ${paths}`, stderr: "" });
  });

  test.each([
    ["config chekc", 2, 'did you mean "check"?'],
    ["config set port", 2, 'unknown command "set"'],
    ["config check extra", 2, "unexpected argument"],
    ["config", 2, "explain"],
    ["completion", 2, "missing required argument"],
    ["completion bsah", 2, 'did you mean "bash"?'],
    ["docs --formt man", 2, "did you mean --format?"],
    ["docs --format man src", 2, "unexpected argument"],
    ["docs src --help", 0, "Print or write the documentation"],
    ["config src --help", 2, 'unknown command "src"'],
    ["help confg", 2, 'did you mean "config"?'],
    ["help docs", 0, "Print or write the documentation"],
  ])("%s stays with the batteries", async (line, exitCode, text) => {
    const result = await lint(root, line);
    expect([result.exitCode, result.stdout + result.stderr]).toEqual([exitCode, expect.stringContaining(text)]);
  });

  test.each(["docs", "help"])("%s alone keeps its meaning, with a warning if there is such a path", async (word) => {
    const usual = await lint(root, word);
    expect(usual).toMatchObject({ stdout: expect.stringContaining("Usage"), stderr: "" });
    const stderr = `warning: "${word}" is taken for the command; write ./${word} for the path\n`;
    expect(await lint(root, word, full)).toEqual({ ...usual, stderr });
  });

  test("the definition is sound", () => checkDefinition(root));
});

test("a program's own command does not yield", async () => {
  const root = withBatteries(own.withCommands({ docs: command({ run() {} }) }));
  expect((await lint(root, "docs src")).exitCode).toBe(2);
});

test("under mounts the commands below one word", async () => {
  const root = withBatteries(own, { under: "self" });
  expect((await lint(root, "docs")).stdout).toBe("lint: docs");
  expect((await lint(root, "self src")).stdout).toBe("lint: self src");
  expect((await lint(root, "self config explain --ext md")).stdout).toMatch(/ext +md/);
  expect((await lint(root, "self completion bash")).stdout).toMatch(/self.* .*completion.* .*__complete/);
  await checkDefinition(root);
});

test("config explain takes a command's flags without --", async () => {
  const root = withBatteries(byDefault);
  expect(JSON.parse((await lint(root, "config explain check --ext md --json")).stdout).settings).toContainEqual(
    expect.objectContaining({ key: "ext", value: "md" }),
  );
  expect(await lint(root, "config explain check --extt md")).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining("did you mean --ext?"),
  });
});

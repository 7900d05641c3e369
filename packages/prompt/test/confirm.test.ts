import { withBatteries } from "@bunting/cli";
import { command, flag, lazy, run } from "@bunting/core";
import { parseUnfinished, withRespondent } from "@bunting/core/addon";
import { compactHelp } from "@bunting/help-compact";
import { jsonHelp } from "@bunting/help-json";
import { manHelp } from "@bunting/help-man";
import { markdownHelp } from "@bunting/help-markdown";
import { treeHelp } from "@bunting/help-tree";
import { withPrompts } from "@bunting/prompt";
import { checkDefinition, runCommand } from "@bunting/testing";
import { describe, expect, test } from "vitest";
import { folder } from "../../../test/support/project.js";
import { asking } from "./support.js";

const drop = { confirm: "Drop it?", run: ({ stdout }) => stdout.write("dropped") };
const DROPPED = { exitCode: 0, stdout: "dropped" };
const REFUSED = { exitCode: 2, stdout: "", stderr: expect.stringContaining("cannot ask here") };

test("it is asked after validate and ahead of before, and only a yes goes on", async () => {
  const say =
    (text) =>
    ({ stderr }) =>
      void stderr.write(`${text}\n`);
  const root = asking({ ...drop, validate: say("validate"), before: say("before"), after: say("after") });
  expect((await runCommand(root, [], { answers: [true] })).stderr).toBe("validate\n? Drop it?\nbefore\nafter\n");
  for (const answer of [false, ""]) {
    const stderr = "validate\n? Drop it?\nerror: not confirmed\n";
    expect(await runCommand(root, [], { answers: [answer] })).toEqual({ exitCode: 1, stdout: "", stderr });
  }
  expect(await runCommand(root, ["--yes"], { answers: [] })).toMatchObject(DROPPED);
  expect(await runCommand(root, ["--no-input"], { answers: [] })).toMatchObject(REFUSED);
  expect((await run(root, [])).error).toMatchObject({ code: "confirmation-required" });
});

test("a function sees the answers, and may ask nothing", async () => {
  const confirm = async ({ flags }) => (flags.env === "prod" ? "Really?" : undefined);
  const root = asking({ ...drop, confirm, flags: { env: flag.string({ required: true }) } });
  expect(await runCommand(root, ["--env=dev"])).toMatchObject(DROPPED);
  expect((await runCommand(root, [], { answers: ["prod", false] })).exitCode).toBe(1);
});

test("--yes and --no-input reach lazy and standalone commands, and nested runs", async () => {
  const outer = command({ run: async (input) => void (await run(input.command.root, ["late"], input)) });
  const commands = { alone: command({ ...drop, standalone: true }), late: lazy(() => command(drop)), outer };
  for (const name of Object.keys(commands)) {
    const given = (argv, answers?) => runCommand(asking({ commands }), argv, { answers });
    expect(await given([name, "--yes"])).toMatchObject(DROPPED);
    expect(await given(["--yes", name])).toMatchObject(DROPPED);
    expect(await given([name], [true])).toMatchObject(DROPPED);
    for (const argv of [[name], [name, "--yes=false"]]) expect((await given(argv)).stderr).toEqual(REFUSED.stderr);
    expect((await given([name, "--no-input"], [])).stderr).toEqual(REFUSED.stderr);
  }
});

describe.each([
  ["inside", (root) => withBatteries(withPrompts(root))],
  ["outside", (root) => withPrompts(withBatteries(root))],
])("%s the batteries", (_name, wrap) => {
  const cwd = folder({ ".app.json": '{ "yes": true }' });
  const options = { cwd, env: { HOME: cwd, APP_YES: "true" } };

  test.each([{}, { yes: flag.boolean() }])("neither a variable nor a file says yes", async (flags) => {
    const root = wrap(command({ name: "app", envPrefix: "APP", unknownKeys: "ignore", flags, ...drop }));
    await checkDefinition(root);
    expect(await runCommand(root, [], options)).toMatchObject(REFUSED);
    expect(await runCommand(root, ["--yes"], options)).toMatchObject(DROPPED);
  });

  test.each(["--help", "config explain", "config check", "docs", "completion bash"])("%s never asks", async (line) => {
    const root = wrap(command({ name: "app", flags: { it: flag.string({ required: true, prompt: "It?" }) }, ...drop }));
    const home = folder();
    const { stdout } = await runCommand(root, line.split(" "), { cwd: home, env: { HOME: home }, answers: [] });
    expect(stdout).not.toMatch(/^$|dropped/);
  });
});

describe.each([
  ["the root", (flags) => asking({ flags, commands: { go: command(drop) } })],
  ["a subcommand", (flags) => asking({ commands: { go: command({ ...drop, flags }) } })],
])("an author's own flag on %s", (_name, program) => {
  const given = async (flags, words, answers?) => {
    await checkDefinition(program(flags));
    return runCommand(program(flags), ["go", ...words], { answers });
  };

  test("serves as ours if it is a boolean", async () => {
    expect(await given({ yes: flag.boolean({ short: "y" }) }, ["-y"])).toMatchObject(DROPPED);
    expect(await given({ force: flag.boolean({ aliases: ["yes"] }) }, ["--force"])).toMatchObject(DROPPED);
    expect(await given({ input: flag.boolean({ default: true }) }, ["--no-input"], [])).toMatchObject(REFUSED);
    expect(await given({ input: flag.boolean({ default: true }) }, ["--input"], [true])).toMatchObject(DROPPED);
  });

  test("does not agree if it is none, or was itself asked for", async () => {
    expect((await given({ yes: flag.string() }, ["--yes=true"])).stderr).toContain("run it in a terminal");
    expect((await given({ yes: flag.boolean({ prompt: true }) }, [], [true, false])).exitCode).toBe(1);
  });

  test("is the only one in help", async () => {
    const flags = { force: flag.boolean({ aliases: ["yes"] }), input: flag.boolean({ default: true }) };
    expect((await given(flags, ["--help"])).stdout).not.toMatch(/Agree where|Never ask/);
  });
});

test("under --json nothing is asked", async () => {
  const root = asking({
    confirm: "Sure?",
    flags: { n: flag.int({ default: 1, prompt: true }) },
    run: () => 1,
    output: String,
  });
  const { stderr } = await runCommand(root, ["--json"], { answers: [] });
  expect(JSON.parse(stderr).error).toMatchObject({ code: "confirmation-required", exitCode: 2 });
  expect((await runCommand(root, ["--json", "--yes"], { answers: [] })).stdout).toBe("1\n");
});

test("a stand-in may answer confirm alone", async () => {
  const root = asking({ ...drop, flags: { a: flag.int({ required: true }), b: flag.int({ prompt: true }) } });
  const served = withRespondent(root, ({ kind }) => (kind === "confirm" ? true : undefined));
  expect((await run(served, [])).error).toMatchObject({ code: "missing-flag" });
  expect(await runCommand(served, ["--a=1"])).toMatchObject(DROPPED);
  expect(await runCommand(root, ["--a=1"])).toMatchObject(REFUSED);
});

test("confirm that would never be asked is a faulty definition, and so is such a prompt", async () => {
  const group = asking({ run: undefined, confirm: "Sure?", commands: { go: command({ run() {} }) } });
  expect((await run(command(drop), [])).error).toMatchObject({ code: "faulty-definition" });
  expect((await run(group, ["go"])).error).toMatchObject({ code: "faulty-definition" });
  await expect(checkDefinition(command({ flags: { a: flag.int({ prompt: "A?" }) } }))).rejects.toThrow("withPrompts");
});

describe.each([false, true])("help and Tab, with standalone %s", (standalone) => {
  const root = asking({ commands: { go: command({ ...drop, standalone }) } });

  test.each([undefined, compactHelp(), treeHelp(), manHelp(), markdownHelp()])("renderer %#", async (help) => {
    const text = (await runCommand(root, ["go", "--help"], { help })).stdout.replaceAll("\\", "");
    expect(text).toContain("Asks for confirmation");
    expect(text).toMatch(/--yes.*--no-input/s);
  });

  test("JSON has the question", async () => {
    const { stdout } = await runCommand(root, ["go", "--help"], { help: jsonHelp() });
    expect(stdout).toContain('"confirm": "Drop it?"');
  });

  test("Tab offers both flags", async () => {
    const { flags } = await parseUnfinished(root, ["go"], "--");
    expect(flags.flatMap(({ words }) => words)).toEqual(expect.arrayContaining(["--yes", "--no-input"]));
  });
});

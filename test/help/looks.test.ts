import { stripVTControlCharacters } from "node:util";
import { withBatteries } from "@bunting/cli";
import { arg, command, defaultHelp, flag, helpData, lazy } from "@bunting/core";
import { isCommandLine } from "@bunting/help";
import { compactHelp } from "@bunting/help-compact";
import { jsonHelp } from "@bunting/help-json";
import { manHelp } from "@bunting/help-man";
import { markdownHelp } from "@bunting/help-markdown";
import { treeHelp } from "@bunting/help-tree";
import { runCommand } from "@bunting/testing";
import { describe, expect, test, vi } from "vitest";
import { exec, testWith } from "../support/process.js";
import { folder } from "../support/project.js";
import { helpOf } from "./fixture.js";

const REGIONS = ["europe-west", "europe-north", "america-east"];
const PASTE = "curl -fsSL https://example.com/install.sh | sh -s -- --prefix ~/.local --no-modify-path --yes";

const count = command({
  description: "Count them",
  flags: { sort: flag.choice(["lines", "files"], { default: "lines", description: "Column to sort by" }) },
  args: { dirs: arg.path({ multiple: true, required: false, description: "Folders to look in" }) },
  run() {},
});
const app = command({
  name: "app",
  envPrefix: "APP",
  parsing: { dots: true },
  defaultCommand: "count",
  flags: {
    region: flag.choice(REGIONS, { description: "Where it goes" }),
    note: flag.string({ short: "n", default: "two words", description: "What to say about it" }),
    db: flag.group({ maxIdle: flag.duration() }),
    into: flag.path({ placeholder: "path", required: true, description: "The folder that receives every file" }),
    define: flag.map(),
  },
  helpSections: {
    after: [{ header: "Install", body: `Run this, which takes a while and needs a network:\n  ${PASTE}` }],
  },
  commands: { count: lazy(() => count, { description: "Count them" }) },
});

describe("the default help", () => {
  const page = (width = 120) => helpOf(app, defaultHelp({ width }));

  test("names a value by its short choices or its key, unless the author has a word", async () => {
    const text = await page();
    for (const label of ["--sort {lines|files}", "--region REGION", "--db.max-idle MAX_IDLE", "--into path"])
      expect(text).toContain(label);
    expect(text).toContain(`choices: ${REGIONS.join(" | ")}`);
    expect(text).not.toContain("choices: lines");
    expect(text).toContain("also --define.key=value");
  });

  test("has one column for all its sections", async () => {
    const lines = (await page()).split("\n");
    const texts = ["Count them", "Show help for", "Folders to", "Column to", "Where it"];
    expect(new Set(texts.map((text) => lines.find((line) => line.includes(text))?.indexOf(text))).size).toBe(1);
  });

  test.each([40, 47, 54, 61, 68, 80])("breaks no fact and no command at %i columns", async (width) => {
    const text = await page(width);
    for (const whole of ["default: two words", "env: APP_NOTE", PASTE, '"app <command> --help"'])
      expect(text).toContain(whole);
  });

  test("dims the facts", async () => {
    expect(await helpOf(app, defaultHelp({ color: true, width: 120 }))).toContain(
      "about it \x1b[2m(default: two words, env: APP_NOTE)\x1b[22m",
    );
  });

  test("shows what can be typed for the default command, and the one below that", async () => {
    expect(await page()).toMatch(/app \[flags] \[dirs\.\.\.]\n.*Arguments of "count":\n.*Flags of "count":\n/s);
    const outer = command({ name: "outer", defaultCommand: "app", commands: { app } });
    expect((await helpData(outer)).defaultCommand).toMatchObject({
      name: "app count",
      usage: "outer [flags] [dirs...]",
      flags: expect.arrayContaining([
        expect.objectContaining({ name: "sort" }),
        expect.objectContaining({ name: "note" }),
      ]),
    });
  });

  test.each([
    ["is hidden", command({ hidden: true, flags: { inner: flag.boolean() } })],
    ["cannot be loaded", lazy(() => Promise.reject(new Error("broken")))],
  ])("leaves out a default command that %s", async (_, only) => {
    expect(await helpOf(command({ defaultCommand: "only", commands: { only } }), defaultHelp())).not.toMatch(
      /of "only"/,
    );
  });

  test("lists `help` only where it is ours and works", async () => {
    const listed = async (options) => (await helpData(command({ commands: { count }, ...options }))).helpCommand;
    expect(await listed({})).toBe(true);
    for (const options of [{ helpFlag: false }, { commands: {} }, { commands: { a: command({ aliases: ["help"] }) } }])
      expect(await listed(options)).toBeUndefined();
  });
});

test.each([
  ["$ app run", true],
  ["  app run .", true],
  ["  PORT=1 ./app", true],
  ["  ^app completion nushell | save app.nu", true],
  ["  Ship completion fish | source", true],
  ["  7z completion zsh > ~/.zfunc/_7z", true],
  ["  Open Settings > Privacy", false],
  ["  - either this | or that", false],
  ["app run", false],
  ["  An indented sentence", false],
  ["  and the end of one.", false],
  ["  - an item", false],
  ["  name   a row of a table", false],
])("whether %j is a line to paste", (line, expected) => expect(isCommandLine(line)).toBe(expected));

test("`sorted` orders categories, and JSON at every depth", async () => {
  const flags = { z: flag.boolean({ category: "Zulu" }), a: flag.boolean({ category: "Alpha" }) };
  const root = command({ flags, commands: { sub: command({ flags: { y: flag.int(), b: flag.int() } }) } });
  expect(await helpOf(root, defaultHelp({ sorted: true }))).toMatch(/Flags:.*Alpha:.*Zulu:/s);
  const data = JSON.parse(await helpOf(root, jsonHelp({ sorted: true, deep: true })));
  expect([data, data.commands[0].help].map((each) => each.flags.map(({ name }) => name))).toEqual([
    ["a", "help", "z"],
    ["b", "help", "y"],
  ]);
});

describe("errors", () => {
  const line = ["--into", "a", "count", "--sort", "line", "--ntoe"];

  test("in colour, mark what was refused and what is suggested, and say the same", async () => {
    const { stderr } = await runCommand(app, line, { env: { FORCE_COLOR: "1" } });
    for (const part of ["31merror:", '33m"line"', '32m"lines"', "33m--ntoe", "32m--note"])
      expect(stderr).toContain(`\x1b[${part}\x1b[39m`);
    expect(stripVTControlCharacters(stderr)).toBe((await runCommand(app, line)).stderr);
  });

  test("under --json have no colour", async () => {
    const root = command({ run: () => 1, output: String });
    const { stderr } = await runCommand(root, ["--json", "--jsno"], { env: { FORCE_COLOR: "1" } });
    expect(JSON.parse(stderr).error.message).toBe("unknown flag --jsno; did you mean --json?");
  });
});

test("the tree has all commands ahead of any flag, and one column", async () => {
  const lines = (await helpOf(app, treeHelp({ width: 120 }))).split("\n");
  const rows = ["Count them", "Where it", "Column to"].map(
    (text) => [lines.findIndex((line) => line.includes(text)), text] as const,
  );
  expect(rows).toEqual(rows.toSorted(([a], [b]) => a - b));
  expect(new Set(rows.map(([row, text]) => lines[row]?.indexOf(text))).size).toBe(1);
});

test("compact help has one line for each flag, and cuts nothing in a pipe", async () => {
  const flagLines = async (options) =>
    (await helpOf(app, compactHelp(options)))
      .split(/^Flags:\n|^Install:/m)[1]
      ?.trimEnd()
      .split("\n");
  const [narrow, piped] = [await flagLines({ width: 40 }), await flagLines({})];
  expect([narrow?.length, piped?.length]).toEqual([6, 6]);
  expect(narrow?.filter((line) => line.length > 40)).toEqual([]);
  expect(narrow?.[3]).toMatch(/--into path +The folder.*… \(required\)$/);
  expect(piped?.[0]).toContain("america-east, env: APP_REGION)");
});

test("Markdown has choices as code", async () => {
  const text = await helpOf(app, markdownHelp());
  expect(text).toContain("Where it goes<br>Choices: `europe-west`, `europe-north`, `america-east`");
  expect(text).toContain("`--sort {lines\\|files}`");
});

describe("a man page", () => {
  const roff = manHelp({ format: "roff" });

  test("keeps a command's own flags out from under the heading of its default command's", async () => {
    expect(await helpOf(app, roff)).toMatch(/\.SH "OPTIONS"\n\.TP\n.*region.*\.SS "Flags of [^\n]*\n\.TP\n[^\n]*sort/s);
    expect(await helpOf(app, manHelp())).toMatch(/OPTIONS\n +--region.*--help.*Flags of "count"\n +--sort/s);
  });

  test("has a bold synopsis with italic placeholders", async () => {
    expect(await helpOf(app, roff, "count -h")).toContain(
      "\\fBapp\\fR \\fBcount\\fR [\\fIflags\\fR] [\\fIdirs\\fR...]\n",
    );
  });

  testWith("mandoc")("keeps a command on one line, and is clean", async () => {
    const input = await helpOf(withBatteries(app), roff);
    expect(input).toContain("\\fBAPP_SORT\\fR");
    expect(await exec("mandoc", ["-Tlint"], { input })).toMatchObject({ exitCode: 0, stdout: "" });
    expect((await exec("mandoc", ["-Tutf8", "-Owidth=60"], { input })).stdout).toContain(PASTE);
  });

  test("lists the files that a run looks for, with no hook and no path of this machine", async () => {
    const config = vi.fn(() => undefined);
    const root = withBatteries(command({ name: "app", config, run() {} }), {
      discover: { files: [".apprc"], packageKey: "app" },
    });
    const home = folder();
    const options = { cwd: `${home}/site`, env: { HOME: home } };
    const page = await helpOf(root, manHelp({ width: 200 }), "--help", options);
    expect(config).not.toHaveBeenCalled();
    expect(page).not.toContain(home);
    const explained = (await runCommand(root, ["config", "explain"], options)).stdout;
    const ending = "{yaml,yml,json,jsonc,toml}";
    for (const name of [
      `.app.${ending}, .apprc`,
      "package.json",
      `~/.config/app/config.${ending}`,
      `/etc/app/config.${ending}`,
    ]) {
      expect(page.split(/^FILES$/m)[1]).toContain(name);
      expect(explained).toContain(name);
    }
    expect(await helpOf(withBatteries(app, { discover: false }), manHelp())).not.toContain("FILES");
  });
});

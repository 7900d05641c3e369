import { arg, command, flag } from "@bunting/core";
import { InvalidArgumentError, Option } from "commander";
import type { Program } from "./lines.js";
import { inBunting, inCommander } from "./readers.js";

const on = (options?) => flag.boolean({ optional: true, ...options });
const many = () => arg.string({ multiple: true, required: false });
const collect = (value: string, earlier: string[] = []) => [...earlier, value];

function integer(text: string): number {
  if (!/^-?\d+$/.test(text)) throw new InvalidArgumentError("not an integer");
  return Number(text);
}

const browserTests: Program = {
  peer: inCommander((program) => {
    program.option("-c, --config <file>");
    program
      .command("test")
      .argument("[filters...]")
      .option("-p, --project <names...>")
      .addOption(new Option("-u, --update-snapshots [mode]").choices(["all", "changed", "none"]).preset("changed"))
      .option("-j, --workers <n>", "", integer, 4)
      .option("--timeout <ms>", "", integer)
      .option("-g, --grep <pattern>")
      .option("-x")
      .option("--headed")
      .option("--no-deps")
      .addOption(new Option("--debug").implies({ timeout: 0, headed: true }))
      .addOption(new Option("-q, --quiet").conflicts("headed"));
    program.command("show-report").alias("report").argument("[filters...]").option("--timeout <ms>", "", integer);
  }),
  ours: inBunting((run) => ({
    flags: { config: flag.string({ short: "c" }) },
    commands: {
      test: command({
        flags: {
          project: flag.string({ short: "p", multiple: true, greedy: true }),
          updateSnapshots: flag.choice(["all", "changed", "none"], { short: "u", implicit: "changed", greedy: true }),
          workers: flag.int({ short: "j", default: 4 }),
          timeout: flag.int(),
          grep: flag.string({ short: "g", allowDash: true }),
          x: on({ short: "x", long: false }),
          headed: on(),
          deps: flag.boolean({ default: true }),
          debug: on(),
          quiet: on({ short: "q" }),
        },
        constraints: [{ if: "debug", implies: { timeout: 0, headed: true } }, { exclusive: ["quiet", "headed"] }],
        args: { filters: many() },
        run,
      }),
      "show-report": command({ aliases: ["report"], flags: { timeout: flag.int() }, args: { filters: many() }, run }),
    },
  })),
  commands: ["test", "test", "test", "test", "test", "report"],
  flags: {
    "-c --config": ["pw.ts", "test"],
    "-p --project": ["chromium", "webkit", "test"],
    "-u --update-snapshots": ["all", "none"],
    "-j --workers --timeout": ["2", "0", "-1"],
    "-g --grep": ["login", "-slow"],
    "-x --headed --no-deps --debug -q --quiet": [],
  },
  args: ["a.spec.ts", "b.spec.ts:12", "all"],
};

const forgeClient: Program = {
  peer: inCommander((program) => {
    program.option("-v, --verbose", "", (_, count) => count + 1, 0).option("-R, --repo <name>");
    const issue = program.command("issue");
    for (const each of [issue.command("list", { isDefault: true }).alias("ls"), issue.command("edit")]) {
      each
        .argument("[ids...]")
        .option("-l, --label <name>", "", collect)
        .option("--fields <list>", "", (text, earlier = []) => [...earlier, ...text.split(/ *, */).filter(Boolean)])
        .option("-w, --web")
        .option("--no-web")
        .option("--color [when]")
        .option("--no-color");
    }
  }),
  ours: inBunting((run) => {
    const leaf = {
      flags: {
        label: flag.string({ short: "l", multiple: true }),
        fields: flag.string({ multiple: true, separator: ",", trim: true }),
        web: on({ short: "w", negatable: true }),
        color: flag.custom((text): string | true => text, { implicit: true, greedy: true, negatable: true }),
      },
      args: { ids: many() },
      run,
    };
    const commands = { list: command({ aliases: ["ls"], ...leaf }), edit: command(leaf) };
    return {
      flags: { verbose: flag.count({ short: "v" }), repo: flag.string({ short: "R" }) },
      commands: { issue: command({ defaultCommand: "list", commands }) },
    };
  }),
  commands: ["issue", "issue ls", "issue edit"],
  flags: {
    "-v --verbose -w --web --no-web --no-color": [],
    "-R --repo": ["o/r"],
    "-l --label": ["bug", "help wanted"],
    "--fields": ["name, url", "id,"],
    "--color": ["never", "always"],
  },
  args: ["12", "34"],
};

const wrapper: Program = {
  peer: inCommander((program) =>
    program
      .passThroughOptions()
      .argument("<script>")
      .argument("[words...]")
      .option("--no-cache")
      .option("-w, --watch")
      .option("-r, --require <module>", "", collect),
  ),
  ours: inBunting({
    parsing: { stopAtFirstArg: true },
    flags: {
      cache: flag.boolean({ default: true }),
      watch: on({ short: "w" }),
      require: flag.string({ short: "r", multiple: true, allowDash: true }),
    },
    args: { script: arg.string(), words: many() },
  }),
  flags: { "--no-cache -w --watch": [], "-r --require": ["dotenv", "./hook.js"] },
  args: ["app.ts", "build"],
};

const grep: Program = {
  peer: inCommander((program) =>
    program
      .argument("[words...]")
      .option("-i, --ignore-case")
      .option("-n, --line-number")
      .option("-e, --regexp <pattern>", "", collect)
      .option("-C, --context <n>", "", integer)
      .option("--include <globs...>", "", ["*"])
      .addOption(new Option("--exclude [globs...]").preset(".git")),
  ),
  ours: inBunting({
    flags: {
      ignoreCase: on({ short: "i" }),
      lineNumber: on({ short: "n" }),
      regexp: flag.string({ short: "e", multiple: true, allowDash: true }),
      context: flag.int({ short: "C" }),
      include: flag.string({ multiple: true, greedy: true, default: ["*"] }),
      exclude: flag.string({ multiple: true, greedy: true, implicit: ".git" }),
    },
    args: { words: many() },
  }),
  flags: {
    "-i --ignore-case -n --line-number": [],
    "-e --regexp": ["foo", "-bar", "--", "in"],
    "-C --context": ["3", "-2"],
    "--include --exclude": ["*.c", "*.h"],
  },
  args: ["foo", "main.c"],
};

export const commanderPrograms: Record<string, Program> = { browserTests, forgeClient, wrapper, grep };

import { arg, command, flag } from "@bunting/core";
import type { Program } from "./lines.js";
import { inBunting, inYargs } from "./readers.js";

const parsing = { greedy: true, camelCase: true, dots: true };
const on = (options?) => flag.boolean({ optional: true, negatable: true, ...options });
const rest = arg.string({ multiple: true, required: false, afterDashes: true });
const args = { files: arg.string({ multiple: true, required: false }), rest };
const withFiles = (parser) => parser.positional("files", { type: "string" });

const unitTests: Program = {
  peer: inYargs((parser, handler) =>
    parser.command(
      "$0 [files..]",
      "",
      (inner) =>
        withFiles(inner).options({
          project: { type: "string", array: true, alias: "p" },
          "log-level": { type: "string", choices: ["warn", "info"] },
          "max-workers": { type: "number", alias: "w", default: 2 },
          watch: { type: "boolean", alias: "W" },
          "dry-run": { type: "boolean", alias: "d" },
          color: { type: "boolean", default: true },
          inspect: { type: "string", alias: "i" },
          "coverage.enabled": { type: "boolean" },
          "coverage.provider": { type: "string" },
          coverage: { hidden: true },
        }),
      handler(),
    ),
  ),
  ours: inBunting({
    parsing,
    flags: {
      project: flag.string({ short: "p", multiple: true }),
      logLevel: flag.choice(["warn", "info"], { once: true }),
      maxWorkers: flag.number({ short: "w", default: 2, once: true }),
      watch: on({ short: "W" }),
      dryRun: on({ short: "d" }),
      color: flag.boolean({ default: true }),
      inspect: flag.string({ short: "i", implicit: "", negatable: true, once: true }),
      coverage: flag.group({ enabled: on(), provider: flag.string({ once: true }) }),
    },
    args,
  }),
  flags: {
    "-p --project": ["web", "api"],
    "--log-level --logLevel": ["warn", "info"],
    "-w --max-workers --maxWorkers": ["4", "-1", "0.5"],
    "-W --watch --no-watch -d --dry-run --dryRun --no-dryRun --no-color --no-inspect": [],
    "--coverage.enabled --no-coverage.enabled": [],
    "-i --inspect": ["9229", "host:1"],
    "--coverage.provider": ["v8", "istanbul"],
  },
  args: ["a.test.ts", "src"],
};

const forgeClient: Program = {
  peer: inYargs((parser, handler) => {
    const leaf = (inner) =>
      withFiles(inner).options({
        label: { type: "string", array: true, alias: "l" },
        json: { type: "boolean", conflicts: "template" },
        template: { type: "string", alias: "t", requiresArg: true },
        web: { type: "boolean", alias: "w" },
        browser: { type: "string", implies: "web" },
      });
    parser
      .options({ verbose: { type: "count", alias: "v" }, repo: { type: "string", alias: "R", requiresArg: true } })
      .command("issue", "", (issue) =>
        issue
          .command(["list [files..]", "ls"], "", leaf, handler("issue list"))
          .command("edit [files..]", "", leaf, handler("issue edit"))
          .demandCommand(),
      )
      .demandCommand();
  }),
  ours: inBunting((run) => {
    const leaf = {
      flags: {
        label: flag.string({ short: "l", multiple: true }),
        json: on(),
        template: flag.string({ short: "t", once: true }),
        web: on({ short: "w" }),
        browser: flag.string({ once: true }),
      },
      constraints: [{ exclusive: ["json", "template"] }, { if: "browser", requires: ["web"] }],
      args,
      run,
    };
    return {
      parsing,
      flags: { verbose: flag.count({ short: "v" }), repo: flag.string({ short: "R", once: true }) },
      commands: { issue: command({ commands: { list: command({ aliases: ["ls"], ...leaf }), edit: command(leaf) } }) },
    };
  }),
  commands: ["issue list", "issue ls", "issue edit"],
  flags: {
    "-v --verbose --json -w --web --no-web": [],
    "-R --repo": ["o/r"],
    "-l --label": ["bug", "list"],
    "-t --template --browser": ["{{.id}}", "lynx"],
  },
  args: ["12", "34"],
};

const plotter: Program = {
  peer: inYargs((parser, handler) =>
    parser.command(
      "$0 [files..]",
      "",
      (inner) =>
        withFiles(inner).options({
          point: { type: "number", nargs: 2, alias: "p" },
          levels: { type: "number", array: true, alias: "l" },
          grid: { type: "boolean", alias: "g" },
          "set.title": { type: "string" },
          "set.x": { type: "string" },
          set: { hidden: true },
        }),
      handler(),
    ),
  ),
  ours: inBunting({
    parsing,
    flags: {
      point: flag.tuple([arg.number(), arg.number()], { short: "p", once: true }),
      levels: flag.number({ short: "l", multiple: true }),
      grid: on({ short: "g" }),
      set: flag.map(),
    },
    args,
  }),
  flags: {
    "-p --point -l --levels": ["1", "-2", "0.5"],
    "-g --grid --no-grid": [],
    "--set.title --set.x": ["a", "b=c"],
  },
  args: ["f.dat", "3"],
};

const wrapper: Program = {
  peer: inYargs((parser) =>
    parser
      .parserConfiguration({ "halt-at-non-option": true, "strip-aliased": true, "parse-positional-numbers": false })
      .strict(false)
      .strictOptions()
      .options({ silent: { type: "boolean", alias: "s" }, prefix: { type: "string", alias: "C", requiresArg: true } }),
  ),
  ours: inBunting({
    parsing: { ...parsing, stopAtFirstArg: true },
    flags: { silent: on({ short: "s" }), prefix: flag.string({ short: "C", once: true }) },
    args: { rest: args.files },
  }),
  flags: { "-s --silent --no-silent": [], "-C --prefix": ["web", "../api"] },
  args: ["node", "build"],
};

export const yargsPrograms: Record<string, Program> = { unitTests, forgeClient, plotter, wrapper };

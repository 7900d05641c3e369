import { command, flag } from "@bunting/core";
import { runCommand } from "@bunting/testing";
import { Command, Option } from "commander";
import { expect } from "vitest";
import { node } from "../support/process.js";
import { project, repo } from "../support/project.js";
import { all, differs, files, on, type Pair, REFUSED, same } from "./pairs.js";
import { inBunting, inCommander } from "./readers.js";

const peer = (declare: (program: Command) => unknown) =>
  inCommander((program) => declare(program.argument("[files...]")));
const ours = (flags, options?) => inBunting({ flags, args: { files }, ...options });
const option = (flags: string, change = (made: Option) => made) =>
  peer((program) => program.addOption(change(new Option(flags))));
const withSub = (flags, subFlags, options?) =>
  inBunting((run) => ({
    flags,
    commands: { sub: command({ flags: subFlags, args: { files }, run }) },
    ...options?.(run),
  }));
const tag = flag.string({ multiple: true, greedy: true });
const [out, ourOut] = [option("-o, --out <file>"), ours({ out: flag.string({ short: "o" }) })];
const passing = peer((program) => program.allowUnknownOption().option("-w"));
const ourPassing = ours({ w: on({ short: "w", long: false }) }, { parsing: { unknownFlags: "pass" } });

export const commanderPairs: Record<string, Pair> = {
  '`.option("-p, --port <n>", "Port", Number, 80)`': same(
    peer((program) => program.option("-p, --port <n>", "Port", Number, 80)),
    ours({ port: flag.number({ short: "p", description: "Port", default: 80 }) }),
    ...["", "-p1 a", "--port -1", "--port=2 -p 3", "!--port"],
  ),
  '`.option("--watch")`': same(option("--watch"), ours({ watch: on() }), "", "--watch true"),
  '`.option("-x")`': same(option("-x"), ours({ x: on({ short: "x", long: false }) }), "-x", "!--x"),
  '`.option("--no-color")`': same(
    option("--no-color"),
    ours({ color: flag.boolean({ default: true }) }),
    "",
    "--no-color",
  ),
  '`"--proxy <url>"` and `"--no-proxy"`': same(
    peer((program) => program.option("--proxy <url>").option("--no-proxy")),
    ours({ proxy: flag.string({ negatable: true }) }),
    ...["", "--proxy a", "--proxy a --no-proxy b"],
  ),
  '`"--color [when]"` with `.preset("auto")`': same(
    option("-c, --color [when]", (made) => made.preset("auto")),
    ours({ color: flag.string({ short: "c", implicit: "auto", greedy: true }) }),
    ...["--color", "--color never a", "-cnever", "-c -- a"],
  ),
  '`"--tag <tags...>"`': same(option("--tag <tags...>"), ours({ tag }), "--tag a b -- c", "--tag=a b", "!--tag"),
  "A function that collects, or counts": same(
    peer((program) =>
      program.option("--tag <tag>", "", (one, list = []) => [...list, one]).option("-v", "", (_, n) => n + 1, 0),
    ),
    ours({ tag: flag.string({ multiple: true }), v: flag.count({ short: "v", long: false }) }),
    ...["", "--tag a b --tag c -vv"],
  ),
  "`.requiredOption(...)`": same(
    peer((program) => program.requiredOption("--to <x>")),
    ours({ to: flag.string({ required: true }) }),
    ...["--to a", "!"],
  ),
  '`.choices([...])`, `.env("PORT")`': same(
    option("--port <n>", (made) => made.choices(["1", "2"]).env("PORT")),
    ours({ port: flag.choice(["1", "2"], { env: "PORT" }) }),
    ...["PORT=1", "PORT=1 --port 2", "!--port 3", "!PORT=3"],
  ),
  '`.conflicts("json")`': same(
    peer((program) => program.option("--json").addOption(new Option("--csv").conflicts("json"))),
    ours({ json: on(), csv: on() }, { constraints: [{ exclusive: ["csv", "json"] }] }),
    ...["--csv", "!--csv --json"],
  ),
  "`.implies({ level: 0 })`": same(
    peer((program) =>
      program.option("--level <n>", "", Number, 5).addOption(new Option("--debug").implies({ level: 0 })),
    ),
    ours({ level: flag.int({ default: 5 }), debug: on() }, { constraints: [{ if: "debug", implies: { level: 0 } }] }),
    ...["", "--debug", "--level 2 --debug"],
  ),
  '`.argument("[files...]")`': same(
    peer(() => {}),
    ours({}),
    "",
    "a -7 - -- -b",
  ),
  '`.command("serve")`, `{ isDefault: true }`': same(
    inCommander((program) => program.command("sub", { isDefault: true }).argument("[files...]").option("--open")),
    withSub({}, { open: on() }, () => ({ defaultCommand: "sub" })),
    ...["", "sub a", "--open a"],
  ),
  "`.passThroughOptions()`": same(
    peer((program) => program.passThroughOptions().option("--watch")),
    ours({ watch: on() }, { parsing: { stopAtFirstArg: true } }),
    ...["--watch a --watch -- -b"],
  ),
  "`.allowUnknownOption()`": same(passing, ourPassing, "a --what=1 b -w -z"),
  '`.version("1.2.0")`': async () => {
    let text = "";
    const program = new Command().version("1.2.0").exitOverride();
    expect(() =>
      program.configureOutput({ writeOut: (out) => (text += out) }).parse(["-V"], { from: "user" }),
    ).toThrow();
    const root = command({ version: "1.2.0", versionFlag: { format: ({ version }) => version } });
    expect((await runCommand(root, ["-V"])).stdout).toBe(text);
  },
  '`.hook("preAction")`, `.hook("postAction")`': async () => {
    const [theirs, mine] = [[], []];
    const note = (calls: string[], name: string) => () => void calls.push(name);
    const program = new Command().hook("preAction", note(theirs, "before")).hook("postAction", note(theirs, "after"));
    program.action(note(theirs, "run")).parse([], { from: "user" });
    await runCommand(command({ before: note(mine, "before"), run: note(mine, "run"), after: note(mine, "after") }), []);
    expect([theirs.length, mine]).toEqual([3, theirs]);
  },
  "`.optsWithGlobals()`, `.getOptionValueSource()`": async () => {
    const program = new Command().option("--a <x>", "", "1").option("--b <x>");
    const sub = program.command("sub").action(() => {});
    program.parse(["sub", "--b", "2"], { from: "user" });
    const run = ({ flags, origins, stdout }) => stdout.write(JSON.stringify([flags, origins.a.kind, origins.b.kind]));
    const root = command({
      flags: { a: flag.string({ default: "1" }), b: flag.string() },
      commands: { sub: command({ run }) },
    });
    expect(["a", "b"].map((key) => program.getOptionValueSource(key))).toEqual(["default", "cli"]);
    expect(JSON.parse((await runCommand(root, ["sub", "--b", "2"])).stdout)).toEqual([
      sub.optsWithGlobals(),
      "default",
      "argv",
    ]);
  },
  "`program.error(message, { exitCode })`, `program.parseAsync()`": async () => {
    const cwd = project({
      "ours.js": `import { command, ExitError, main } from "@bunting/core";
        await main(command({ run() { throw new ExitError("locked", 75); } }));`,
    });
    const script = `const { program } = require("commander");
      program.action(() => program.error("error: locked", { exitCode: 75 })).parseAsync([], { from: "user" });`;
    const [theirs, mine] = await Promise.all([node(["-e", script], { cwd: repo }), node(["ours.js"], { cwd })]);
    for (const result of [theirs, mine]) expect(result).toMatchObject({ exitCode: 75, stderr: "error: locked\n" });
  },

  "`--out --x`": differs({
    line: "--out --x",
    peer: [out, { out: "--x" }],
    ours: [ourOut, REFUSED],
    nearest: ours({ out: flag.string({ allowDash: true }) }),
  }),
  "`-o=x`": differs({ line: "-o=x", peer: [out, { out: "=x" }], ours: [ourOut, { out: "x" }], nearest: "-o =x" }),
  "`sub --tag a -v b`, where `-v` is the parent's": differs({
    line: "sub --tag a -v b",
    peer: [
      inCommander((program) => program.option("-v").command("sub").argument("[files...]").option("--tag <tags...>")),
      { at: "sub", v: true, tag: ["a", "b"] },
    ],
    ours: [withSub({ v: on({ short: "v" }) }, { tag }), { at: "sub", v: true, tag: ["a"], files: ["b"] }],
    nearest: "sub --tag a b -v",
  }),
  "`--tag a sub`, where `sub` is a command": differs({
    line: "--tag a sub",
    peer: [peer((program) => program.option("--tag <tags...>").command("sub")), { tag: ["a", "sub"] }],
    ours: [withSub({ tag }, {}, (run) => ({ run, args: { files } })), { at: "sub", tag: ["a"] }],
    nearest: "--tag a --tag sub",
  }),
  "`--no-cache`, with `.implies(...)`": differs({
    line: "--no-cache",
    peer: [option("--no-cache", (made) => made.implies({ fresh: true })), { cache: false, fresh: true }],
    ours: [
      ours(
        { cache: flag.boolean({ default: true }), fresh: on() },
        { constraints: [{ if: "cache", implies: { fresh: true } }] },
      ),
      { cache: false },
    ],
    nearest: ours(
      { cache: flag.boolean({ default: true }), fresh: on() },
      {
        before({ flags }) {
          if (!flags.cache) flags.fresh = true;
        },
      },
    ),
  }),
  "`-wz`, `-z -- a`, where `-z` is unknown and allowed": all(
    differs({
      line: "-wz",
      peer: [passing, { w: true, files: ["-z"] }],
      ours: [ourPassing, { files: ["-wz"] }],
      nearest: "-w -z",
    }),
    differs({
      line: "-z -- a",
      peer: [passing, { files: ["-z", "--", "a"] }],
      ours: [ourPassing, { files: ["-z", "a"] }],
      nearest: "-z -- -- a",
    }),
  ),
};

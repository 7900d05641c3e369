import { join } from "node:path";
import { withBatteries } from "@bunting/cli";
import { arg, command, flag } from "@bunting/core";
import { runCommand } from "@bunting/testing";
import { expect } from "vitest";
import yargs from "yargs";
import { folder } from "../support/project.js";
import { all, differs, files, on, type Pair, REFUSED, rest, same } from "./pairs.js";
import { inBunting, inYargs } from "./readers.js";

const parsing = { greedy: true, camelCase: true, dots: true };
const positionals = (parser) => parser.positional("files", { type: "string" });
const peer = (options, more = (parser) => parser) =>
  inYargs((parser, handler) => more(parser.options(options).command("$0 [files..]", "", positionals, handler())));
const ours = (flags, options?) => inBunting({ parsing, flags, args: { files, rest }, ...options });

const mixed = peer({
  out: { type: "string", alias: "o" },
  v: { type: "boolean" },
  watch: { type: "boolean" },
  tag: { type: "string", array: true },
});
const mixedFlags = {
  out: flag.string({ short: "o" }),
  v: on({ short: "v" }),
  watch: on(),
  tag: flag.string({ multiple: true }),
};
const ourMixed = ours(mixedFlags);
const inMixed = (line, theirs, values, nearest?) =>
  differs({ line, peer: [mixed, theirs], ours: [ourMixed, values], nearest });
const [count, ourCount] = [peer({ v: { type: "count" } }), ours({ v: flag.count({ short: "v" }) })];
const point = peer({ point: { type: "number", nargs: 2, alias: "p" } });
const ourPoint = ours({ point: flag.tuple([arg.number(), arg.number()], { short: "p" }) });
const [set, ourSet] = [peer({ set: {} }), ours({ set: flag.map() })];
const withSub = (flags, options?) =>
  inBunting((run) => ({ parsing, flags, args: { files }, run, commands: { sub: command({ run }) }, ...options }));
const peerWithSub = (options) =>
  inYargs((parser, handler) =>
    parser.options(options).command("$0 [files..]", "", positionals, handler()).command("sub", "", {}, handler("sub")),
  );

export const yargsPairs: Record<string, Pair> = {
  '`.option("max-size", { type: "number", alias: "m" })`': same(
    peer({ "max-size": { type: "number", alias: "m" } }),
    ours({ maxSize: flag.number({ short: "m" }) }),
    ...["--max-size -1", "--maxSize=1e3 a", "-m5"],
  ),
  '`type: "boolean"`': same(
    peer({ watch: { type: "boolean" } }),
    ours({ watch: on({ negatable: true }) }),
    ...["", "--watch a", "--watch false a", "--no-watch"],
  ),
  '`type: "string"`': same(
    peer({ out: { type: "string" } }),
    ours({ out: flag.string({ implicit: "", negatable: true }) }),
    ...["--out 007 a", "--out", "--out=", "--no-out"],
  ),
  "`array`": all(
    same(mixed, ourMixed, "--tag a b -v c", "--tag=a b", "--tag a --tag b -- c"),
    same(
      peer({ tag: { type: "string", array: true } }, (parser) =>
        parser.parserConfiguration({ "greedy-arrays": false }),
      ),
      ours({ tag: flag.string({ multiple: true, greedy: false }) }),
      ...["--tag a b", "--tag=a b"],
    ),
  ),
  "`count`": same(count, ourCount, "", "-vv a -v"),
  "`nargs: 2`": same(point, ourPoint, "--point -1 -2 a", "--point=1 2", "!--point 1"),
  "`demandOption`, `choices`": same(
    peer({ to: { demandOption: true, choices: ["a", "b"] } }),
    ours({ to: flag.choice(["a", "b"], { required: true }) }),
    ...["--to a", "!--to c", "!"],
  ),
  "`coerce`": same(
    peer({ to: { type: "string", coerce: (text) => text.toUpperCase() } }),
    ours({ to: flag.custom((text) => text.toUpperCase()) }),
    "--to a",
  ),
  '`conflicts: "b"`, `implies: "b"`': same(
    peer({ a: { type: "boolean", conflicts: "b" }, b: { type: "boolean" }, c: { type: "boolean", implies: "b" } }),
    ours({ a: on(), b: on(), c: on() }, { constraints: [{ exclusive: ["a", "b"] }, { if: "c", requires: ["b"] }] }),
    ...["--a", "--c --b", "!--a --b", "!--c"],
  ),
  "`global: false`": same(
    inYargs((parser, handler) =>
      parser.option("fast", { type: "boolean", global: false }).command("sub", "", {}, handler("sub")),
    ),
    withSub({ fast: on({ local: true }) }),
    ...["--fast", "sub", "!sub --fast"],
  ),
  "`--db.host`, `--set.key`": same(
    peer({ db: {}, "db.host": { type: "string" }, set: {} }),
    ours({ db: flag.group({ host: flag.string() }), set: flag.map() }),
    "--db.host h --set.a=b --set.c d e",
  ),
  '`.command("$0 [files..]", ...)`': same(peerWithSub({}), withSub({}), "", "a sub", "sub"),
  "The words after `--`": same(mixed, ourMixed, "a -- -v b", "-- a"),
  '`"halt-at-non-option"`': same(
    inYargs((parser) => parser.strict(false).boolean("watch").parserConfiguration({ "halt-at-non-option": true })),
    ours({ watch: on() }, { parsing: { ...parsing, stopAtFirstArg: true }, args: { rest: files } }),
    "--watch a --watch b",
  ),
  '`"unknown-options-as-args"`': same(
    inYargs((parser) => parser.strict(false).boolean("watch").parserConfiguration({ "unknown-options-as-args": true })),
    ours({ watch: on() }, { parsing: { ...parsing, unknownFlags: "pass" }, args: { rest: files } }),
    "--other a --watch b",
  ),
  "`.strict()`": same(mixed, ourMixed, "--watch", "!--wacth"),
  '`.env("APP")`': same(
    peer({ "log-level": { type: "string" } }, (parser) => parser.env("APP")),
    ours({ logLevel: flag.string() }, { envPrefix: "APP" }),
    ...["APP_LOG_LEVEL=warn", "APP_LOG_LEVEL=warn --log-level info"],
  ),
  "`.config()`": async () => {
    const words = ["--config", join(folder({ "app.json": '{ "port": 3000 }' }), "app.json")];
    const run = ({ flags, stdout }) => stdout.write(`${flags.port}`);
    const root = withBatteries(command({ name: "app", flags: { port: flag.int() }, run }));
    expect([yargs(words).config().parseSync().port, (await runCommand(root, words)).stdout]).toEqual([3000, "3000"]);
  },
  "`.check(...)`, `.middleware(...)`": same(
    peer({ n: { type: "number" } }, (parser) =>
      parser.check(({ n }) => n > 0 || "too small").middleware((argv) => ({ n: argv.n * 2 })),
    ),
    ours(
      { n: flag.number({ short: "n" }) },
      {
        validate: ({ flags }) => (flags.n > 0 ? undefined : "too small"),
        before({ flags }) {
          flags.n *= 2;
        },
      },
    ),
    ...["-n 2", "!-n 0"],
  ),
  "`.fail(...)`": async () => {
    const heard = [];
    yargs(["--zap"])
      .strict()
      .fail((message) => heard.push(message))
      .parseSync();
    const root = command({ run() {}, onUsageError: ({ message }) => void heard.push(message) });
    expect((await runCommand(root, ["--zap"])).stderr).toBe("");
    expect(heard).toEqual([expect.stringContaining("zap"), expect.stringContaining("zap")]);
  },
  "`.completion()`": async () => {
    const theirs = await new Promise((done) =>
      yargs()
        .completion()
        .parse(["completion"], (_, __, output) => done(output)),
    );
    const { stdout } = await runCommand(withBatteries(command({ name: "app", run() {} })), ["completion", "bash"]);
    for (const script of [theirs, stdout]) expect(script).toMatch(/\b(complete|compdef) /);
  },

  "`--out a --out b`": all(
    inMixed(
      "--out a --out b",
      { out: ["a", "b"] },
      { out: "b" },
      ours({ out: flag.string({ multiple: true, greedy: false }) }),
    ),
    differs({
      line: "--out a --out b",
      peer: [mixed, { out: ["a", "b"] }],
      ours: [ours({ out: flag.string({ once: true }) }), REFUSED],
    }),
  ),
  "`--set.a 1 --set.a 2`": differs({
    line: "--set.a 1 --set.a 2",
    peer: [set, { set: { a: [1, 2] } }],
    ours: [ourSet, { set: { a: "2" } }],
  }),
  "`--set.a 1e3`": differs({
    line: "--set.a 1e3",
    peer: [set, { set: { a: 1000 } }],
    ours: [ourSet, { set: { a: "1e3" } }],
  }),
  "`--tag`, with no value": inMixed("--tag", {}, REFUSED, ""),
  "`--tag a sub`, where `sub` is a command": differs({
    line: "--tag a sub",
    peer: [peerWithSub({ tag: { type: "string", array: true } }), { tag: ["a", "sub"] }],
    ours: [withSub({ tag: mixedFlags.tag }), { at: "sub", tag: ["a"] }],
    nearest: "--tag a --tag sub",
  }),
  "`-ov`, `-o../x`": all(
    inMixed(
      "-ov",
      { out: "", v: true },
      { out: "v" },
      ours({ ...mixedFlags, out: flag.string({ short: "o", implicit: "" }) }),
    ),
    inMixed("-o../x", { out: { "": { "/x": true } } }, { out: "../x" }),
  ),
  "`-o=`": inMixed("-o=", { out: "" }, { out: "=" }, "--out="),
  "`-p1 2`, with `nargs`": differs({
    line: "-p1 2",
    peer: [point, { point: 1, files: ["2"] }],
    ours: [ourPoint, { point: [1, 2] }],
  }),
  "`-`": all(inMixed("a -", { files: ["a"] }, { files: ["a", "-"] }), inMixed("--out -", { out: "" }, { out: "-" })),
  "`--watch=yes`": inMixed("--watch=yes", { watch: false }, { watch: true }),
  "`-v true`, for a count": differs({
    line: "-v true",
    peer: [count, { v: 1 }],
    ours: [ourCount, { v: 1, files: ["true"] }],
  }),
  "`-v=3`, for a count": differs({ line: "-v=3", peer: [count, { v: 1 }], ours: [ourCount, { v: 3 }] }),
  "`--out='\"x\"'`": inMixed('--out="x"', { out: "x" }, { out: '"x"' }, "--out=x"),
};

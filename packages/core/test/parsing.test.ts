import { arg, command, flag } from "@bunting/core";
import { describe, expect, test } from "vitest";
import { attempt, probe, show, shown } from "./probe.js";

const words = arg.string({ multiple: true, required: false });
const app = {
  flags: {
    user: flag.string({ short: "u", aliases: ["login", "l"] }),
    host: flag.string(),
    tag: flag.string({ multiple: true }),
    list: flag.int({ multiple: true, separator: "," }),
    force: flag.boolean({ short: "f" }),
    cache: flag.boolean({ default: true }),
    verbose: flag.count({ short: "v" }),
    ipv4: flag.boolean({ short: "4" }),
    color: flag.choice(["always", "never"], { short: "c", implicit: "always" }),
    pattern: flag.string({ allowDash: true }),
    only: flag.string({ once: true }),
    dryRun: flag.boolean(),
    baseURL: flag.string(),
    "3way": flag.boolean(),
  },
  args: { words },
};

describe("flags", () => {
  test.each([
    [["--user", "a"], { user: "a" }],
    [["--user=a=b"], { user: "a=b" }],
    [["--user="], { user: "" }],
    [["--user", " a "], { user: " a " }],
    [["-u", "a"], { user: "a" }],
    [["-ua"], { user: "a" }],
    [["-u=a"], { user: "a" }],
    [["-u="], { user: "=" }],
    [["-fvu", "a"], { force: true, verbose: 1, user: "a" }],
    [["-fuvf"], { force: true, verbose: 0, user: "vf" }],
    [["--user", "a", "--login", "b"], { user: "b" }],
    [["-l", "b"], { user: "b" }],
    [["--user", "-"], { user: "-" }],
    [["--user", "-7"], { user: "-7" }],
    [["--user", "- a note"], { user: "- a note" }],
    [["--user=--host"], { user: "--host" }],
    [["--pattern", "--force"], { pattern: "--force", force: false }],
    [["--pattern", "--"], { pattern: "--" }],
    [["--tag", "Accept: a,b"], { tag: ["Accept: a,b"] }],
    [["--list", "1,2", "--list=3"], { list: [1, 2, 3] }],
    [["--force=NO"], { force: false }],
    [["-f=off"], { force: false }],
    [["--no-cache"], { cache: false }],
    [["--no-cache", "--cache"], { cache: true }],
    [["-vvv", "--verbose"], { verbose: 4 }],
    [["-v", "--verbose=5", "-v"], { verbose: 6 }],
    [["-4"], { ipv4: true }],
    [["-4f"], { ipv4: true, force: true }],
    [["--3way"], { "3way": true }],
    [["--color=never"], { color: "never" }],
    [["-cf"], { color: "always", force: true }],
    [["--dry-run", "--base-url", "x"], { dryRun: true, baseURL: "x" }],
  ])("%j", async (argv, flags) => {
    expect(await probe(app, argv)).toMatchObject({ exitCode: 0, flags, args: { words: [] } });
  });

  test.each([
    [
      ["-7", "-42", "-", "-.5"],
      ["-7", "-42", "-", "-.5"],
    ],
    [
      ["a", "--", "b"],
      ["a", "b"],
    ],
    [
      ["--", "a", "--force", "--", "--help"],
      ["a", "--force", "--", "--help"],
    ],
    [
      ["", "x"],
      ["", "x"],
    ],
    [
      ["007", "1e3", " a"],
      ["007", "1e3", " a"],
    ],
    [["--tag", "a", "file"], ["file"]],
    [["--force", "false"], ["false"]],
    [["--color", "never"], ["never"]],
    [
      ["a", "--user", "x", "b"],
      ["a", "b"],
    ],
    [
      ["—so", "help"],
      ["—so", "help"],
    ],
  ])("%j has the arguments %j", async (argv, expected) => {
    expect((await probe(app, argv)).args).toEqual({ words: expected });
  });

  test("a handler can tell where -- stood", async () => {
    expect((await probe(app, "a -- b c")).afterDashes).toEqual(["b", "c"]);
    expect((await probe(app, "a --")).afterDashes).toEqual([]);
    expect((await probe(app, "a")).afterDashes).toBeUndefined();
  });

  test.each([
    ["--user --host x", "missing-value", "missing value for --user; did you mean --user=--host?"],
    ["--user -x", "missing-value", "did you mean --user=-x?"],
    ["--user -4", "missing-value", "did you mean --user=-4?"],
    ["--user -- a", "missing-value", "missing value for --user"],
    ["--list", "missing-value", "missing value for --list: expected an integer"],
    ["--froce", "unknown-flag", "unknown flag --froce; did you mean --force?"],
    ["--dryRun", "unknown-flag", "did you mean --dry-run?"],
    ["-force", "unknown-flag", "did you mean --force?"],
    ["--forc", "unknown-flag", "did you mean --force?"],
    ["-é", "unknown-flag", "unknown flag -é\n"],
    ["--no-force", "unknown-flag", "unknown flag --no-force"],
    ["--constructor", "unknown-flag", "unknown flag --constructor\n"],
    ["--__proto__=x", "unknown-flag", "unknown flag --__proto__\n"],
    ["—force", "typographic-dash", '"—force" starts with a typographic dash, not a hyphen; did you mean --force?'],
    ["–fv", "typographic-dash", "did you mean -fv?"],
    ["–uname", "typographic-dash", '"–u" starts with a typographic dash, not a hyphen; did you mean -u?'],
    ["–u x", "typographic-dash", "did you mean -u?"],
    ["-–user=x", "typographic-dash", "did you mean --user?"],
    ["--help=maybe", "invalid-value", 'invalid value "maybe" for --help'],
    ["--no-cache=1", "unexpected-value", "--no-cache takes no value"],
    ["--only a --only b --only c", "repeated-flag", "--only was given more than once"],
    ["--force=maybe", "invalid-value", 'invalid value "maybe" for --force: expected true or false'],
  ])("%s is refused", async (argv, code, message) => {
    const result = await probe(app, argv);
    expect(result).toMatchObject({ exitCode: 2, stdout: "", codes: [code], error: { code } });
    expect(result.stderr).toContain(message);
    expect(result.flags).toBeUndefined();
  });

  test("every problem is listed at once, with no stack", async () => {
    const flags = { port: flag.int(), name: flag.string({ required: true }), debug: flag.boolean() };
    const { stderr } = await probe({ envPrefix: "APP", flags }, "--prot 1 --port 80a extra", {
      env: { APP_DEBUG: "maybe" },
    });
    expect(stderr).toMatchInlineSnapshot(`
      "error: unknown flag --prot; did you mean --port?
      error: unexpected argument "extra": "app" takes no arguments
      error: invalid value "80a" for --port: expected an integer
      error: missing required flag --name (or set APP_NAME)
      error: environment variable APP_DEBUG: invalid value "maybe" for --debug: expected true or false (or yes, no, on, off, 1, 0)

      Run "app --help" for usage.
      "
    `);
  });

  test("control characters in quoted input are spelled out", async () => {
    const { stderr } = await probe({ flags: { n: flag.int() } }, [
      "--n",
      "\x1b[2J\nerror: x",
      "--\x07",
      "--",
      "\u202e",
    ]);
    expect(stderr).toContain(String.raw`"\x1b[2J\nerror: x"`);
    expect(stderr).toContain(String.raw`--\x07`);
    expect(stderr).toContain(String.raw`\u202e`);
  });

  test("a hidden flag works and is never suggested", async () => {
    const hidden = { flags: { unsafe: flag.boolean({ hidden: true }) } };
    expect((await probe(hidden, "--unsafe")).flags).toEqual({ unsafe: true });
    expect((await probe(hidden, "--unsaef")).stderr).not.toContain("unsafe");
  });
});

describe("arguments", () => {
  const copy = { args: { sources: arg.path({ multiple: true }), dest: arg.path() } };

  test("a multiple one leaves the last word to a single one", async () => {
    expect((await probe(copy, "a b c")).args).toEqual({ sources: ["a", "b"], dest: "c" });
    expect((await probe(copy, "a")).stderr).toContain("missing required argument <dest>");
    expect((await probe(copy, "")).codes).toEqual(["missing-argument", "missing-argument"]);
  });

  test("optional ones take a default or nothing", async () => {
    const args = { a: arg.int(), b: arg.int({ default: 2 }), c: arg.boolean({ required: false }) };
    expect((await probe({ args }, "-1")).args).toEqual({ a: -1, b: 2, c: undefined });
    expect((await probe({ args }, "1 3 yes")).args).toEqual({ a: 1, b: 3, c: true });
    expect((await probe({ args }, "1 3 yes 4")).stderr).toContain(
      'unexpected argument "4": "app" takes at most 3 arguments',
    );
  });

  test("a map takes all its words", async () => {
    expect((await probe({ args: { vars: arg.map() } }, "A=1 b=2=3")).args).toEqual({ vars: { A: "1", b: "2=3" } });
  });

  test("a stray value after a switch gets a hint", async () => {
    expect((await probe({ flags: app.flags }, "--force false")).stderr).toContain("did you mean --force=false?");
  });
});

describe("parsing modes", () => {
  test("singleDashLong", async () => {
    const mode = { ...app, parsing: { singleDashLong: true } };
    expect((await probe(mode, "-user a -host=b -f --dry-run")).flags).toMatchObject({
      user: "a",
      host: "b",
      force: true,
      dryRun: true,
    });
    expect((await probe(mode, "-fv")).codes).toEqual(["unknown-flag"]);
  });

  test("prefixes", async () => {
    const flags = {
      verbose: flag.boolean({ aliases: ["verbosely"] }),
      verify: flag.boolean(),
      ver: flag.int(),
      vault: flag.int({ hidden: true }),
    };
    const commands = { start: command({ run: show }), status: command({ run: show }) };
    const root = command({ name: "app", parsing: { prefixes: true }, flags, commands });
    expect(await shown(root, "star --verb --ver 1")).toMatchObject({ at: "start", verbose: true, ver: 1 });
    expect(await shown(root, "start --ve")).toContain("it could be --verbose, --verify or --ver");
    expect(await shown(root, "start --va 1")).toContain("unknown flag --va");
    expect(await shown(root, "sta")).toContain("it could be start or status");
  });

  test("stopAtFirstArg", async () => {
    const mode = { ...app, parsing: { stopAtFirstArg: true } };
    expect(await probe(mode, "-f ls -f --help -- x")).toMatchObject({
      flags: { force: true },
      args: { words: ["ls", "-f", "--help", "--", "x"] },
      afterDashes: undefined,
    });
    expect((await probe(mode, "-- -x")).args).toEqual({ words: ["-x"] });
  });

  test("raw", async () => {
    const exec = command({ parsing: { raw: true }, args: { words }, run: show });
    const root = command({ flags: { quiet: flag.boolean() }, commands: { exec } });
    expect(await shown(root, "--quiet exec --help -- --quiet")).toEqual({
      at: "exec",
      quiet: true,
      words: ["--help", "--", "--quiet"],
    });
    expect((await attempt(root, "help exec")).stdout).toContain("Usage:");
  });
});

test("a word after an unknown flag may have been the argument, which is then not reported as missing", async () => {
  expect((await probe({ args: { file: arg.string() } }, "--froce a.txt")).codes).toEqual(["unknown-flag"]);
});

test("negatable: false takes --no-x from a true default", async () => {
  expect((await probe({ flags: { x: flag.boolean({ default: true, negatable: false }) } }, "--no-x")).codes).toEqual([
    "unknown-flag",
  ]);
});

test("a separator does not cut a single value short", async () => {
  expect((await probe({ flags: { x: flag.string({ separator: "," }) } }, "--x a,b")).flags).toEqual({ x: "a,b" });
});

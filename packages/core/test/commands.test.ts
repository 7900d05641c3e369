import { fromMap } from "@bunting/config";
import { arg, command, flag, lazy } from "@bunting/core";
import { describe, expect, test, vi } from "vitest";
import { attempt, show, shown } from "./probe.js";

const migrate = command({ aliases: ["m"], flags: { steps: flag.int() }, run: show });
const root = command({
  name: "app",
  flags: { verbose: flag.boolean({ short: "v" }), here: flag.string({ local: true }) },
  run: show,
  commands: {
    db: command({ flags: { url: flag.string() }, commands: { migrate } }),
    open: command({ args: { file: arg.string() }, run: show, commands: { recent: command({ run: show }) } }),
    old: command({ deprecated: "use open", flags: { x: flag.boolean({ deprecated: true }) }, run: show }),
    secret: command({ hidden: true, run: show }),
  },
});

test.each([
  ["", { at: "", verbose: false }],
  ["-v db --url u migrate --steps 2", { at: "db migrate", verbose: true, url: "u", steps: 2 }],
  ["db m -v --url migrate", { at: "db migrate", verbose: true, url: "migrate" }],
  ["open a", { at: "open", verbose: false, file: "a" }],
  ["open recent", { at: "open recent", verbose: false }],
  ["open -- recent", { at: "open", verbose: false, file: "recent" }],
  ["--here x secret", { at: "secret", verbose: false }],
])("app %s", async (argv, expected) => {
  expect(await shown(root, argv)).toEqual(expected);
});

test.each([
  ["db migarte", "unknown-command", 'unknown command "migarte" for "app db"; did you mean "migrate"?'],
  ["toString", "unknown-command", 'unknown command "toString" for "app"; expected db, open or old\n'],
  ["__proto__", "unknown-command", "unknown command"],
  ["secrte", "unknown-command", "expected db, open or old\n"],
  ["nope --help", "unknown-command", "unknown command"],
  ["db --steps 2 migrate", "misplaced-flag", '--steps is not known at this place; put it after "app db migrate"'],
  ["db --steps 2", "misplaced-flag", 'put it after "app db migrate"'],
  ["secret --here x", "misplaced-flag", '--here belongs to "app" alone; put it ahead of "secret"'],
])("app %s is refused", async (argv, code, message) => {
  const result = await attempt(root, argv);
  expect(result).toMatchObject({ exitCode: 2, stdout: "", codes: [code] });
  expect(result.stderr).toContain(message);
});

test("what is deprecated warns when it is used, and runs", async () => {
  expect(await attempt(root, "old --x")).toMatchObject({
    exitCode: 0,
    stderr: 'warning: "app old" is deprecated: use open\nwarning: --x is deprecated\n',
  });
});

test("a parent's hooks see its local flags, which a child need not be given and may reuse", async () => {
  const before = vi.fn();
  const child = command({ flags: { mode: flag.int() }, run: show });
  const app = command({
    flags: { mode: flag.string({ local: true, required: true }) },
    before,
    run: show,
    commands: { child },
  });
  expect(await shown(app, "--mode a child --mode 1")).toEqual({ at: "child", mode: 1 });
  expect(before.mock.calls[0][0].flags).toEqual({ mode: "a" });
  expect(await shown(app, "child")).toEqual({ at: "child" });
  expect((await attempt(app, "")).codes).toEqual(["missing-flag"]);
});

test("groups nest, and a child may add to its parent's", async () => {
  const child = command({
    flags: { db: flag.group({ pool: flag.group({ maxIdle: flag.int({ aliases: ["idle"] }) }) }) },
    run: show,
  });
  const app = command({ envPrefix: "APP", flags: { db: flag.group({ host: flag.string() }) }, commands: { child } });
  const expected = { at: "child", db: { host: "h", pool: { maxIdle: 2 } } };
  expect(await shown(app, "child --db-host h --db-pool-idle 2")).toEqual(expected);
  expect(await shown(app, "child", { env: { APP_DB_HOST: "h", APP_DB_POOL_MAX_IDLE: "2" } })).toEqual(expected);
});

describe("lazy commands", () => {
  test("only those on the path are loaded, and a parent's help loads none", async () => {
    const [a, b] = [vi.fn(async () => ({ default: migrate })), vi.fn(() => migrate)];
    const app = command({}).withCommands({ a: lazy(a, { description: "First", aliases: ["first"] }), b: lazy(b) });
    expect((await attempt(app, "--help")).stdout).toContain("First");
    await attempt(app, "nope --steps 1");
    expect(a).not.toHaveBeenCalled();
    expect(await shown(app, "first")).toEqual({ at: "a" });
    expect([a.mock.calls.length, b.mock.calls.length]).toEqual([1, 0]);
    expect(await shown(app, "b")).toEqual({ at: "b" });
  });

  test("one that fails to load, or is no command, ends with 1", async () => {
    const app = command({
      name: "app",
      commands: { a: lazy(() => Promise.reject(new Error("gone"))), b: lazy(async () => ({ other: 1 })) },
    });
    expect(await attempt(app, "a")).toMatchObject({ exitCode: 1, stderr: "error: gone\n" });
    expect((await attempt(app, "b")).stderr).toContain('faulty definition of "app b": it is not a command');
  });
});

test("withCommands adds to a copy", async () => {
  const first = command({ commands: (parent) => ({ a: command({ parent, run: show }) }) });
  const second = first.withCommands({ b: migrate });
  expect([await shown(second, "a"), await shown(second, "b")]).toEqual([{ at: "a" }, { at: "b" }]);
  expect((await attempt(first, "b")).codes).toEqual(["unknown-command"]);
});

describe("a default command", () => {
  const list = command({
    flags: { all: flag.boolean({ short: "a" }) },
    args: { dir: arg.string({ default: "." }) },
    run: show,
  });
  const app = command({
    name: "app",
    description: "The root",
    defaultCommand: "list",
    flags: { v: flag.boolean({ short: "v" }) },
    commands: { list, migrate },
  });

  test.each([
    ["", { v: false, all: false, dir: "." }],
    ["src", { v: false, all: false, dir: "src" }],
    ["-va src", { v: true, all: true, dir: "src" }],
    ["-- migrate", { v: false, all: false, dir: "migrate" }],
    ["list migrate", { v: false, all: false, dir: "migrate" }],
  ])("takes %j", async (argv, expected) => {
    expect(await shown(app, argv)).toEqual({ at: "list", ...expected });
  });

  test("does not swallow another command, its help or a typo that it cannot take", async () => {
    expect(await shown(app, "-v migrate")).toMatchObject({ at: "migrate" });
    expect(await shown(app, "--all migrate")).toContain("--all");
    expect((await attempt(app, "--steps 1 migrate")).codes).toEqual(["misplaced-flag"]);
    expect((await attempt(app, "--help")).stdout).toContain("The root");
    const strict = command({ defaultCommand: "migrate", commands: { list, migrate } });
    expect(await shown(strict, "lsit")).toContain('did you mean "list"?');
    const ping = command({ flags: { four: flag.boolean({ short: "4" }) }, run: show });
    expect(await shown(command({ defaultCommand: "ping", commands: { ping } }), "-4")).toEqual({
      at: "ping",
      four: true,
    });
  });
});

test("a standalone command needs nothing of its ancestors, and may shadow their flags", async () => {
  const fail = () => {
    throw new Error("ran");
  };
  const alone = command({ standalone: true, flags: { port: flag.string() }, run: show });
  const flags = { token: flag.string({ required: true }), port: flag.int(), n: flag.int() };
  const app = command({
    flags,
    config: fail,
    validate: fail,
    before: fail,
    after: fail,
    middleware: [fail],
    commands: { alone },
  });
  expect(await shown(app, "--n bad alone --port x --token t", { config: fail })).toEqual({ at: "alone", port: "x" });
});

test("onUnknownCommand runs in place of the error, with the rest as typed", async () => {
  const onUnknownCommand = vi.fn();
  const flags = { v: flag.boolean(), token: flag.string({ required: true }) };
  const app = command({ flags, onUnknownCommand, commands: { migrate } });
  expect(await attempt(app, "--v plug --help -- x")).toMatchObject({ exitCode: 0, stdout: "", stderr: "" });
  const [name, rest, input] = onUnknownCommand.mock.calls[0];
  expect([name, rest, input.flags]).toEqual(["plug", ["--help", "--", "x"], { v: true }]);
  expect((await attempt(app, "--bad=1 plug")).exitCode).toBe(2);
  expect(onUnknownCommand).toHaveBeenCalledTimes(1);
});

test("a run examines only the commands on its path, and changes no definition", async () => {
  const freeze = (value) => {
    if (typeof value === "object" && value) Object.values(Object.freeze(value)).forEach(freeze);
    return value;
  };
  const broken = command({ flags: { a: flag.int({ short: "x" }), b: flag.int({ short: "x" }) } });
  const app = freeze(command({ name: "app", commands: { broken, migrate } }));
  expect(await shown(app, "migrate --steps 1")).toEqual({ at: "migrate", steps: 1 });
  expect(await attempt(app, "broken")).toMatchObject({
    exitCode: 1,
    error: { code: "faulty-definition" },
    stderr: 'error: faulty definition of "app broken": two flags are named -x; rename one\n',
  });
});

test("a parent's local flag takes nothing that is meant for a child, and its default cannot fail the child", async () => {
  const flags = {
    format: flag.choice(["a"], { local: true }),
    file: flag.path({ local: true, exists: true, default: "nowhere" }),
  };
  const child = command({ flags: { format: flag.choice(["b"]) }, run: show });
  const app = command({ envPrefix: "APP", flags, constraints: [{ oneOf: ["format", "file"] }], commands: { child } });
  for (const options of [
    { config: fromMap({ child: { format: "b" } }) },
    { config: fromMap({ format: "b" }) },
    { env: { APP_FORMAT: "b" } },
  ]) {
    expect(await shown(app, "child", options)).toEqual({ at: "child", format: "b" });
  }
  expect((await attempt(app, "--format b child")).codes).toEqual(["invalid-value"]);
});

test("a default command's own -h and --version win, and it knows a typographic dash", async () => {
  const serve = command({ flags: { host: flag.string({ short: "h" }), version: flag.int() }, run: show });
  const app = command({ name: "app", version: "1", defaultCommand: "serve", commands: { serve } });
  expect(await shown(app, "-h db --version 2")).toEqual({ at: "serve", host: "db", version: 2 });
  expect(await shown(app, "--version 2")).toEqual({ at: "serve", version: 2 });
  expect((await attempt(app, "-V")).stdout).toBe("app 1\n");
  expect((await attempt(app, "—host=a")).codes).toEqual(["typographic-dash"]);
});

test("onUnknownCommand can decline, and is not called when help is asked for", async () => {
  const onUnknownCommand = vi.fn(async () => false);
  const app = command({ onUnknownCommand, commands: { migrate } });
  expect(await shown(app, "--help plug")).toContain("unknown command");
  expect(onUnknownCommand).not.toHaveBeenCalled();
  expect(await shown(app, "migarte")).toContain('did you mean "migrate"?');
});

test("a command that cannot be loaded does not turn a config warning into a failure", async () => {
  const app = command({ commands: { broken: lazy(() => Promise.reject(new Error("gone"))), migrate } });
  expect(await attempt(app, "migrate", { config: fromMap({ stpes: 1 }) })).toMatchObject({
    exitCode: 0,
    stderr: expect.stringContaining('did you mean "steps"'),
  });
});

test("a subcommand inherits singleDashLong and has its own envPrefix, and a hidden one has no abbreviation", async () => {
  const sub = command({ envPrefix: "SUB", flags: { lang: flag.string(), n: flag.int() }, run: show });
  const app = command({
    envPrefix: "APP",
    parsing: { singleDashLong: true, prefixes: true },
    commands: { sub, secret: command({ hidden: true }) },
  });
  expect(await shown(app, "s -lang es", { env: { APP_N: "1", SUB_N: "2" } })).toEqual({ at: "sub", lang: "es", n: 2 });
});

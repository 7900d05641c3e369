import { join } from "node:path";
import { fromMap } from "@bunting/config";
import { fromJson, jsonFile } from "@bunting/config-json";
import { arg, command, envVar, flag, textFile, UsageError } from "@bunting/core";
import { describe, expect, test, vi } from "vitest";
import { folder } from "../../../test/support/project.js";
import { attempt, probe, show, shown } from "./probe.js";

test("each source beats those below it, and says where it is", async () => {
  const cwd = folder({ "port.txt": "3\n", "app.json": '{\n  "port": 4\n}' });
  const port = async (argv, env, file, config) => {
    const flags = { port: flag.int({ short: "p", default: 5, sources: [textFile(file)] }) };
    const result = await probe({ envPrefix: "APP", flags, config: () => jsonFile(config) }, argv, { cwd, env });
    return [result.flags.port, result.origins.port];
  };
  const env = { APP_PORT: "2" };
  expect(await port("-p 1", env, "port.txt", "app.json")).toEqual([1, { kind: "argv", name: "-p" }]);
  expect(await port("", env, "port.txt", "app.json")).toEqual([2, { kind: "env", name: "APP_PORT" }]);
  expect(await port("", {}, "port.txt", "app.json")).toEqual([3, { kind: "file", name: "port.txt" }]);
  expect(await port("", {}, "none.txt", "app.json")).toEqual([
    4,
    { kind: "config", name: "app.json", line: 2, column: 3 },
  ]);
  expect(await port("", {}, undefined, undefined)).toEqual([5, { kind: "default", name: "default" }]);
});

test("only the highest value is converted, and a list is replaced whole", async () => {
  const flags = { port: flag.int(), tags: flag.string({ multiple: true, default: ["d"] }) };
  const options = { env: { APP_PORT: "bad" }, config: fromMap({ port: "worse", tags: ["a", "b"] }) };
  expect((await probe({ envPrefix: "APP", flags }, "--port 1 --tags c", options)).flags).toEqual({
    port: 1,
    tags: ["c"],
  });
});

test("false, 0 and the empty string are values, and null is not", async () => {
  const flags = {
    a: flag.boolean({ default: true }),
    b: flag.int({ default: 1 }),
    c: flag.string({ default: "x" }),
    d: flag.int({ default: 1 }),
  };
  const config = fromMap({ a: false, b: 0, c: "", d: null });
  expect((await probe({ flags }, [], { config })).flags).toEqual({ a: false, b: 0, c: "", d: 1 });
});

test("text reaches a flag as it was written, and a list's items are not split", async () => {
  const flags = {
    version: flag.string(),
    id: flag.bigint(),
    tags: flag.string({ multiple: true, separator: "," }),
    more: flag.string({ multiple: true, separator: "," }),
    labels: flag.map(),
  };
  const config = fromJson(
    '{ "version": 1.10, "id": 9007199254740993, "tags": ["a", "b,c"], "more": "a,b", "labels": { "Team": "x" } }',
  );
  expect((await probe({ flags }, [], { config })).flags).toEqual({
    version: "1.10",
    id: 9007199254740993n,
    tags: ["a", "b,c"],
    more: ["a", "b"],
    labels: { Team: "x" },
  });
});

describe("the environment", () => {
  const value = async (options, env) =>
    (await probe({ envPrefix: "APP", flags: { myName: flag.string({ default: "d", ...options }) } }, [], { env })).flags
      .myName;

  test.each([
    [{}, { APP_MY_NAME: "a" }, "a"],
    [{}, { APP_MY_NAME: "" }, "d"],
    [{ allowEmpty: true }, { APP_MY_NAME: "" }, ""],
    [{ env: "OWN" }, { APP_MY_NAME: "a" }, "d"],
    [{ env: ["A", "B", "C"] }, { A: "", B: "b", C: "c" }, "b"],
    [{ env: false }, { APP_MY_NAME: "a" }, "d"],
    [{ env: "constructor" }, {}, "d"],
    [{ env: false, sources: [() => undefined, envVar("A"), envVar("B")] }, { A: "a", B: "b" }, "a"],
    [{ sources: [envVar("A")] }, { A: "" }, "d"],
    [{ sources: [envVar("A")], allowEmpty: true }, { A: "" }, ""],
  ])("%j with %j", async (options, env, expected) => {
    expect(await value(options, env)).toBe(expected);
  });

  test("a bad value names its variable", async () => {
    const app = { envPrefix: "APP", flags: { debug: flag.boolean() } };
    expect((await probe(app, [], { env: { APP_DEBUG: "1" } })).flags).toEqual({ debug: true });
    expect((await probe(app, [], { env: { APP_DEBUG: "maybe" } })).stderr).toContain(
      'environment variable APP_DEBUG: invalid value "maybe"',
    );
  });

  test("help, version and arguments get no variable", async () => {
    const env = { APP_HELP: "1", APP_VERSION: "1", APP_DIR: "x" };
    const app = { envPrefix: "APP", version: "1", args: { dir: arg.string({ default: "." }) } };
    expect(await probe(app, [], { env, config: fromMap({ help: true, dir: "y" }) })).toMatchObject({
      stdout: "",
      args: { dir: "." },
    });
  });

  test("it is read by name, so one that is blind to letter case, as on Windows, works", async () => {
    const env = new Proxy({ app_my_name: "a" }, { get: (names, name) => names[String(name).toLowerCase()] });
    expect(await value({}, env)).toBe("a");
  });
});

test("a source can be shut out", async () => {
  const flags = { force: flag.boolean({ config: false }), token: flag.string({ argv: false, env: "TOKEN" }) };
  const result = await probe({ flags }, [], { config: fromMap({ force: true }), env: { TOKEN: "t" } });
  expect(result.flags).toEqual({ force: false, token: "t" });
  expect((await probe({ flags }, "--token x")).stderr).toContain(
    "--token cannot be given on the command line; set it in TOKEN or config",
  );
});

describe("config", () => {
  const app = {
    envPrefix: "APP",
    flags: { config: flag.path(), name: flag.string({ required: true }), out: flag.path() },
    config: ({ flags }) => jsonFile(flags.config),
  };
  const cwd = folder({ "etc/app.json": '{ "name": "n", "out": "../out" }', "bad.json": '{\n  "name": ,\n}' });

  test("the hook sees flags, a required one may be in the file, and its paths start from its folder", async () => {
    const result = await probe(app, [], { cwd, env: { APP_CONFIG: "etc/app.json" } });
    expect(result.flags).toEqual({ config: "etc/app.json", name: "n", out: join(cwd, "out") });
  });

  test("a missing flag says each way to set it", async () => {
    expect((await probe(app)).stderr).toContain('missing required flag --name (or set APP_NAME or "name" in config)');
  });

  test("a missing or broken file is one error, also when no flag needs it", async () => {
    const missing = await probe(app, "--config missing.json --name n --out o", { cwd });
    expect(missing).toMatchObject({ exitCode: 2, codes: ["missing-config"] });
    expect(missing.stderr).toContain("missing.json");
    const broken = await probe(app, "--config bad.json", { cwd });
    expect(broken.codes).toEqual(["malformed-config"]);
    expect(broken.stderr).toContain("bad.json:2:11");
  });

  test("the nearest command's comes first, then its ancestors', then the run's", async () => {
    const flags = { a: flag.string(), b: flag.string(), c: flag.string() };
    const child = command({ config: async () => fromMap({ a: "child" }), run: show });
    const root = command({ flags, config: () => fromMap({ a: "root", b: "root" }), commands: { child } });
    expect(await shown(root, "child", { config: () => "run" })).toEqual({
      at: "child",
      a: "child",
      b: "root",
      c: "run",
    });
  });

  test("a resolver is told the key, and gets one scope for each run", async () => {
    const config = vi.fn((_key, scope) => scope.warn("stale"));
    const serve = command({ flags: { db: flag.group({ maxIdle: flag.int() }), b: flag.int() }, run() {} });
    const root = command({ envPrefix: "APP", commands: { serve } });
    expect((await attempt(root, "serve", { config })).stderr).toBe("warning: stale\n");
    await attempt(root, "serve", { config });
    const [[key, first], [, same], [, second]] = config.mock.calls;
    expect(key).toEqual({
      name: "db-max-idle",
      parts: ["db", "max-idle"],
      command: ["serve"],
      env: ["APP_DB_MAX_IDLE"],
    });
    expect(same).toBe(first);
    expect(second).not.toBe(first);
  });

  test("a source, a default and a parser each run at most once, and only if needed", async () => {
    const [source, fallback, parser, unused] = [vi.fn(), vi.fn(() => 1), vi.fn(Number), vi.fn()];
    const flags = {
      a: flag.int({ sources: [source], default: fallback }),
      b: flag.custom(parser, { sources: [unused], default: unused }),
    };
    expect((await probe({ flags, config: () => fromMap({}) }, "--b 2")).flags).toEqual({ a: 1, b: 2 });
    expect([source, fallback, parser, unused].map(({ mock }) => mock.calls.length)).toEqual([1, 1, 1, 0]);
  });

  test("a default that throws matters only if it is used", async () => {
    const flags = { a: flag.int({ default: () => Promise.reject(new Error("no default")) }) };
    expect((await probe({ flags, config: () => fromMap({ a: 1 }) })).flags).toEqual({ a: 1 });
    expect(await probe({ flags, config: () => fromMap({}) })).toMatchObject({
      exitCode: 1,
      stderr: "error: no default\n",
    });
  });

  test("a command's section is not mistaken for a flag whose name starts like it", async () => {
    const build = command({ flags: { dir: flag.string() }, run: show });
    const root = command({ flags: { buildDir: flag.string() }, commands: { build } });
    expect(await shown(root, "build", { config: fromMap({ build: { dir: "a" } }) })).toEqual({ at: "build", dir: "a" });
    expect(await shown(root, "build", { config: fromMap({ buildDir: "b" }) })).toEqual({ at: "build", buildDir: "b" });
  });
});

describe("textFile", () => {
  const read = (content, path = "f") =>
    probe({ flags: { x: flag.string({ sources: [textFile(path)] }) } }, [], { cwd: folder({ f: content }) });

  test.each([
    ["a\n\n", "a\n"],
    ["a\r\n", "a"],
    [" a ", " a "],
    ["", ""],
    ["\ufeffa", "a"],
    [Buffer.from("\ufeffé\r\n", "utf16le"), "é"],
  ])("reads %j", async (content, x) => {
    expect((await read(content)).flags).toEqual({ x });
  });

  test("takes its path from a function", async () => {
    const flags = { x: flag.string({ sources: [textFile(({ env }) => env.X_FILE)] }) };
    expect((await probe({ flags }, [], { cwd: folder({ f: "a" }), env: { X_FILE: "f" } })).flags).toEqual({ x: "a" });
  });

  test("refuses what it cannot read whole", async () => {
    expect((await read(Buffer.from([0xe9]))).codes).toEqual(["bad-encoding"]);
    expect((await read("", ".")).codes).toEqual(["unreadable-file"]);
    expect((await read("", "/dev/zero")).codes).toEqual(["too-large"]);
  });
});

describe("constraints", () => {
  const flags = {
    json: flag.boolean({ negatable: true }),
    yaml: flag.boolean(),
    level: flag.int({ default: 3 }),
    db: flag.group({ user: flag.string(), pass: flag.string() }),
  };
  const check = (constraint, argv, options?) =>
    probe({ envPrefix: "APP", flags, constraints: [constraint] }, argv, options);

  test.each([
    [{ exclusive: ["json", "yaml"] }, "--json --yaml", "--json and --yaml cannot be used together"],
    [{ exclusive: ["json", "level"] }, "--json", ""],
    [{ exclusive: ["json", "yaml"] }, "--no-json --yaml", ""],
    [{ together: ["db.user", "db.pass"] }, "--db-user u", "--db-user also needs --db-pass"],
    [{ together: ["db.user", "db.pass"] }, "--db-user u --db-pass p", ""],
    [{ together: ["db.user", "level"] }, "", ""],
    [{ oneOf: ["json", "level"] }, "", "one of --json or --level is required"],
    [{ oneOf: ["json", "level"] }, "--level 0", ""],
    [{ oneOf: ["json", "level"] }, "--json --level 3", "--json and --level cannot be used together"],
  ])("%j with %j", async (constraint, argv, message) => {
    const { error } = await check(constraint, argv);
    expect(error?.message ?? "").toBe(message);
  });

  test("they are checked once the sources are merged", async () => {
    expect(
      (await check({ together: ["db.user", "db.pass"] }, "--db-user u", { config: fromMap({ "db.pass": "p" }) }))
        .exitCode,
    ).toBe(0);
    const { stderr } = await check({ exclusive: ["json", "yaml"] }, "", { env: { APP_JSON: "1", APP_YAML: "1" } });
    expect(stderr).toContain("--json (from APP_JSON) and --yaml (from APP_YAML)");
  });

  test.each(["exclusive", "oneOf"])(
    "%s: the higher source wins, and the other goes back to its default",
    async (kind) => {
      const result = await check({ [kind]: ["json", "level"] }, "--json", {
        env: { APP_LEVEL: "bad" },
        config: fromMap({ level: 9 }),
      });
      expect(result).toMatchObject({ flags: { json: true, level: 3 }, origins: { level: { kind: "default" } } });
    },
  );

  test("one config layer outranks another", async () => {
    const app = { flags, constraints: [{ exclusive: ["json", "yaml"] }], config: () => fromMap({ yaml: true }) };
    expect((await probe(app, [], { config: fromMap({ json: true }) })).flags).toMatchObject({
      json: false,
      yaml: true,
    });
  });
});

describe("a secret is never printed", () => {
  const secret = "-hunter2x";
  const fail = (error) => ({ run: ({ flags }) => Promise.reject(error(flags.token)) });
  const token = flag.string({ secret: true, short: "t" });
  const given = [`--token=${secret}`];

  test.each([
    ["as a bad value", { flags: { token: flag.int({ secret: true }) } }, given],
    ["by a parser", { flags: { token: flag.custom((text) => JSON.parse(text.slice(1)), { secret: true }) } }, given],
    ["by validate", { flags: { token: flag.string({ secret: true, validate: (text) => `${text} is short` }) } }, given],
    ["by a command's validate", { flags: { token }, validate: ({ flags }) => `bad ${flags.token}` }, given],
    [
      "in a thrown error",
      { flags: { token }, ...fail((text) => new TypeError(`bad ${text}`, { cause: text })) },
      given,
    ],
    ["in a thrown usage error", { flags: { token }, ...fail((text) => new UsageError(`bad ${text}`)) }, given],
    ["in a suggestion", { flags: { token } }, ["--token", secret]],
    ["after a misspelled flag", { flags: { token }, args: { n: arg.int() } }, ["--tokn", "hunter2x"]],
    ["in a misspelled flag", { flags: { token } }, [`--tokn=${secret}`, "-xhunter2x"]],
    ["when it was quoted with its flag", { flags: { token } }, ["--token hunter2x", "--token:hunter2x"]],
    ["after --", { flags: { token } }, ["--", ...given]],
    ["as another flag's value", { flags: { token, n: flag.int() } }, [...given, `--n=${secret}`]],
    [
      "encoded in a URL",
      { flags: { token }, ...fail((text) => new Error(`db://u:${encodeURIComponent(text)}@h`)) },
      ["--token=a/hunter2x"],
    ],
    ["as the key of a table", { flags: { token }, config: () => fromMap({ token: { hunter2x: null } }) }, []],
    ["when it was not quoted", { flags: { token } }, ["--token", "a", "hunter2x"]],
    [
      "when its source says so",
      {
        flags: {
          n: flag.int({ sources: [() => ({ value: secret, secret: true, origin: { kind: "config", name: "v" } })] }),
        },
      },
      [],
    ],
    ["as a URL's password", { flags: { url: flag.url() } }, ["--url", "http://u:hunter2x@bad host/"]],
  ])("%s", async (_name, app, argv) => {
    const { stdout, stderr, exitCode } = await probe(app, argv, { env: { BUNTING_DEBUG: "1" } });
    expect(exitCode).not.toBe(0);
    expect(stderr).toContain("error: ");
    expect(stdout + stderr).not.toContain("unter2");
  });
});

test("a short secret is masked as a word, and not inside other words", async () => {
  const app = {
    flags: { pin: flag.string({ secret: true }) },
    run: () => Promise.reject(new Error("the pin e is rejected")),
  };
  expect((await probe(app, "--pin e")).stderr).toBe("error: the pin *** is rejected\n");
});

test("a line break in a file's name cannot pass for a second error", async () => {
  const { stderr } = await probe({ config: () => jsonFile("a\nerror: b") });
  expect(stderr).toContain("error: a\\nerror: b: no such config file");
});

test("a warning is printed once a run, also when it comes again later", async () => {
  let warn: (message: string) => void;
  const config = (_key, scope) => {
    warn = scope.warn;
    warn("stale");
  };
  expect((await probe({ flags: { a: flag.int() }, run: () => warn("stale") }, [], { config })).stderr).toBe(
    "warning: stale\n",
  );
});

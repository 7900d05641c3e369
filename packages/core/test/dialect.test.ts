import { arg, command, flag, given } from "@bunting/core";
import { checkDefinition } from "@bunting/testing";
import { describe, expect, test } from "vitest";
import { attempt, probe, show, shown } from "./probe.js";

const files = arg.string({ multiple: true, required: false });
const list = (options?) => flag.string({ multiple: true, ...options });

/** A table of lines, each with the flags and arguments that it gives, or with the codes of its problems. */
const lines = (definition, cases: [string | string[], object][]) =>
  test.each(cases)("%s", async (line, expected) => {
    const { flags, args, codes } = await probe({ args: { files }, ...definition }, line);
    if (Array.isArray(expected)) expect(codes).toEqual(expected);
    else expect({ codes, ...flags, ...args }).toMatchObject({ codes: [], files: [], ...expected });
  });

describe("greedy", () => {
  const flags = {
    project: list({ greedy: true, short: "p", once: true }),
    dashed: list({ greedy: true, allowDash: true }),
    define: flag.map({ greedy: true }),
    update: flag.choice(["all", "changed"], { short: "u", implicit: "changed", greedy: true }),
    host: flag.string({ implicit: "0.0.0.0", greedy: true, negatable: true }),
    only: list({ implicit: "*", greedy: true }),
    globals: flag.boolean({ short: "g", greedy: true, negatable: true }),
    quiet: flag.boolean({ short: "q" }),
  };
  lines({ flags }, [
    ["--project a b", { project: ["a", "b"] }],
    ["-qp a -7 - -q f", { project: ["a", "-7", "-"], files: ["f"] }],
    ["--project a -- b", { project: ["a"], files: ["b"] }],
    ["--project=a b", { project: ["a"], files: ["b"] }],
    ["-pa b", { project: ["a"], files: ["b"] }],
    ["--project -q", ["missing-value"]],
    ["-p a b -p c", ["repeated-flag"]],
    ["--dashed -q x -q", { dashed: ["-q", "x"], quiet: true }],
    ["--define a=1 b=2", { define: { a: "1", b: "2" } }],
    ["-u", { update: "changed" }],
    ["-u all", { update: "all" }],
    ["-quall", { update: "all", quiet: true }],
    ["-u -q", { update: "changed", quiet: true }],
    ["-u -- all", { update: "changed", files: ["all"] }],
    ["-u a.ts", ["invalid-value"]],
    ["-uall --host 0.0.0.0", { update: "all", host: "0.0.0.0" }],
    ["--host ::1 f", { host: "::1", files: ["f"] }],
    ["--no-host f", { host: false, files: ["f"] }],
    ["--only --only a b", { only: ["*", "a", "b"] }],
    ["--globals true", { globals: true }],
    ["-qg false true", { globals: false, files: ["true"] }],
    ["-gq false", { globals: true, files: ["false"] }],
    ["--globals no", { globals: true, files: ["no"] }],
    ["--no-globals true", { globals: false, files: ["true"] }],
  ]);

  const leaf = (options?) => command({ flags: { tag: list({ short: "t" }) }, args: { files }, run: show, ...options });
  const root = command({
    parsing: { greedy: true, prefixes: true },
    flags: {
      project: list(),
      plain: list({ greedy: false }),
      own: list({ greedy: true }),
      define: flag.map(),
      debug: flag.string({ short: "d", implicit: "*" }),
      update: flag.string({ short: "u", implicit: "*", greedy: true }),
      force: flag.boolean({ short: "f" }),
    },
    commands: { build: leaf({ aliases: ["b"] }), alone: leaf({ standalone: true }) },
  });
  test.each([
    ["--project a bui build --tag x build", { at: "build", project: ["a", "bui"], tag: ["x", "build"] }],
    ["--project a b", { at: "build", project: ["a"] }],
    ["--project=a c build", { at: "build", project: ["a", "c"] }],
    ["build -t=a b -tc d", { tag: ["a", "b", "c"], files: ["d"] }],
    ["build --own=a b --plain=c d", { own: ["a"], plain: ["c"], files: ["b", "d"] }],
    ["build --define=a=1 b", { define: { a: "1" }, files: ["b"] }],
    ["build -df a", { debug: "*", force: true, files: ["a"] }],
    ["build -dfs a", { debug: "fs", force: false, files: ["a"] }],
    ["build -uf", { update: "f", force: false }],
    ["build --plain a b", { plain: ["a"], files: ["b"] }],
    ["--project a c alone --tag x y", { at: "alone", tag: ["x"], files: ["y"] }],
  ])("as an option of parsing: %s", async (line, expected) => {
    expect(await shown(root, line)).toMatchObject(expected);
  });
});

describe("a tuple", () => {
  const flags = {
    point: flag.tuple([arg.number(), arg.number({ max: 9 })], { short: "p" }),
    set: flag.tuple([arg.string(), arg.int({ validate: (n) => (n === 13 ? "unlucky" : undefined) })], {
      multiple: true,
      separator: ",",
    }),
  };
  lines({ flags }, [
    ["--point -1 -2 f.dat", { point: [-1, -2], files: ["f.dat"] }],
    ["--point=1 2 -p3 4", { point: [3, 4] }],
    [
      "--set a,b 1 --set c 2",
      {
        point: undefined,
        set: [
          ["a,b", 1],
          ["c", 2],
        ],
      },
    ],
    ["--point 1", ["missing-value"]],
    ["--point 1 --set a 1", ["missing-value"]],
    ["--point x 10", ["invalid-value", "invalid-value"]],
    ["--set a 13", ["failed-validation"]],
  ]);
  test("one that is cut short says what it takes", async () => {
    expect(await probe({ flags }, "--point 1")).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining(
        "missing value for --point: expected 2 values (a number; a number of at most 9), but got 1",
      ),
    });
  });
  const from = (values, env?) => {
    const config = ({ name }) =>
      values[name] && { value: values[name], origin: { kind: "config", name: "f", line: 3 } };
    return probe({ flags, envPrefix: "APP" }, "", { config, env });
  };
  test("a file gives a list, and a variable is split", async () => {
    expect((await from({ point: ["1", 2], set: [["a", "1"]] })).flags).toEqual({ point: [1, 2], set: [["a", 1]] });
    expect((await from({ set: ["a", "1"] })).flags.set).toEqual([["a", 1]]);
    expect((await from({}, { APP_SET: "a,1,b,2" })).flags.set).toEqual([
      ["a", 1],
      ["b", 2],
    ]);
  });
  test.each([
    [{ point: [1, 2, 3] }],
    [{ point: "1" }],
    [{ point: { x: 1 } }],
    [{ set: [["a", 1], "b"] }],
    [{ point: [1, [2]] }],
  ])("%j is refused at its line", async (values) => {
    expect((await from(values)).stderr).toMatch(/^error: f:3: invalid value .* expected/);
  });
  test("a default is copied, and a secret one stays out of errors", async () => {
    const pair = flag.tuple([arg.string(), arg.int()], { default: ["a", 1], secret: true });
    const { flags } = await probe({ flags: { pair } });
    expect(flags.pair).toEqual(pair.options.default);
    expect(flags.pair).not.toBe(pair.options.default);
    const run = ({ flags }) => Promise.reject(new Error(flags.pair[0]));
    expect((await probe({ flags: { pair }, run }, "--pair hunter2 1")).stderr).toBe("error: ***\n");
    expect((await probe({ flags: { pair } }, "--pair hunter2 hunter3")).stderr).toMatch(
      /^error: invalid value for --pair/,
    );
  });
});

describe("names", () => {
  const flags = {
    x: flag.boolean({ short: "x", long: false }),
    logLevel: flag.string(),
    baseURL: flag.string(),
    dryRun: flag.boolean({ default: true }),
    outputFile: flag.map({ separator: "," }),
    coverage: flag.group({
      enabled: flag.boolean({ aliases: ["--coverage"], negatable: true }),
      provider: flag.string({ aliases: ["engine"] }),
      outDir: flag.string(),
      min: flag.int({ long: "threshold" }),
    }),
    output: flag.group({ file: flag.group({ html: flag.boolean({ long: "output-file.html" }) }) }),
  };
  lines({ flags, parsing: { dots: true, camelCase: true, greedy: true } }, [
    ["-x", { x: true }],
    ["--x", ["unknown-flag"]],
    ["--coverage.provider=istanbul --coverage.outDir d", { coverage: { provider: "istanbul", outDir: "d" } }],
    ["--coverage.engine v8 --threshold 5 --coverage", { coverage: { provider: "v8", min: 5, enabled: true } }],
    ["--coverage.enabled false", { coverage: { enabled: false } }],
    ["--coverage --no-coverage.enabled", { coverage: { enabled: false } }],
    ["--coverage-provider=x", ["unknown-flag"]],
    ["--coverage.min=5", ["unknown-flag"]],
    ["--logLevel warn --baseURL u --no-dryRun", { logLevel: "warn", baseURL: "u", dryRun: false }],
    ["--log-level warn --baseUrl u", { logLevel: "warn", baseURL: "u" }],
    ["--LogLevel=warn", ["unknown-flag"]],
    ["--outputFile.json=r,s=t --output-file.A.b x f", { outputFile: { json: "r,s=t", "A.b": "x" }, files: ["f"] }],
    ["--output-file.html", { outputFile: {}, output: { file: { html: true } } }],
    ["--outputFile.json", ["missing-value"]],
    ["--outputFile.=x", ["unknown-flag"]],
  ]);
  test("a variable and a config key still follow the key, and an error names what is typed", async () => {
    const { flags: values } = await probe({ flags, envPrefix: "A", parsing: { dots: true } }, "", {
      env: { A_COVERAGE_MIN: "7" },
      config: ({ name }) => ({ x: "yes", "coverage-out-dir": "d" })[name],
    });
    expect(values).toMatchObject({ x: true, coverage: { min: 7, outDir: "d" } });
    expect((await probe({ flags }, "--threshold x -x=2")).stderr).toMatch(/for -x: .*for --threshold: /s);
  });
  test("help shows a flag with no long name by its short one alone", async () => {
    const { stdout } = await probe({ flags }, "--help");
    expect(stdout).toMatch(/^ +-x$/m);
    expect(stdout).not.toContain("--x");
  });
  test("a map's key is only data", async () => {
    const { flags: values } = await probe({ flags, parsing: { dots: true } }, "--output-file.__proto__=x");
    expect(Object.entries(values.outputFile)).toEqual([["__proto__", "x"]]);
  });
});

describe("negatable and optional", () => {
  const flags = {
    sourcemap: flag.choice(["inline", "hidden"], { negatable: true, implicit: "hidden", greedy: true }),
    proxy: flag.url({ negatable: true, default: false, validate: (url) => (url.port ? undefined : "no port") }),
    watch: flag.boolean({ optional: true, negatable: true }),
  };
  lines({ flags }, [
    ["", { sourcemap: undefined, proxy: false, watch: undefined }],
    ["--sourcemap inline --watch", { sourcemap: "inline", watch: true }],
    [
      "--sourcemap --no-sourcemap --no-watch --no-proxy f",
      { sourcemap: false, watch: false, proxy: false, files: ["f"] },
    ],
    ["--no-proxy=x", ["unexpected-value", "invalid-value"]],
  ]);
  test.each([
    [{ value: false }, false],
    [{ value: "false", typed: false }, false],
    [{ value: "false", typed: "false" }, "false"],
    [{ value: "false" }, "false"],
    [{ value: "true", typed: true }, "auto"],
  ])("a source's %j is %j", async (found, x) => {
    const config = () => ({ ...found, origin: { kind: "config", name: "f" } });
    expect(
      (await probe({ flags: { x: flag.string({ negatable: true, implicit: "auto" }) } }, "", { config })).flags,
    ).toEqual({ x });
  });
  test("a constraint counts false as not set", async () => {
    const definition = { flags, constraints: [{ exclusive: ["sourcemap", "watch"] }] };
    expect((await probe(definition, "--no-sourcemap --watch")).codes).toEqual([]);
    expect((await probe(definition, "--sourcemap --watch")).codes).toEqual(["exclusive"]);
  });
});

describe("bareNumber", () => {
  const flags = {
    context: flag.int({ short: "C", bareNumber: true }),
    number: flag.boolean({ short: "n" }),
    four: flag.boolean({ short: "4" }),
    max: flag.int({ short: "m" }),
    include: list({ greedy: true }),
  };
  lines({ flags }, [
    ["-3 foo", { context: 3, files: ["foo"] }],
    ["-n3 foo", { context: 3, number: true, files: ["foo"] }],
    ["-12n", { context: 12, number: true }],
    ["-3m2", { context: 3, max: 2 }],
    ["-4 -45", { four: true, context: 45 }],
    ["-m3 -m -5", { max: -5, context: undefined }],
    ["--include a -3", { include: ["a"], context: 3 }],
    ["-1.5 -- -3", { context: undefined, files: ["-1.5", "-3"] }],
    ["-3z", ["unknown-flag"]],
  ]);
});

describe("unknown flags that pass on", () => {
  const flags = { cache: flag.boolean({ short: "c", default: true }), tsconfig: flag.string() };
  lines({ flags, parsing: { unknownFlags: "pass", stopAtFirstArg: true } }, [
    ["--inspect-brk --no-cache app.ts --no-cache", { cache: false, files: ["--inspect-brk", "app.ts", "--no-cache"] }],
    ["-cx --a=b --tsconfig t", { tsconfig: "t", files: ["-cx", "--a=b"] }],
    ["--tsconfig", ["missing-value"]],
  ]);
  lines({ flags, parsing: { unknownFlags: "pass" } }, [
    ["a --x b --no-cache c", { cache: false, files: ["a", "--x", "b", "c"] }],
  ]);
});

describe("afterDashes", () => {
  const args = { workspace: arg.string({ required: false }), words: arg.string({ multiple: true, afterDashes: true }) };
  test.each([
    ["-- ls -l", { workspace: undefined, words: ["ls", "-l"] }],
    ["web -- ls -- x", { workspace: "web", words: ["ls", "--", "x"] }],
  ])("%s", async (line, expected) => {
    expect((await probe({ args }, line)).args).toEqual(expected);
  });
  test("a word on the wrong side is refused, and told where to go", async () => {
    expect((await probe({ args }, "web ls")).stderr).toMatch(
      /"ls": "app" takes at most 1 argument ahead of "--"\n.*<words> after "--"/,
    );
  });
  test("it can stand beside another list", async () => {
    expect((await probe({ args: { words: args.words, files } }, "a b -- c")).args).toEqual({
      files: ["a", "b"],
      words: ["c"],
    });
  });
});

test("trim drops spaces and empty items, from every source", async () => {
  const flags = {
    fields: list({ separator: ",", trim: true, env: "FIELDS" }),
    set: flag.map({ separator: ",", trim: true }),
  };
  expect((await probe({ flags }, ["--fields", "name, url,", "--set", "a=1, b=2"])).flags).toEqual({
    fields: ["name", "url"],
    set: { a: "1", b: "2" },
  });
  expect((await probe({ flags }, "", { env: { FIELDS: " , a" } })).flags.fields).toEqual(["a"]);
});

test("an argument comes from the line, then its variable, then config", async () => {
  const args = { host: arg.string({ env: "HOST", config: true }), port: arg.int({ required: false }) };
  const config = ({ name }) => ({ host: "file", port: "1" })[name];
  const seen = async (line, env) => (await probe({ args, envPrefix: "APP" }, line, { env, config })).args;
  expect(await seen("line", { HOST: "variable" })).toEqual({ host: "line", port: undefined });
  expect(await seen("", { HOST: "variable", APP_PORT: "2" })).toEqual({ host: "variable", port: undefined });
  expect(await seen("", {})).toEqual({ host: "file", port: undefined });
  expect((await probe({ args }, "", { config: () => undefined })).stderr).toContain(
    '<host> (or set HOST or "host" in config)',
  );
});

test("the version can have any form", async () => {
  const versionFlag = { format: ({ name, version }) => `Version ${version} of ${name}` };
  expect((await probe({ version: async () => "1.2", versionFlag }, "--version")).stdout).toBe("Version 1.2 of app\n");
});

test("given lists the line in the order typed", async () => {
  const root = command({
    flags: {
      create: flag.boolean({ short: "c" }),
      file: flag.string({ short: "f" }),
      directory: list({ short: "C", separator: "," }),
      zip: flag.group({ level: flag.int() }),
      verbose: flag.count({ short: "v", min: 2 }),
      unused: flag.string({ default: "x" }),
    },
    args: { files },
    run: async (input) => input.stdout.write(JSON.stringify((await given(input)).map(Object.values))),
  });
  expect(await shown(root, "-cf o.tar -C x a -C y,z b --zip-level=no --zip-level 1 --zip-level 2 -vv -- -c")).toEqual([
    ["flag", "create", true],
    ["flag", "file", "o.tar"],
    ["flag", "directory", "x"],
    ["argument", "files", "a"],
    ["flag", "directory", "y"],
    ["flag", "directory", "z"],
    ["argument", "files", "b"],
    ["flag", "zip.level", 1],
    ["flag", "zip.level", 2],
    ["flag", "verbose", 1],
    ["flag", "verbose", 1],
    ["argument", "files", "-c"],
  ]);
});

test("100,000 words are all read, with every option on", async () => {
  const flags = {
    tag: list(),
    point: flag.tuple([arg.int(), arg.int()], { multiple: true }),
    outFile: flag.map(),
    lines: flag.int({ bareNumber: true }),
  };
  const parsing = { greedy: true, camelCase: true, dots: true, unknownFlags: "pass", argFiles: true };
  const round = (at) => ["--tag=a", "b", "c", "--point", "1", "2", `--outFile.k${at}=v`, "-3", "--other", "f"];
  const words = Array.from({ length: 10_000 }, (_, at) => round(at)).flat();
  const seen = await probe({ flags, parsing, args: { files } }, words);
  const { tag, point, outFile } = seen.flags;
  expect([tag, point, Object.keys(outFile), seen.args.files].map(({ length }) => length)).toEqual([
    30_000, 10_000, 10_000, 20_000,
  ]);
});

test.each([
  [{ flags: { x: flag.string({ greedy: true }) } }, "is greedy"],
  [{ flags: { x: flag.number({ bareNumber: true }) } }, "has bareNumber"],
  [{ flags: { x: flag.int({ bareNumber: true }), y: flag.int({ bareNumber: true }) } }, "two flags have bareNumber"],
  [{ flags: { x: list({ trim: true }) } }, "no separator"],
  [{ flags: { x: flag.boolean({ optional: true, default: true }) } }, "is optional"],
  [{ flags: { x: list({ negatable: true }) } }, "is negatable"],
  [{ flags: { x: flag.int({ long: false }) } }, "no long name and no short one"],
  [{ flags: { x: flag.int({ long: "--y" }) } }, "cannot be typed"],
  [{ flags: { x: flag.int({ long: "y" }), y: flag.int() } }, "two flags are named --y"],
  [{ flags: { x: flag.tuple([]) } }, "is a tuple"],
  [{ flags: { x: flag.tuple([files]) } }, "is a tuple"],
  [{ flags: { x: flag.tuple([arg.int({ default: 1 })]) } }, "is a tuple"],
  [{ flags: { x: flag.tuple([arg.int({ secret: true })]) } }, "must be secret itself"],
  [{ args: { x: arg.string({ afterDashes: true }) } }, "has afterDashes"],
  [{ args: { x: arg.map({ afterDashes: true }) }, parsing: { raw: true } }, "only a word under raw"],
  [{ parsing: { unknownFlags: "pass" } }, "no argument to take them"],
  [{ flags: { x: flag.int() }, constraints: [{ if: "x", requires: ["y"] }] }, 'names "y"'],
  [{ flags: { x: flag.int() }, constraints: [{ requires: ["x"] }] }, 'has "requires"'],
  [{ flags: { x: flag.int() }, constraints: [{ if: "x" }] }, 'only "if"'],
])("a faulty definition: %#", async (definition, why) => {
  const root = command({ name: "app", run() {}, ...definition });
  expect(await attempt(root)).toMatchObject({ exitCode: 1, stderr: expect.stringContaining(why) });
  await expect(checkDefinition(root)).rejects.toThrow(why);
});

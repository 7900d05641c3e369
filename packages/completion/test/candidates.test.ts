// biome-ignore-all lint/suspicious/noTemplateCurlyInString: descriptions have placeholders of this form
import { arg, command, flag, lazy } from "@bunting/core";
import { describe, expect, test, vi } from "vitest";
import { call, exchange, offered, records } from "./ask.js";

const run = () => {};

const app = command({
  version: "1.0.0",
  flags: {
    verbose: flag.count({ short: "v" }),
    color: flag.boolean({ default: true }),
    format: flag.choice(["json", "yaml"], {
      short: "f",
      default: "json",
      description: "A `KIND`, ${default} if unset",
    }),
    here: flag.boolean({ local: true }),
    hush: flag.boolean({ hidden: true }),
    old: flag.boolean({ deprecated: true }),
    setting: flag.string({ argv: false }),
  },
  commands: {
    db: command({
      aliases: ["database"],
      commands: { migrate: command({ run }), mend: command({ hidden: true, run }) },
    }),
    dump: command({ deprecated: true, run }),
    copy: command({
      flags: {
        quick: flag.boolean(),
        slow: flag.boolean(),
        tag: flag.choice(["a", "b", "c"], { multiple: true, separator: "," }),
        when: flag.choice(["always", "never"], { implicit: "always" }),
        level: flag.choice(["-x", "-1", "up"]),
      },
      constraints: [{ exclusive: ["quick", "slow"] }],
      args: { first: arg.choice(["one"]), middle: arg.choice(["two"], { multiple: true }), last: arg.choice(["end"]) },
      run,
    }),
  },
});

test.each<[string, string[]]>([
  ["", ["db", "database", "copy"]],
  ["d", ["db", "database"]],
  ["he", ["help"]],
  ["db h", ["help"]],
  ["copy h", []],
  ["help ", ["db", "database", "copy"]],
  ["database m", ["migrate"]],
  ["help db ", ["migrate"]],
  ["help copy ", []],
  ["nonsense ", []],
  ["nonsense --", []],
  ["--", ["--verbose", "--color", "--no-color", "--format", "--here", "--help", "--version"]],
  ["db -", ["--verbose", "-v", "--color", "--no-color", "--format", "-f", "--help", "-h", "--version", "-V"]],
  ["-v --no-color -f json --here --", ["--verbose", "--help", "--version"]],
  ["--format ", ["json", "yaml"]],
  ["--format --", []],
  ["--format=", ["--format=json", "--format=yaml"]],
  ["-f", ["-f"]],
  ["-vfy", ["-vfyaml"]],
  ["-f=", ["-f=json", "-f=yaml"]],
  ["--color=", ["--color=true", "--color=false"]],
  ["--no-color=", []],
  ["--unknown=1 c", ["copy"]],
  ["copy --quick --s", []],
  ["copy --quick=false --s", ["--slow"]],
  ["copy --tag a --t", ["--tag"]],
  ["copy --tag=a,c,", ["--tag=a,c,b"]],
  ["copy --when ", ["one"]],
  ["copy --when=n", ["--when=never"]],
  ["copy --level ", ["-1", "up"]],
  ["copy --level=-", ["--level=-x", "--level=-1"]],
  ["copy one ", ["two"]],
  ["copy one two ", ["two", "end"]],
  ["copy -- -", []],
  ["copy -- ", ["one"]],
])("%j", async (line, expected) => {
  expect(await offered(app, line)).toEqual(expected);
});

test("describes flags as help does", async () => {
  expect(await records(app, ["--fo"])).toEqual(["word\t--format\tA KIND, json if unset"]);
  expect(await records(app, ["--hel"])).toEqual(["word\t--help\tShow help"]);
});

test.each([
  [{}, "files"],
  [{ exists: "directory" }, "folders"],
  [{ directoriesOnly: true }, "folders"],
  [{ extensions: [".json", "tar.gz"] }, "files\tjson\ttar.gz"],
  [{ extensions: ["json", "a|b)"] }, "files"],
  [{ complete: () => ["mine"] }, "word\tmine"],
] as const)("a path with %j gives %j", async (options, record) => {
  expect(await records(command({ flags: { in: flag.path(options) }, run }), ["--in", ""])).toEqual([record]);
});

test("loads only the lazy commands on the path", async () => {
  const load = vi.fn(() => command({ flags: { port: flag.int() }, run }));
  const other = vi.fn(() => command({ run }));
  const root = command({ commands: { serve: lazy(load, { aliases: ["s"] }), other: lazy(other) } });
  expect(await offered(root, "")).toEqual(["serve", "s", "other"]);
  expect(load).not.toHaveBeenCalled();
  expect(await offered(root, "s --p")).toEqual(["--port"]);
  expect(other).not.toHaveBeenCalled();
});

describe("under a root with", () => {
  const flags = { lang: flag.choice(["en", "es"]) };
  const args = { words: arg.choice(["one"], { multiple: true }) };

  test("a default command, offers its flags and arguments beside the commands", async () => {
    const root = command({ defaultCommand: "list", commands: { list: command({ flags, args, run }) } });
    expect(await offered(root, "")).toEqual(["list", "one"]);
    expect(await offered(root, "--l")).toEqual(["--lang"]);
    expect(await offered(root, "--lang=es")).toEqual(["--lang=es"]);
    expect(await offered(root, "--lang en ")).toEqual(["one"]);
  });

  test("parsing modes, follows them", async () => {
    const rootWith = (parsing: object) => command({ parsing, flags, args, run });
    expect(await offered(rootWith({ singleDashLong: true }), "-la")).toEqual(["-lang"]);
    expect(await offered(rootWith({ prefixes: true }), "--la e")).toEqual(["en", "es"]);
    expect(await offered(rootWith({ stopAtFirstArg: true }), "--l")).toEqual(["--lang"]);
    expect(await offered(rootWith({ stopAtFirstArg: true }), "one --l")).toEqual([]);
    expect(await offered(command({ commands: { x: rootWith({ raw: true }) } }), "x --l")).toEqual([]);
  });

  test("hooks, config and required values, needs none of them", async () => {
    const never = vi.fn(() => undefined);
    const root = command({
      deprecated: true,
      envPrefix: "APP",
      flags: {
        exchange: flag.int({ required: true, validate: never, sources: [never] }),
        later: flag.string({ default: never }),
      },
      args: { word: arg.string({ complete: () => ["one"] }) },
      config: never,
      validate: never,
      before: never,
      middleware: [never],
      run: never,
      after: never,
    });
    expect(await offered(root, "--exchange 1 ", { APP_EXCHANGE: "bad" })).toEqual(["one"]);
    expect(never).not.toHaveBeenCalled();
  });
});

describe("a complete function", () => {
  test("sees the partial word and the typed values so far", async () => {
    const complete = vi.fn(async () => ["xa", { value: "xb", description: "B" }, "y", "xa"]);
    const root = command({
      flags: { port: flag.int(), host: flag.string({ env: "HOST" }), tries: flag.int({ default: 3 }) },
      args: { from: arg.string({ multiple: true }), to: arg.string({ complete }) },
      complete: ({ flags }) => [`x${flags.port}`],
      run,
    });
    expect(await records(root, ["--port=0x10", "a", "b", "x"], { HOST: "h" })).toEqual([
      "word\txa",
      "word\txb\tB",
      "word\tx16",
    ]);
    expect(complete).toHaveBeenCalledWith(
      expect.objectContaining({ partial: "x", flags: { port: 16, host: "h", tries: 3 }, args: { from: ["a", "b"] } }),
    );
  });

  test("that is late has its signal aborted, and the other candidates are still offered", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    try {
      let seen: AbortSignal | undefined;
      const root = command({
        args: { word: arg.choice(["one"]) },
        complete: ({ signal }) => {
          seen = signal;
          queueMicrotask(() => vi.advanceTimersByTimeAsync(2000));
          return new Promise(() => {});
        },
      });
      const { stdout, stderr } = await exchange(root, ":o", { BUNTING_DEBUG: "1" });
      expect(stdout).toContain("word\tone\n");
      expect(stderr).toContain("no answer within 2000 ms");
      expect(seen?.aborted).toBe(true);
    } finally {
      vi.useRealTimers();
    }
  });

  test.each([[undefined], [[1]], [[null]]])("that returns %j is explained only on request", async (result) => {
    const root = command({ args: { word: arg.string({ complete: () => result as never }) } });
    expect(await exchange(root, ":x")).toEqual({ exitCode: 0, stdout: "\nbunting-completion\t1\nend\n", stderr: "" });
    expect((await exchange(root, ":x", { BUNTING_DEBUG: "1" })).stderr).toContain("expected a list of strings");
  });

  test("cannot show a secret", async () => {
    const root = command({
      flags: {
        key: flag.string({ secret: true, multiple: true, separator: ",", env: "KEY", complete: () => ["hunter2"] }),
        leaks: flag.string({ complete: ({ flags }) => [`${flags.key}`, { value: "a", description: `${flags.key}` }] }),
        throws: flag.string({ complete: ({ flags }) => Promise.reject(new Error(`bad key ${flags.key}`)) }),
      },
    });
    const env = { KEY: "hunter2", BUNTING_DEBUG: "1" };
    expect(await records(root, ["--key=hunter2,"], env)).toEqual(["prefix\t--key="]);
    expect(await records(root, ["--leaks", ""], env)).toEqual(["word\ta\t***"]);
    expect((await exchange(root, ":--throws\n:", env)).stderr).toContain("bad key ***");
  });
});

test.each<[string, string[]]>([
  ["--", ["--best", "--help", "--better", "--mode=fast"]],
  ["-", ["--best", "--help", "-h", "--better", "--mode=fast", "-7"]],
  ["a --bet", ["--better"]],
  ["--mode=f", ["--mode=fast"]],
  ["", ["plain", "-7"]],
  ["--best --", []],
  ["--best=", []],
  ["a -- --", []],
])("a command's complete function adds flags at %j", async (line, expected) => {
  const complete = () => ["plain", "--better", "--mode=fast", "-7"];
  const root = command({ flags: { best: flag.string() }, args: { word: arg.string() }, complete, run });
  expect(await offered(root, line)).toEqual(expected);
});

describe("a shell that matches by itself", () => {
  const env = { BUNTING_WANTS: "others" };
  const values = async (...words: string[]) => (await records(app, words, env)).map((each) => each.split("\t")[1]);

  test("gets nothing that Tab would not offer", async () => {
    expect(await values("X")).toEqual(["db", "database", "copy", "completion", "help"]);
    expect((await values("--here", "--X")).filter((word) => /^--[ho]/.test(word ?? ""))).toEqual(["--help"]);
    expect(await values("copy", "--tag=a,B")).toEqual(["--tag=a,", "b", "c"]);
    expect(await values("copy", "--level", "U")).toEqual(["-1", "up"]);
  });

  test("gets, of a very long list, only the words that hold what is typed", async () => {
    const many = Array.from({ length: 2000 }, (_, index) => `n${index}`);
    const root = command({ flags: { city: flag.string({ complete: () => [...many, "Paris", "Old Paris/"] }) } });
    expect(await records(root, ["--city", "par"], env)).toEqual(["other-word\tParis", "other-part\tOld Paris/"]);
  });
});

test.each([undefined, "", "0", "false", "1", "true", "yes", "FALSE"])(
  "BUNTING_DEBUG=%j means to Tab what it means to a run",
  async (value) => {
    const fail = () => {
      throw new Error("no database");
    };
    const root = command({ args: { word: arg.string({ complete: fail }) }, run: fail });
    const env: Record<string, string> = value === undefined ? {} : { BUNTING_DEBUG: value };
    const showsStack = ({ stderr }: { stderr: string }) => /^\s+at /m.test(stderr);
    expect(showsStack(await exchange(root, ":", env))).toBe(showsStack(await call(root, ["a"], env)));
  },
);

test("a command that fails to load gives an empty answer", async () => {
  const root = command({ commands: { gone: lazy(() => Promise.reject<never>(new Error("no such file"))) } });
  expect(await exchange(root, ":gone\n:", { BUNTING_DEBUG: "1" })).toEqual({
    exitCode: 0,
    stdout: "\nbunting-completion\t1\nend\n",
    stderr: expect.stringContaining("no such file"),
  });
});

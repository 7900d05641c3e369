import { arg, command, envVar, flag, textFile } from "@bunting/core";
import { checkDefinition } from "@bunting/testing";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { folder } from "../../../test/support/project.js";
import { probe } from "./probe.js";

/** A file of one key a line, as a resolver. */
function file(name, values, marks = {}) {
  const originOf = (key) => ({ kind: "config", name, line: Object.keys(values).indexOf(key) + 1 });
  const resolver = ({ parts }) => {
    const key = parts.join(".");
    return key in values ? { value: values[key], origin: originOf(key), ...marks } : undefined;
  };
  const keys = () => Object.keys(values).map((key) => ({ path: key.split("."), origin: originOf(key) }));
  return Object.assign(resolver, { keys });
}
const layered = (...layers) => Object.assign(() => undefined, { layers: () => layers });

describe("flag.data", () => {
  const schemas = {
    zod: z.array(z.object({ zone: z.string(), ttl: z.number().default(60) })),
    valibot: v.array(v.object({ zone: v.string(), ttl: v.optional(v.number(), 60) })),
    arktype: type({ zone: "string", ttl: "number = 60" }).array(),
  };
  const routes = (options?) => ({ flags: { routes: flag.data(schemas.zod, options) }, envPrefix: "APP" });

  test.each(Object.entries(schemas))(
    "%s gets JSON from the line, and a problem names its member",
    async (_, schema) => {
      const definition = { flags: { routes: flag.data(schema) } };
      expect((await probe(definition, ["--routes", '[{"zone":"a"}]'])).flags).toEqual({
        routes: [{ zone: "a", ttl: 60 }],
      });
      const { exitCode, error } = await probe(definition, ["--routes", '[{"zone":1},{"zone":"b"},{"zone":2}]']);
      expect(exitCode).toBe(2);
      expect(error.problems.map(({ message }) => /routes\[\d]\.zone/.exec(message)?.[0])).toEqual([
        "routes[0].zone",
        "routes[2].zone",
      ]);
    },
  );
  test("a source's typed value goes to the schema, and a member has its own line", async () => {
    const locate = (path) => ({ kind: "config", name: "app.yaml", line: 10 + path[0] });
    const config = (typed) => file("app.yaml", { routes: [{ zone: "a", ttl: "5" }] }, { typed, locate });
    expect((await probe(routes(), [], { config: config([{ zone: "a", ttl: 5 }]) })).flags.routes[0].ttl).toBe(5);
    expect((await probe(routes(), [], { config: config([{ zone: "a" }, { zone: 7 }]) })).stderr).toMatch(
      /^error: app\.yaml:11: invalid value \(a list\) for --routes: routes\[1]\.zone: /,
    );
  });
  test("a source with no typed value gives its data as it is, and its text as JSON", async () => {
    for (const given of [[{ zone: "a" }], '[{"zone":"a"}]']) {
      const config = file("store", { routes: given });
      expect((await probe(routes(), [], { config })).flags.routes).toEqual([{ zone: "a", ttl: 60 }]);
    }
  });
  test("a typed string is data, and is not read as JSON", async () => {
    const config = file("app.yaml", { mode: "12" }, { typed: "12" });
    expect((await probe({ flags: { mode: flag.data(z.unknown()) } }, [], { config })).flags.mode).toBe("12");
  });
  test("parse reads the text in place of JSON, and a default is taken as it is", async () => {
    const definition = routes({ parse: (text) => text.split(",").map((zone) => ({ zone })), default: [] });
    expect((await probe(definition, [], { env: { APP_ROUTES: "a,b" } })).flags.routes).toHaveLength(2);
    expect((await probe(definition)).flags.routes).toEqual([]);
  });
  test.each([
    ["[{", "expected JSON"],
    ['[{"zone":"a","ttl":9007199254740993}]', "too large to be read exactly"],
    ["[".repeat(50_000) + "]".repeat(50_000), "--routes"],
  ])("refuses bad text %#", async (text, words) => {
    expect(await probe(routes(), ["--routes", text])).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining(words),
    });
  });
  test("__proto__ is a key like any other", async () => {
    const { flags } = await probe({ flags: { any: flag.data(z.unknown()) } }, ["--any", '{"a":{"__proto__":{"x":1}}}']);
    expect([flags.any.a.x, {}.x, Object.keys(flags.any.a)]).toEqual([undefined, undefined, ["__proto__"]]);
  });
  test("its table's keys are not unknown", async () => {
    const config = Object.assign(file("app.yaml", { env: { a: { b: "1" } } }), { keys: () => ["env.a.b"] });
    const definition = { flags: { env: flag.data(z.unknown()) }, unknownKeys: "error" };
    expect(await probe(definition, [], { config })).toMatchObject({ exitCode: 0, flags: { env: { a: { b: "1" } } } });
  });
  test("a secret one is masked at any depth, in a problem and in what the action throws", async () => {
    const deep = { a: { b: { c: { d: { e: { f: ["hunter2"] } } } } } };
    const config = file("app.yaml", { keys: deep });
    const run = ({ flags }) => Promise.reject(new Error(`bad ${flags.keys.a.b.c.d.e.f[0]}`));
    const thrown = await probe({ flags: { keys: flag.data(z.unknown(), { secret: true }) }, run }, [], { config });
    expect(thrown.stderr).toBe("error: bad ***\n");
    const strict = { flags: { keys: flag.data(z.literal("x"), { secret: true }) } };
    for (const text of ['"hunter2"', "{hunter2"]) {
      expect((await probe(strict, ["--keys", text])).stderr).toMatch(/^error: invalid value for --keys: its format/);
    }
  });
});

describe("configKey", () => {
  const flags = { out: flag.string({ configKey: ["output.dir", "outDir"] }) };
  test.each([
    [{ "output.dir": "new" }, "new"],
    [{ outDir: "old" }, "old"],
    [{ outDir: "old", "output.dir": "new" }, "new"],
  ])("reads %j", async (values, out) => {
    const config = file("app.yaml", values);
    expect(await probe({ flags, unknownKeys: "error" }, [], { config })).toMatchObject({ flags: { out }, stderr: "" });
  });
  test("an old key in a higher source beats the new key in a lower one", async () => {
    const config = layered(file("project", { outDir: "old" }), file("user", { "output.dir": "new" }));
    expect((await probe({ flags }, [], { config })).flags.out).toBe("old");
  });
  test.each([
    ["out", 'that name is for the command line, and the key is "output.dir"'],
    ["output.dri", 'did you mean "output.dir"?'],
  ])("%s is no key of it", async (key, hint) => {
    const result = await probe({ flags }, [], { config: file("app.yaml", { [key]: "x" }) });
    expect(result).toMatchObject({ flags: { out: undefined }, stderr: expect.stringContaining(hint) });
  });
  test("a missing flag's error names the key", async () => {
    const definition = { flags: { out: flag.string({ required: true, configKey: "output.dir" }) } };
    expect((await probe(definition, [], { config: file("app.yaml", {}) })).stderr).toContain('"output.dir" in config');
  });
  test("a key that is secret in another command is not quoted", async () => {
    const login = command({ flags: { token: flag.string({ secret: true, configKey: "auth" }) }, run() {} });
    const definition = { flags: { level: flag.int({ configKey: "auth", local: true }) }, commands: { login } };
    const { stderr, exitCode } = await probe(definition, [], { config: file("app.yaml", { auth: "hunter2" }) });
    expect([exitCode, stderr.includes("hunter2")]).toEqual([2, false]);
  });
});

describe("merge", () => {
  const tags = (options?) => flag.string({ multiple: true, merge: true, default: ["none"], ...options });
  const config = () => layered(file("project", { tags: ["p"] }), file("user", { tags: ["u1", "u2"] }));
  test("a list collects from every source, lowest first, and has the highest origin", async () => {
    const definition = { flags: { tags: tags({ env: ["A", "B"] }) }, config };
    expect(await probe(definition, "--tags a --tags b", { env: { A: "e", B: "lost" } })).toMatchObject({
      flags: { tags: ["u1", "u2", "p", "e", "a", "b"] },
      origins: { tags: { kind: "argv" } },
    });
    expect((await probe(definition)).origins.tags.name).toBe("project");
  });
  test("the default counts only where no source has a value", async () => {
    expect((await probe({ flags: { tags: tags() } })).flags.tags).toEqual(["none"]);
    expect((await probe({ flags: { tags: tags() } }, "--tags a")).flags.tags).toEqual(["a"]);
  });
  test("a higher source's entry wins in a map", async () => {
    const definition = {
      flags: { vars: flag.map({ merge: true }) },
      config: () => file("f", { vars: { a: "1", b: "2" } }),
    };
    const { flags } = await probe(definition, "--vars b=3 --vars __proto__=4");
    expect(Object.entries(flags.vars)).toEqual([
      ["a", "1"],
      ["b", "3"],
      ["__proto__", "4"],
    ]);
  });
  test("each part is converted once, from its own folder, and a bad one has its own line", async () => {
    const seen = [];
    const flags = {
      tags: flag.custom((text) => seen.push(text), { multiple: true, merge: true }),
      dirs: flag.path({ multiple: true, merge: true }),
      ports: flag.int({ multiple: true, merge: true }),
    };
    const from = (values) => ({ flags, config: () => file("user", values, { base: "/etc" }) });
    expect((await probe(from({ tags: "u", dirs: "u" }), "--tags a --dirs a")).flags.dirs).toEqual(["/etc/u", "a"]);
    expect(seen).toEqual(["a", "u"]);
    expect((await probe(from({ tags: "u", ports: "x" }), "--ports 1")).stderr).toMatch(
      /^error: user:2: invalid value "x"/,
    );
  });
  test("validate sees the whole list", async () => {
    const definition = { flags: { tags: tags({ validate: (all) => `${all.length} is too many` }) }, config };
    expect((await probe(definition, "--tags a")).stderr).toContain("invalid value for --tags: 4 is too many");
  });
  test("a part that its source calls secret stays masked", async () => {
    const run = ({ flags }) => Promise.reject(new Error(flags.tags[0]));
    const definition = {
      flags: { tags: tags() },
      config: () => file("vault", { tags: "hunter2" }, { secret: true }),
      run,
    };
    expect((await probe(definition, "--tags public")).stderr).toBe("error: ***\n");
  });
  test("so does what the flag's parser made of that part", async () => {
    const definition = {
      flags: { tags: flag.custom((text) => text.toUpperCase(), { multiple: true, merge: true }) },
      config: () => file("vault", { tags: "hunter2" }, { secret: true }),
      run: ({ flags }) => Promise.reject(new Error(flags.tags[0])),
    };
    expect((await probe(definition, "--tags public")).stderr).toBe("error: ***\n");
  });
  test("an exclusive flag from a higher source sends all of it back to the default", async () => {
    const definition = {
      flags: { tags: tags(), all: flag.boolean() },
      constraints: [{ exclusive: ["tags", "all"] }],
      config,
    };
    expect((await probe(definition, "--all")).flags.tags).toEqual(["none"]);
  });
});

describe("unit", () => {
  test.each([
    ["ms", "250", 250],
    ["ms", "30_000", 30_000],
    ["s", "1.5", 1500],
    ["s", "2m", 120_000],
    ["d", "0", 0],
  ])("%s: %s", async (unit, text, value) => {
    const definition = { flags: { wait: flag.duration({ unit }) }, args: { rest: arg.duration({ unit }) } };
    expect(await probe(definition, ["--wait", text, text])).toMatchObject({
      flags: { wait: value },
      args: { rest: value },
    });
  });
  test("a file's number has the unit, and a declared one is milliseconds", async () => {
    const flags = { a: flag.duration({ unit: "s" }), b: flag.duration({ unit: "s", default: 5 }) };
    expect((await probe({ flags }, [], { config: file("f", { a: 5 }) })).flags).toEqual({ a: 5000, b: 5 });
  });
  test.each(["1.2.3", "1m30", "_1", "."])("%s is refused", async (text) => {
    const { stderr } = await probe({ flags: { wait: flag.duration({ unit: "s" }) } }, ["--wait", text]);
    expect(stderr).toContain("or a number of s");
  });
});

describe("trustedOnly", () => {
  const flags = { url: flag.string({ trustedOnly: true, default: "home" }), dev: flag.boolean() };
  const user = file("user", { url: "mine" }, { trusted: true });
  test("an untrusted value is shut out with a warning that names its line, and a lower trusted one counts", async () => {
    const config = () => layered(file("project", { dev: true, url: "theirs" }), user);
    expect(await probe({ flags, config })).toMatchObject({
      flags: { url: "mine", dev: true },
      stderr: expect.stringMatching(/^warning: project:2: .* not trusted to set --url;[^\n]*\n$/),
    });
  });
  test("the warning names the line that picked the value's profile", async () => {
    const pickedBy = { kind: "config", name: "project", line: 7 };
    const { stderr } = await probe({ flags, config: () => file("user", { url: "x" }, { trusted: false, pickedBy }) });
    expect(stderr).toMatch(/^warning: project:7: /);
  });
  test("the run's own config is trusted, unless it says that it is not", async () => {
    const urlFrom = async (marks) => (await probe({ flags }, [], { config: file("f", { url: "x" }, marks) })).flags.url;
    expect([await urlFrom({}), await urlFrom({ trusted: false })]).toEqual(["x", "home"]);
  });
  test("of sources, a variable and a file at an absolute path are trusted", async () => {
    const cwd = folder({ url: "x" });
    const urlFrom = async (source) =>
      (
        await probe({ flags: { url: flag.string({ trustedOnly: true, sources: [source] }) } }, [], {
          cwd,
          env: { U: "x" },
        })
      ).flags.url;
    const sources = [envVar("U"), textFile(`${cwd}/url`), textFile("url"), () => "x"];
    expect(await Promise.all(sources.map(urlFrom))).toEqual(["x", "x", undefined, undefined]);
  });
  test("an untrusted value cannot imply it, and the line can", async () => {
    const constraints = [{ if: "dev", implies: { url: "dev" } }];
    const definition = { flags, constraints, config: () => file("project", { dev: true }) };
    expect(await probe(definition)).toMatchObject({
      flags: { url: "home" },
      stderr: expect.stringContaining("project:1"),
    });
    expect(await probe(definition, "--dev")).toMatchObject({ flags: { url: "dev" }, stderr: "" });
  });
  test("an untrusted value cannot overrule it", async () => {
    const config = () => layered(file("project", { dev: true }), user);
    expect((await probe({ flags, constraints: [{ exclusive: ["url", "dev"] }], config })).codes).toEqual(["exclusive"]);
  });
  test("a merged list leaves the untrusted part out", async () => {
    const definition = {
      flags: { url: flag.string({ trustedOnly: true, multiple: true, merge: true }) },
      config: () => layered(file("project", { url: "theirs" }), user),
    };
    expect((await probe(definition, "--url a")).flags.url).toEqual(["mine", "a"]);
  });
});

test.each([
  [flag.string({ merge: true }), "has merge, which only a list or a map can have"],
  [flag.int({ unit: "s" }), "only a duration"],
  [flag.duration({ unit: "sec" }), "unknown unit"],
  [flag.string({ parse: String }), "only a data flag"],
  [flag.data({}), "has no Standard Schema"],
  [flag.data(z.string(), { multiple: true }), "let its schema take a list"],
  [flag.string({ configKey: "x", config: false }), "config cannot set it"],
  [flag.string({ configKey: "x..y" }), "empty name"],
  [flag.string({ configKey: [] }), "empty name"],
  [flag.string({ configKey: "serve.port" }), "starts with a subcommand's name"],
  [flag.string({ configKey: "vars.key" }), "inside the value of a map"],
  [flag.string({ configKey: ["new", "other"] }), "have the same config key"],
])("checkDefinition finds mistake %#", async (faulty, message) => {
  const root = command({
    flags: { other: flag.int(), vars: flag.map(), faulty },
    commands: { serve: command({ run() {} }) },
  });
  await expect(checkDefinition(root)).rejects.toThrow(message);
});

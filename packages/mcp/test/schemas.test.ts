import { join } from "node:path";
import { fromJsonSchema } from "@modelcontextprotocol/server";
import { beforeAll, describe, expect, test } from "vitest";
import { project } from "../../../test/support/project.js";
import { connect, REVISIONS } from "./client.js";

const cwd = project({
  "app.js": `
    import { arg, command, flag, main } from "@bunting/core";
    import { mcpCommand } from "@bunting/mcp";
    import { type } from "arktype";
    import * as v from "valibot";
    import { z } from "zod";

    const read = (options) => command({ effect: "read", output: () => "", ...options });
    const Tree = z.object({ name: z.string(), get children() { return z.array(Tree); } });
    const tree = { name: "a", children: [{ name: "b", children: [] }] };
    const types = read({
      flags: {
        string: flag.string({ description: "Any \`TEXT\`", deprecated: "use list" }),
        int: flag.int({ min: 1, max: 9, default: 2 }),
        bigint: flag.bigint(),
        number: flag.number(),
        boolean: flag.boolean({ default: true }),
        count: flag.count(),
        choice: flag.choice(["1", "two"]),
        duration: flag.duration({ default: 90_000 }),
        seconds: flag.duration({ unit: "s" }),
        date: flag.date(),
        day: flag.date({ format: "DD.MM.YYYY" }),
        url: flag.url(),
        path: flag.path({ exists: "file" }),
        map: flag.map({ separator: "," }),
        custom: flag.custom((text) => text.length),
        list: flag.string({ multiple: true, separator: ",", default: ["x"] }),
        pair: flag.tuple([arg.string(), arg.int()]),
        pairs: flag.tuple([arg.boolean(), arg.duration()], { multiple: true }),
        source: flag.choice(["inline"], { negatable: true }),
        pause: flag.duration({ unit: "ms", negatable: true }),
        tree: flag.data(Tree),
        word: flag.data(v.string()),
        db: flag.group({ maxIdle: flag.int() }),
      },
      args: { files: arg.string({ multiple: true }) },
      run: ({ flags, args }) => ({ ...flags, ...args, kinds: [typeof flags.bigint, flags.date?.constructor.name, flags.url?.constructor.name] }),
    });
    const stamp = { size: 2n ** 64n, at: new Date(0), extra: true };
    const commands = {
      types,
      zod: read({ outputSchema: z.object({ size: z.bigint(), at: z.date(), gone: z.union([z.string(), z.undefined()]) }), run: () => stamp }),
      ark: read({ outputSchema: type({ size: "bigint", at: "Date" }), run: () => stamp }),
      trees: read({ outputSchema: Tree, *run() { yield tree; } }),
      total: read({ outputSchema: z.number(), run: () => 3 }),
      maybe: read({ outputSchema: Tree.nullable(), run: () => tree }),
      nothing: read({ run() {} }),
      masked: read({ flags: { key: flag.string({ secret: true, default: "me@example.com" }) }, outputSchema: z.object({ key: z.email() }), run: ({ flags }) => flags }),
      wrong: read({ outputSchema: z.object({ n: z.int() }), run: () => ({ n: 1.5 }) }),
      handed: read({ outputSchema: Tree, run: () => (function* () { yield tree; })() }),
      mcp: mcpCommand(),
    };
    await main(command({ name: "app", commands }));`,
});
const tree = { name: "a", children: [{ name: "b", children: [] }] };

describe.concurrent.each(REVISIONS)("in the revision %s", (revision) => {
  let server: Awaited<ReturnType<typeof connect>>;
  beforeAll(async () => {
    server = await connect([process.execPath, join(cwd, "app.js"), "mcp"], { revision, cwd });
  });
  const fits = async (values) =>
    !(await fromJsonSchema(server.tools.types.inputSchema)["~standard"].validate(values)).issues;
  const wrapped = (result) => (revision === REVISIONS[0] ? { result } : result);

  test("an input has descriptions, choices, bounds and defaults", () => {
    expect(server.tools.types.inputSchema).toMatchObject({
      required: ["files"],
      additionalProperties: false,
      properties: {
        string: { type: "string", description: "Any TEXT. Deprecated: use list", deprecated: true },
        int: { type: "integer", minimum: 1, maximum: 9, default: 2 },
        choice: { enum: ["1", "two"] },
        duration: { type: "string", default: "1m30s" },
        seconds: { description: expect.stringContaining("or a number of s") },
        day: { description: "A date in the form DD.MM.YYYY." },
        pair: { prefixItems: [{ type: "string" }, { type: "integer" }] },
        tree: { type: "object", required: ["name", "children"] },
      },
    });
  });

  test("every type of value fits its schema and arrives converted", async () => {
    const same = {
      ...{ string: "1", int: 9, bigint: "18446744073709551617", number: 1e-7, boolean: false, count: 3, choice: "1" },
      ...{ url: "https://example.com/", path: "app.js", map: { "a=b": "c,d" }, list: ["a,b", ""], pair: ["x", 1] },
      ...{ source: false, tree, word: '"not JSON', files: ["-"] },
    };
    const converted = { duration: "1h", seconds: 1.5, date: "2030-01-31", day: "01.02.2030", custom: "four", pause: 5 };
    const values = { ...same, ...converted, pairs: [[true, "1s"]], "db.maxIdle": 4 };
    expect(await fits(values)).toBe(true);
    expect((await server.call("types", values)).data).toEqual({
      ...same,
      ...{ duration: 3_600_000, seconds: 1500, date: "2030-01-31T00:00:00.000Z", day: "2030-02-01T00:00:00.000Z" },
      ...{ custom: 4, pause: 5, pairs: [[true, 1000]], db: { maxIdle: 4 }, kinds: ["bigint", "Date", "URL"] },
    });
    expect((await server.call("types", { files: ["a"], list: [], pairs: [], bigint: 1 })).data).toMatchObject({
      list: [],
      pairs: [],
      bigint: "1",
    });
  });

  test.each([
    [{ string: 1 }, '"string" is an integer; expected a string'],
    [{ int: "1" }, '"int" is a string; expected an integer'],
    [{ int: 1.5 }, '"int" is a number; expected an integer'],
    [{ duration: 5 }, '"duration" is an integer; expected a string'],
    [{ list: "a,b" }, '"list" is a string; expected an array'],
    [{ list: [null] }, '"list"[0] is null; expected a string'],
    [{ map: { a: null } }, '"map"["a"] is null; expected a string'],
    [{ map: { "": "a" } }, '"map" has an empty key'],
    [{ pair: ["x"] }, '"pair" has a length of 1; expected 2'],
    [{ pairs: [[true, 1]] }, '"pairs"[0][1] is an integer; expected a string'],
    [{ pause: true }, '"pause" is a boolean; expected a string or a number or false'],
    [{ tree: null }, '"tree" is null'],
    [{ files: [] }, '"files" has a length of 0; expected at least 1'],
    [{ db: { maxIdle: 1 } }, 'types has no input "db"'],
    [{ choice: "tow" }, 'did you mean "two"?'],
    [{ tree: { name: "a", children: [{ name: 1, children: [] }] } }, "tree.children[0].name"],
  ])("%j is refused by the schema and by the call", async (values, message) => {
    const input = { files: ["a"], ...values };
    expect(await fits(input)).toBe(false);
    expect((await server.call("types", input)).error.message).toContain(message);
  });

  test("an integer that has lost digits is refused", async () => {
    expect((await server.call("types", { files: ["a"], bigint: 2 ** 60 })).error.message).toContain(
      "too large to be read exactly",
    );
  });

  // The client itself rejects a result that does not fit the schema that was listed.
  test.each(["zod", "ark"])("a bigint and a date are strings in the schema from %s", async (name) => {
    expect(server.tools[name].outputSchema.properties).toMatchObject({
      size: { type: "string" },
      at: { type: "string" },
    });
    expect((await server.call(name)).data).toEqual({
      size: "18446744073709551616",
      at: "1970-01-01T00:00:00.000Z",
      extra: true,
    });
  });

  test.each([
    ["trees", wrapped([tree])],
    ["total", wrapped(3)],
    ["maybe", wrapped(tree)],
    ["masked", { key: "***" }],
  ])("the result of %s fits its schema", async (name, expected) => {
    expect(server.tools[name].outputSchema).toBeDefined();
    expect((await server.call(name)).data).toEqual(expected);
  });

  test("no result is null", async () => {
    expect(await server.call("nothing")).toEqual({ data: wrapped(null), texts: ["null"] });
  });

  test.each([
    ["wrong", "does not fit its outputSchema", { n: 1.5 }],
    ["handed", "write run as a generator", [tree]],
  ])("the result of %s cannot fit, and comes with an error", async (name, message, result) => {
    const { error, texts } = await server.call(name);
    expect(error).toMatchObject({ code: "invalid-result", message: expect.stringContaining(message) });
    expect(JSON.parse(texts[1])).toEqual(result);
  });
});

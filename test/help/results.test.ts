import { arg, command, defaultHelp, flag, type HelpRenderer, helpData, lazy } from "@bunting/core";
import { schemaText } from "@bunting/help";
import { compactHelp } from "@bunting/help-compact";
import { jsonHelp } from "@bunting/help-json";
import { manHelp } from "@bunting/help-man";
import { markdownHelp } from "@bunting/help-markdown";
import { templateHelp } from "@bunting/help-template";
import { treeHelp } from "@bunting/help-tree";
import { type } from "arktype";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";

const output = () => "";
const app = command({
  name: "app",
  flags: { api: flag.url({ trustedOnly: true }) },
  commands: {
    list: command({
      effect: "read",
      flags: {
        wait: flag.duration({ unit: "s" }),
        tag: flag.string({ multiple: true, merge: true, configKey: ["tags", "labels", "old.tags"] }),
        inner: flag.string({ hidden: true, trustedOnly: true }),
      },
      args: { pause: arg.duration({ unit: "ms", required: false }) },
      outputSchema: z.array(z.object({ name: z.string(), flags: z.boolean().optional() })),
      run: () => [],
      output,
    }),
    watch: command({
      outputSchema: type({ event: "string" }),
      async *run() {},
      output,
    }),
    bare: command({ outputSchema: v.number(), run: () => 1, output }),
    own: command({ flags: { json: flag.path() }, run: () => 1, output }),
    wipe: lazy(async () => command({ run() {} }), { effect: "destructive" }),
    push: lazy(async () => command({ effect: "write", run() {} }), {}),
  },
});
const shown = async (renderer: HelpRenderer, ...path: string[]) =>
  renderer(await helpData(app, path, { deep: renderer.deep }), { env: {}, isTTY: false });

test("help data has the effect of a command, and of a stub", async () => {
  const effects = async (deep: boolean) => (await helpData(app, [], { deep })).commands.flatMap((c) => c.effect ?? []);
  expect(await effects(false)).toEqual(["read", "destructive"]);
  expect(await effects(true)).toEqual(["read", "destructive", "write"]);
  expect((await helpData(app, ["wipe"])).effect).toBe("destructive");
});

test("help data describes a result as far as its schema can", async () => {
  const result = async (name: string) => (await helpData(app, [name])).result;
  expect(await result("list")).toMatchObject({ json: true, schema: { type: "array", items: { required: ["name"] } } });
  expect(await result("watch")).toMatchObject({ json: true, stream: true, schema: { required: ["event"] } });
  expect(await result("bare")).toStrictEqual({ json: true });
  expect(await result("own")).toStrictEqual({ json: false });
  expect(JSON.parse(await shown(jsonHelp(), "list"))).toEqual({ formatVersion: 1, ...(await helpData(app, ["list"])) });
});

test("a program that uses none of it has no further member", async () => {
  const flags = { wait: flag.duration({ configKey: "delay", trustedOnly: false }) };
  const data = await helpData(command({ name: "app", flags, commands: { a: command({ run: () => 1 }) } }), [], {
    deep: true,
  });
  expect(JSON.stringify(data)).not.toMatch(/"(effect|result|unit|merge|trustedOnly|olderConfigKeys)"/);
});

const references = { compact: compactHelp(), tree: treeHelp(), man: manHelp(), markdown: markdownHelp() };

test.each(Object.entries({ default: defaultHelp(), ...references }))("%s shows effects and units", async (_, each) => {
  expect(await shown(each)).toMatch(/wipe.*\s+\(effect: destructive\)/);
  const text = await shown(each, "list");
  for (const fact of [/Effect:?\s+read/i, "--json", "(unit: s)", "(unit: ms)"]) expect(text).toMatch(fact);
});

test.each(Object.entries(references))("%s shows the result's shape and the sources", async (_, renderer) => {
  const text = (await shown(renderer, "list")).replace(/\s+/g, " ");
  expect(text).toContain("{ name: string; flags?: boolean }[]");
  expect(text).toMatch(/--tag\W+Collects its values from every source. Config may also call it labels or old.tags./);
  expect(text).toMatch(/--api\W+A project's config file cannot set it/);
  expect(text).not.toContain("inner");
  expect(await shown(renderer, "watch")).toContain("Each item of a stream");
});

test("Markdown holds the JSON Schema, and says once how an inherited flag is set", async () => {
  const data = await helpData(app, [], { deep: true });
  const page = (await markdownHelp().document?.(data, { env: {}, isTTY: false })) ?? "";
  expect(JSON.parse(/```json\n(.*?)\n```/s.exec(page)?.[1] ?? "")).toEqual(data.commands[0]?.help?.result?.schema);
  expect(page.match(/cannot set it/g)).toHaveLength(1);
});

test("a template can show them, and nothing where they are absent", async () => {
  const template = templateHelp("<%= it.effect %>|<%= schemaText(it.result?.schema) %>");
  expect(await shown(template, "list")).toBe("read|{ name: string; flags?: boolean }[]");
  expect(await shown(template)).toBe("|");
});

const Tree: z.ZodType = z.object({ children: z.array(z.lazy(() => Tree)) });

test.each<[z.ZodType, string]>([
  [z.array(z.enum(["a", "b"])), '("a" | "b")[]'],
  [z.tuple([z.int(), z.literal(true)], z.string()), "[integer, true, ...string[]]"],
  [z.record(z.string(), z.number().nullable()), "{ [key: string]: number | null }"],
  [z.object({ "a b\x9b": z.unknown() }), '{ "a b\\x9b": unknown }'],
  [
    z.object({ id: z.string().describe("Its\nname") }).describe("A user"),
    "// A user\n{\n  // Its name\n  id: string;\n}",
  ],
  [Tree, "{ children: ...[] }"],
  [z.object({ top: Tree }), "{ top: { children: ...[] } }"],
])("a schema is written as a type: %#", (schema, text) => {
  expect(schemaText(z.toJSONSchema(schema))).toBe(text);
});

test.each([
  ["Zod", z.object({ id: z.bigint(), at: z.array(z.date()), size: z.number() })],
  ["ArkType", type({ id: "bigint", at: "Date[]", size: "number" })],
])("a bigint and a date are strings in a schema of %s, as --json prints them", async (_, outputSchema) => {
  const { result } = await helpData(command({ outputSchema, run() {}, output }), []);
  expect(result.schema.properties).toEqual({
    id: { type: "string" },
    at: { type: "array", items: { type: "string" } },
    size: { type: "number" },
  });
});

import { arg, command, defaultHelp, flag, type HelpRenderer, helpData } from "@bunting/core";
import { compactHelp } from "@bunting/help-compact";
import { jsonHelp } from "@bunting/help-json";
import { manHelp } from "@bunting/help-man";
import { markdownHelp } from "@bunting/help-markdown";
import { templateHelp } from "@bunting/help-template";
import { treeHelp } from "@bunting/help-tree";
import { expect, test } from "vitest";

const app = command({
  name: "app",
  parsing: { dots: true, camelCase: true, argFiles: true },
  flags: {
    outDir: flag.path(),
    baseUrl: flag.url({ long: "baseURL", env: "BASE" }),
    bail: flag.boolean({ long: false, short: "x", env: "BAIL" }),
    coverage: flag.group({ allFiles: flag.boolean({ aliases: ["--all", "--a"] }) }),
    point: flag.tuple([arg.int({ placeholder: "X" }), arg.number(), arg.choice(["px", "em"])]),
    project: flag.string({ multiple: true, greedy: true, placeholder: "name" }),
    update: flag.string({ short: "u", implicit: "all", greedy: true, placeholder: "mode" }),
    globals: flag.boolean({ greedy: true }),
    sourcemap: flag.string({ negatable: true }),
    context: flag.int({ short: "C", bareNumber: true }),
    lines: flag.duration(),
    token: flag.string({ secret: true }),
    inner: flag.boolean({ hidden: true }),
  },
  args: {
    program: arg.string({ multiple: true, afterDashes: true }),
    host: arg.string({ required: false, env: "HOST", config: true }),
  },
  constraints: [
    { exclusive: ["bail", "baseUrl"] },
    { if: "outDir", requires: ["coverage.allFiles", "inner"] },
    { if: "bail", implies: { inner: true, lines: 90_000, token: "hunter2", sourcemap: false } },
    { if: "inner", requires: ["bail"] },
  ],
  commands: { sub: command({ run() {} }) },
  run() {},
});

const LABELS = [
  "--out-dir OUT_DIR",
  "--baseURL BASE_URL",
  "-x",
  "--coverage.all-files, --all, --a",
  "--point X number px|em",
  "--project name...",
  "-u, --update [mode]",
  "--globals [true|false]",
  "--sourcemap SOURCEMAP, --no-sourcemap",
  "-C, --context CONTEXT, -NUM",
];
const RULES = [
  "At most one of -x, --baseURL",
  "--out-dir requires --coverage.all-files",
  "-x implies --lines=1m30s, --token, --sourcemap=false",
];

const target = { env: { COLUMNS: "200" }, isTTY: false };
const render = async (renderer: HelpRenderer) => renderer(await helpData(app, [], { deep: true }), target);

test.each([
  ["default", defaultHelp()],
  ["compact", compactHelp()],
  ["tree", treeHelp()],
  ["man", manHelp()],
  ["roff", manHelp({ format: "roff" })],
  ["Markdown", markdownHelp()],
])("the %s help shows how each flag is typed", async (_name, renderer) => {
  const text = (await render(renderer)).replace(/\\f[BIR]|\\/g, "");
  const usage = "app [flags] [host] -- <program>...";
  for (const part of [...LABELS, ...RULES, usage, "after --", "HOST", "config: host"]) expect(text).toContain(part);
  expect(text.match(/@file/g)).toHaveLength(1);
  expect(text).not.toMatch(/--bail|--x|--base-url|--outDir|hunter2|inner/);
});

test("a man page lists an argument's variable, and names a flag as it is typed", async () => {
  expect(await render(manHelp())).toMatch(/HOST\s+\(sets <host>\).*\(sets --baseURL\).*BAIL\s+\(sets -x\)/s);
});

test("a page for the whole tree names inherited flags as they are typed", async () => {
  const page = await markdownHelp().document?.(await helpData(app, [], { deep: true }), target);
  expect(page).toContain("`--baseURL`, `-x`, `--coverage.all-files`");
});

test("a template has the labels and the conditions, whose flags are not sorted", async () => {
  const source = `<%= join([...it.flags.map(flagLabel), ...(it.conditions ?? []).map(conditionSummary)], "\\n") %>`;
  const template = templateHelp(source, { sorted: true });
  expect((await render(template)).split("\n")).toEqual(expect.arrayContaining([...LABELS, ...RULES.slice(1)]));
  expect(await template(await helpData(command({})), target)).toContain("--help");
});

test("JSON has each fact as data", async () => {
  const data = JSON.parse(await render(jsonHelp()));
  expect(data).toMatchObject({
    formatVersion: 1,
    argFiles: true,
    arguments: [{ afterDashes: true }, { fallback: { env: ["HOST"], configKey: "host" } }],
    constraints: [{ kind: "exclusive", flags: ["bail", "baseURL"], spellings: ["-x", "--baseURL"] }],
  });
  expect(data.flags.slice(1, 6)).toMatchObject([
    { name: "baseURL", aliases: [], configKey: "base-url" },
    { name: "bail", short: "x", spellings: ["-x"] },
    { name: "coverage.all-files", aliases: ["all", "a"] },
    { type: "custom", placeholder: "X number px|em" },
    { greedy: true, multiple: true },
  ]);
  expect(data.conditions[1].flags).toEqual([
    { flag: "--lines", valueText: "1m30s" },
    { flag: "--token" },
    { flag: "--sourcemap", valueText: "false" },
  ]);
});

test("a program that uses none of this has none of its members", async () => {
  const flags = { a: flag.boolean(), b: flag.string({ multiple: true, aliases: ["c"] }) };
  const plain = command({ envPrefix: "APP", flags, args: { d: arg.path() }, constraints: [{ oneOf: ["a", "b"] }] });
  expect(JSON.stringify(await helpData(plain))).not.toMatch(
    /conditions|argFiles|spellings|greedy|bareNumber|afterDashes|fallback/,
  );
});

test("a flag is shown as greedy where its command makes it so, and one with only digits as -NUM", async () => {
  const root = command({
    flags: { tag: flag.string({ multiple: true }), lines: flag.int({ long: false, bareNumber: true }) },
    commands: {
      sub: command({
        parsing: { greedy: true },
        args: { rest: arg.string({ multiple: true, afterDashes: true, required: false }) },
      }),
    },
  });
  const helpAt = async (...path: string[]) => defaultHelp()(await helpData(root, path), target);
  expect(await helpAt()).toMatch(/--tag TAG .*\n {2}-NUM\n/);
  expect(await helpAt("sub")).toMatch(/\[-- rest\.\.\.\].*--help {2}.*--tag TAG\.\.\./s);
});

import { arg, command, flag, helpData } from "@bunting/core";
import { skillHelp } from "@bunting/help-skill";
import { withPrompts } from "@bunting/prompt";
import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { AWKWARD } from "../../../test/help/fixture.js";
import { nodes, readSkill, seen } from "./read.js";

const skillOf = async (root, options = {}) =>
  skillHelp(options)(await helpData(root, [], { deep: true }), { env: {}, isTTY: false });
const output = () => "";

test("it has the usage, examples, effects, results and exit codes, and nothing secret or hidden", async () => {
  const text = await skillOf(
    command({
      name: "shop",
      version: "1.10",
      description: "Run the shop",
      examples: [{ command: "shop list --json", description: "List all" }],
      flags: { token: flag.string({ secret: true, default: "hunter2" }), inner: flag.boolean({ hidden: true }) },
      commands: {
        list: command({ effect: "read", outputSchema: z.object({ id: z.int() }), run: () => ({ id: 1 }), output }),
        watch: command({ async *run() {}, output }),
        own: command({
          flags: { json: flag.path() },
          outputSchema: z.object({ mine: z.int() }),
          run: () => ({ mine: 1 }),
          output,
        }),
        wipe: command({ effect: "destructive", args: { id: arg.int() }, run() {} }),
        backdoor: command({ hidden: true, run() {} }),
      },
    }),
  );
  expect(readSkill(text).matter).toEqual({
    name: "shop",
    description:
      "Run the shop. Use when a task calls for the command-line program shop. Commands: list, watch, own, wipe.",
    metadata: { version: "1.10" },
  });
  for (const fact of [
    "# List all\nshop list --json",
    "- `shop wipe`: (effect: destructive)",
    "Usage: `shop wipe [flags] <id>`",
    "Result under `--json`: one JSON document, of this type:\n\n```text\n{ id: integer }",
    "Result under `--json`: a line of JSON for each item.",
    "The exit code is 0",
  ])
    expect(text).toContain(fact);
  expect(text).not.toMatch(/hunter2|inner|backdoor|mine/);
});

test("it says once what to do about argument files, confirmation and a stream that fails", async () => {
  const commands = {
    wipe: command({ confirm: "Sure?", args: { id: arg.string() }, run() {} }),
    watch: command({ async *run() {}, output }),
  };
  const text = await skillOf(withPrompts(command({ name: "app", parsing: { argFiles: true }, commands })));
  expect(text.match(/`@/g)).toHaveLength(1);
  for (const rule of ["starts with `@`", "Pass `--yes` only for what the user has agreed to", "may fail after some"])
    expect(text).toContain(rule);
});

test("it promises nothing that the program lacks, and an author's exit codes replace ours", async () => {
  const after = [{ header: "Exit codes", body: "3 if it is closed" }];
  const text = await skillOf(command({ name: "app", helpFlag: false, helpSections: { after }, run() {} }));
  expect(text).toContain("Exit codes: 3 if it is closed");
  expect(text).not.toMatch(/--json|effect|--help|The exit code|--yes|`@/);
});

test.each([
  ["@Scope/My_App.js", "scope-my-app-js"],
  ["Café--", "cafe"],
  ["007", "007"],
  ["no", "no"],
  ["工具", "cli"],
  [`${"a".repeat(63)}-b`, "a".repeat(63)],
])("the program %s gives the name %s", async (name, expected) => {
  expect(readSkill(await skillOf(command({ name }))).matter.name).toBe(expected);
});

test("options that break the specification are refused", () => {
  for (const name of ["", "App", "-a", "a--b", "a".repeat(65)])
    expect(() => skillHelp({ name })).toThrow(/got the name/);
  for (const description of [" ", "a".repeat(1025)]) expect(() => skillHelp({ description })).toThrow(/1 to 1024/);
});

const PIECES = [..."\"'\\:#-|>&*!%@`{}[]<_~$= é😀\ufeff\uffff", "---", "...", "a", "name: x", "1.", "<b>", "&amp;"];
const texts = (pieces: readonly string[]) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 12 }).map((list) => list.join(""));

test("an author's description comes back from a YAML parser as it was written", async () => {
  const any = texts([...PIECES, ..."\n\r\t\0\x1b\x7f\x85\u2028", "\n---\n"]).filter((text) => text.trim() !== "");
  await fc.assert(
    fc.asyncProperty(any, async (description) => {
      const text = await skillOf(command({ name: description, version: description }), { description });
      expect(readSkill(text).matter.description).toBe(description.trim());
    }),
    { seed: 17, numRuns: 150 },
  );
});

async function expectAsTyped(text: string) {
  const sub = command({
    description: text,
    flags: { one: flag.string({ description: text, placeholder: text }) },
    run() {},
  });
  const root = command({ name: "app", description: text, examples: [text], commands: { sub } });
  const { matter, body } = readSkill(await skillOf(root));
  expect(matter.description.slice(0, text.length)).toBe(text);
  const all = nodes(body);
  const kinds = ["root", "heading", "paragraph", "text", "inlineCode", "code", "list", "listItem", "link"];
  expect(kinds).toEqual(expect.arrayContaining([...new Set(all.map(({ type }) => type))]));
  const lines = all.filter(({ type }) => type === "paragraph" || type === "code").map(seen);
  expect(lines.filter((line) => line === text)).toHaveLength(3);
  expect(lines).toEqual(expect.arrayContaining([`app sub: ${text}`, `--one ${text}: ${text}`]));
}

test("an author's text stays text in the front matter and in the Markdown", async () => {
  const isLine = (text: string) => /^\S+( \S+)*$/.test(text) && !/\$\{|`[A-Z]/.test(text);
  for (const text of AWKWARD.filter(isLine)) await expectAsTyped(text);
  await fc.assert(fc.asyncProperty(texts(PIECES).filter(isLine), expectAsTyped), { seed: 17, numRuns: 100 });
});

test("a long description is cut between characters, and is whole in the body", async () => {
  const description = "😀".repeat(600);
  const text = await skillOf(command({ name: "app", description }));
  expect(readSkill(text).matter.description).toBe(`${"😀".repeat(511)}…`);
  expect(text).toContain(description);
});

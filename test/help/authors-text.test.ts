import { command, flag, helpData } from "@bunting/core";
import { defaultHelp } from "@bunting/help";
import { compactHelp } from "@bunting/help-compact";
import { manHelp } from "@bunting/help-man";
import { markdownHelp } from "@bunting/help-markdown";
import { treeHelp } from "@bunting/help-tree";
import { runCommand } from "@bunting/testing";
import { expect, test } from "vitest";

const blue = "\x1b[34mblue\x1b[39m";
const colored = command({ name: "app", description: `A ${blue} app`, flags: { x: flag.int({ description: blue }) } });
const page = async (root, help) => (await runCommand(root, ["--help"], { help })).stdout;

test.each(Object.entries({ defaultHelp, compactHelp, treeHelp, manHelp }))(
  "%s keeps a description's colour only where colour is on",
  async (_name, make) => {
    expect((await page(colored, make({ color: true }))).split(blue)).not.toHaveLength(1);
    expect(await page(colored, make({ color: false }))).toMatch(/^(?!.*\[3\dm).*A blue app/s);
  },
);

test.each([markdownHelp(), manHelp({ format: "roff", color: true })])("a document drops it", async (help) => {
  expect(await page(colored, help)).toMatch(/^(?!.*\[3\dm).*A blue app/s);
});

test("a colour that is left on ends with its text, and other codes are spelled out", async () => {
  const root = command({ description: "\x1b[31mred\x1b[2J" });
  expect(await page(root, defaultHelp({ color: true }))).toContain("\x1b[31mred\\x1b[2J\x1b[0m\n");
});

test.each([
  [flag.string({ default: "\n" }), String.raw`(default: "\n")`],
  [flag.string({ default: " " }), '(default: " ")'],
  [flag.string({ default: "\t", description: "Split at ${default}" }), String.raw`Split at "\t"`],
  [flag.string({ multiple: true, default: ["a", "\r\n"] }), String.raw`default: a, "\r\n")`],
  [flag.map({ default: { eol: "\n" } }), String.raw`default: eol="\n")`],
])("a default of white space is quoted: %#", async (x, shown) => {
  expect(await page(command({ flags: { x } }), undefined)).toContain(shown);
});

test.each([
  flag.url({ default: "postgres://app:hunter2@db/app" }),
  flag.url({ default: new URL("https://app:hunter2@db/") }),
  flag.string({ default: "jdbc:mysql://app:hun@ter2@db/app", description: "Was ${default}" }),
  flag.url({ multiple: true, default: ["redis://:hunter2@db"] }),
  flag.map({ default: { main: "amqp://app:hunter2@db" } }),
])("a password in a default is masked in help and its data: %#", async (x) => {
  const root = command({ flags: { x } });
  for (const text of [await page(root, undefined), JSON.stringify(await helpData(root))]) {
    expect([text.includes(":***@db"), text.includes("ter2")]).toEqual([true, false]);
  }
});

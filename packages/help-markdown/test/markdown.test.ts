import { command, flag } from "@bunting/core";
import { docsCommand } from "@bunting/help-docs";
import { markdownHelp } from "@bunting/help-markdown";
import fc from "fast-check";
import Slugger from "github-slugger";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmFromMarkdown } from "mdast-util-gfm";
import { gfm } from "micromark-extension-gfm";
import { expect, test } from "vitest";
import { AWKWARD, fixture, helpOf, saying } from "../../../test/help/fixture.js";

const parsed = async (root, line = "--help") =>
  fromMarkdown(await helpOf(root, markdownHelp(), line), { extensions: [gfm()], mdastExtensions: [gfmFromMarkdown()] });
const all = (node, type: string) => [
  ...(node.type === type ? [node] : []),
  ...(node.children ?? []).flatMap((child) => all(child, type)),
];
const OUR_TAGS = { "<br>": "\n", "<code>": "", "</code>": "" };

/** What a reader sees. Markup that took the place of an author's characters makes it differ from what they wrote. */
function seen(node): string {
  if (node.type === "html") return OUR_TAGS[node.value] ?? "HTML";
  return node.type === "break" ? "\n" : (node.value ?? node.children?.map(seen).join("") ?? "");
}
const rows = (table) => table.children.map((row) => row.children.map(seen));

async function expectAsTyped(text: string) {
  const page = await parsed(saying(text));
  const heading = text.replace(/:$/, "");
  expect(page.children.map((node) => (node.type === "table" ? rows(node).slice(1) : seen(node)))).toEqual([
    ...["app", text, `First\n${text}`, text, "Usage", "app [flags] <command>"],
    ...["Commands", [["sub", text]], "Flags", [["-h, --help", "Show help"]]],
    ...[heading, [["--it IT", `${text} (deprecated: ${text})`, text]]],
    ...["Examples", text, text, heading, text, "Author", text, "Copyright", text],
  ]);
}

test.each(AWKWARD)("%s is shown as typed", expectAsTyped);

test("any mix of Markdown's own marks is shown as typed", async () => {
  const marks = [..."\\`*_[]()<>|~#&!-+=.:;$ a1", "www.", "https://a.b/", "&amp;", "a@b.co"];
  const text = fc
    .array(fc.constantFrom(...marks), { minLength: 1, maxLength: 8 })
    .map((parts) => parts.join("").replace(/ +/g, " ").trim())
    .filter((each) => !/^$|(^| ):$/.test(each));
  await fc.assert(fc.asyncProperty(text, expectAsTyped), { seed: 4, numRuns: 200 });
});

test("a table of flags has a column for each kind of fact", async () => {
  const flags = rows(all(await parsed(fixture(), "deploy -h"), "table")[1]);
  expect(flags[0]).toEqual(["Flag", "Description", "Default", "Environment"]);
  expect(flags[2]).toEqual(["--wait, --patience WAIT", "How long to wait", "90s", "SHIP_WAIT"]);
  expect(flags.filter((row) => row.length !== 4)).toEqual([]);
});

test("line breaks stay in a cell, and a paragraph that is laid out with spaces keeps them", async () => {
  const flags = { it: flag.string({ description: "one\ntwo", placeholder: "a|b" }) };
  const page = await parsed(command({ name: "app", longDescription: "Codes:\n  0   fine", flags }));
  expect(rows(all(page, "table")[0])[1]).toEqual(["--it a|b", "one\ntwo"]);
  expect(all(page, "code")[0].value).toBe("Codes:\n  0   fine");
});

test("on one page, each command's link leads to its own heading", async () => {
  const leaf = command({});
  const commands = { "a-b": leaf, a: command({ commands: { b: leaf } }), docs: docsCommand() };
  const page = await parsed(command({ name: "app", commands }), "docs");
  const slugger = new Slugger();
  const headings = new Map(all(page, "heading").map((node) => [`#${slugger.slug(seen(node))}`, seen(node)]));
  expect(all(page, "link").map(({ url }) => headings.get(url))).toEqual(["app a-b", "app a", "app docs", "app a b"]);
  expect(all(page, "heading").filter(({ depth }) => depth === 1)).toHaveLength(1);
});

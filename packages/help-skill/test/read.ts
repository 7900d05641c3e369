import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmFromMarkdown } from "mdast-util-gfm";
import { gfm } from "micromark-extension-gfm";
import { expect } from "vitest";
import { parse } from "yaml";

export const nodes = (node) => [node, ...(node.children ?? []).flatMap(nodes)];

/** What a reader sees. Markup that took the place of an author's characters makes it differ from what they wrote. */
export const seen = (node): string => node.value ?? node.children?.map(seen).join("") ?? "\n";

export const markdown = (body: string) =>
  fromMarkdown(body, { extensions: [gfm()], mdastExtensions: [gfmFromMarkdown()] });

/** Reads a `SKILL.md`, and holds it to the Agent Skills specification. */
export function readSkill(text: string) {
  // The specification's own reader ends the front matter at the second `---`, wherever that stands.
  const [ahead, head = "", ...rest] = text.split("---");
  const matter = parse(head);
  expect(ahead).toBe("");
  expect(parse(head, { version: "1.1" })).toEqual(matter);
  expect(["name", "description", "metadata"]).toEqual(expect.arrayContaining(Object.keys(matter)));
  expect(matter.name).toMatch(/^(?=.{1,64}$)[a-z\d]+(-[a-z\d]+)*$/);
  expect(matter.description).toMatch(/^(?=.*\S).{1,1024}$/s);
  expect(text.split("\n").length).toBeLessThan(500);
  expect(Buffer.byteLength(text)).toBeLessThanOrEqual(15_000);
  return { matter, body: markdown(rest.join("---")) };
}

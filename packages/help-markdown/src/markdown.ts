import {
  chapters,
  fullOutline,
  type HelpBlock,
  type HelpChapter,
  type HelpData,
  type HelpTarget,
  printable,
  printableLine,
  textStyle,
} from "@bunting/help";
import { code, fenced, link, prose, text, textLine } from "@bunting/help/escape";
import Slugger from "github-slugger";
import type { MarkdownHelpOptions } from "./options.js";
import { table } from "./table.js";

type Link = (path: readonly string[]) => string | undefined;

const styleOf = ({ sorted }: MarkdownHelpOptions) => textStyle({ sorted }, { env: {}, isTTY: false });
const titleOf = (data: HelpData) => printableLine(data.fullName).trim();

function content(block: HelpBlock, pageOf: (name: string) => string | undefined): string {
  switch (block.kind) {
    case "table":
      return table(block, pageOf);
    case "examples":
      return block.examples
        .flatMap(({ command, description }) => [...(description ? [prose(description)] : []), fenced(command, "sh")])
        .join("\n\n");
    case "code":
      return fenced(block.text, "text");
    case "list":
      return block.text.replace(/^.*$/gm, (item) => `- ${textLine(item)}`);
    case "prose":
      return block.topic === "globalFlags" ? block.text.split(", ").map(code).join(", ") : prose(block.text);
  }
}

/** JSON lets some control characters through, and a terminal would obey them. */
function schemaJson({ result }: HelpData): string {
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(result?.schema, undefined, 2).replace(/[^\n -~]/gu, (character) =>
    printable(character) === character ? character : escaped(character),
  );
}

function chapter({ data, blocks }: HelpChapter, level: number, linkTo: Link | undefined): string[] {
  const heading = (depth: number, title: string) => `${"#".repeat(depth)} ${text(title)}`;
  // Below an author's own heading, the description would read as a part of that section.
  const isOpening = ({ header, topic }: HelpBlock) => !header && topic !== "sections";
  return [
    heading(level, titleOf(data)),
    ...blocks
      .toSorted((a, b) => +isOpening(b) - +isOpening(a))
      .flatMap((block) => [
        ...(block.header ? [heading(level + 1, block.header)] : []),
        content(block, (name) => linkTo?.([...data.path, name])),
        ...(block.topic === "result" ? ["As JSON Schema:", fenced(schemaJson(data), "json")] : []),
      ]),
  ];
}

const page = (parts: readonly string[]) => `${parts.join("\n\n")}\n`;

export function commandPage(data: HelpData, target: HelpTarget, options: MarkdownHelpOptions): string {
  const parts = chapter({ data, blocks: fullOutline(data, styleOf(options)) }, 1, target.link);
  const above = data.path.slice(0, -1);
  const parent = data.path.length > 0 ? target.link?.(above) : undefined;
  if (parent)
    parts.push("## See Also", `- ${link(code(printableLine([data.program.name, ...above].join(" "))), parent)}`);
  return page(parts);
}

export function treePage(top: HelpData, options: MarkdownHelpOptions): string {
  const all = chapters(top, styleOf(options));
  // GitHub numbers the headings that share an anchor, so every heading has to be counted.
  const slugger = new Slugger();
  const anchors = new Map<string, string>();
  for (const { data, blocks } of all) {
    anchors.set(JSON.stringify(data.path), `#${slugger.slug(titleOf(data))}`);
    for (const { header } of blocks) if (header) slugger.slug(header);
  }
  const linkTo: Link = (path) => anchors.get(JSON.stringify(path));
  return page(all.flatMap((each, index) => chapter(each, index === 0 ? 1 : 2, linkTo)));
}

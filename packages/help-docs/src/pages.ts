import type { HelpData, HelpRenderer, HelpTarget } from "@bunting/core";
import { fileNames } from "./file-names.js";

/** A file and how to make its text. */
export interface Page {
  readonly name: string;
  render(target: HelpTarget): Promise<string>;
}

function everyCommand(data: HelpData): HelpData[] {
  return [data, ...data.commands.flatMap(({ help }) => (help ? everyCommand(help) : []))];
}

async function ended(output: string | Promise<string>): Promise<string> {
  const text = await output;
  if (typeof text !== "string") throw new Error(`A help renderer must return a string, but returned ${typeof text}`);
  return text.endsWith("\n") ? text : `${text}\n`;
}

function renderOne(renderer: HelpRenderer, data: HelpData, target: HelpTarget): Promise<string> {
  const commands = renderer.deep ? data.commands : data.commands.map(({ help: _, ...command }) => command);
  return ended(renderer({ ...data, commands }, target));
}

/** One page for the whole tree. */
export async function wholePage(renderer: HelpRenderer, tree: HelpData, target: HelpTarget): Promise<string> {
  if (renderer.document) return ended(renderer.document(tree, target));
  const parts: string[] = [];
  for (const data of renderer.deep ? [tree] : everyCommand(tree)) parts.push(await renderOne(renderer, data, target));
  return parts.join("\n");
}

/** A page for each command, the root's first, each able to link to the others. */
export function commandPages(renderer: HelpRenderer, tree: HelpData): Page[] {
  const commands = everyCommand(tree);
  const names = fileNames(
    commands.map(({ path }) => [tree.name, ...path]),
    renderer.extension || "txt",
  );
  const byPath = new Map(commands.map(({ path }, index) => [JSON.stringify(path), names[index]]));
  const link = (path: readonly string[]) => byPath.get(JSON.stringify(path));
  return commands.map((data, index) => ({
    name: names[index] as string,
    render: (target) => renderOne(renderer, data, { ...target, link }),
  }));
}

/** The files of a renderer that lays out its own folder. */
export function ownPages(files: Readonly<Record<string, string>>): Page[] {
  return Object.entries(files).map(([name, text]) => {
    if (name.split("/").some((part) => /^\.{0,2}$|[\\:]/.test(part))) {
      throw new Error(`A help renderer's file must be a path within its folder, but one is ${JSON.stringify(name)}`);
    }
    return { name, render: () => ended(text) };
  });
}

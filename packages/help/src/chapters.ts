import { byCategory } from "./categories.js";
import { fullOutline, withDetails } from "./full-outline.js";
import type { HelpData } from "./model.js";
import { type HelpBlock, outline } from "./outline.js";
import { flagName } from "./phrases.js";
import { printableLine } from "./printable.js";
import type { TextStyle } from "./style.js";

/** One command's share of a page that covers a whole tree. */
export interface HelpChapter {
  readonly data: HelpData;
  readonly blocks: readonly HelpBlock[];
}

/** Inherited flags have been described further up the page, so their names are enough. */
function namingInherited(data: HelpData, style: Pick<TextStyle, "order" | "prose">): HelpBlock[] {
  const names = style.order(data.globalFlags).map(flagName);
  const text = printableLine(names.join(", "));
  // One flag is left in so that the outline has exactly one block to replace.
  const blocks = outline({ ...data, globalFlags: data.globalFlags.slice(0, 1) }, style).map(
    (block): HelpBlock =>
      block.topic === "globalFlags" ? { kind: "prose", topic: block.topic, header: "Global Flags", text } : block,
  );
  return withDetails(blocks, { ...data, globalFlags: [] });
}

/** The full outlines of a command and all below it in deep data, in the order in which their parents list them. */
export function chapters(top: HelpData, style: Pick<TextStyle, "order" | "prose">): HelpChapter[] {
  const found: HelpChapter[] = [];
  const visit = (data: HelpData) => {
    // A default command has a chapter of its own.
    const { defaultCommand: _, ...own } = data;
    found.push({ data, blocks: data === top ? fullOutline(own, style) : namingInherited(own, style) });
    for (const [, commands] of byCategory(data.commands, style.order)) {
      for (const { help } of commands) if (help) visit(help);
    }
  };
  visit(top);
  return found;
}

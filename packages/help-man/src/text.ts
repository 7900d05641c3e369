import { blockLines, type HelpBlock, type TextStyle, wrap } from "@bunting/help";
import type { Sections } from "./sections.js";

const NARROW = 60;

function paragraphs(block: HelpBlock, style: TextStyle): string[] {
  const step = style.width < NARROW ? 4 : 7;
  const indented = (text: string, by: number, paint = (line: string) => line) =>
    wrap(text, style.width - by).map((line) => line && " ".repeat(by) + paint(line));
  const [first = [], ...rest] =
    block.kind === "table"
      ? block.rows.map(({ label, summary }) => [
          ...indented(label, step, style.literal),
          ...(summary ? indented(summary, step * 2) : []),
        ])
      : [blockLines(block, style, { indent: step })];
  const header = block.header ? indented(block.header, Math.floor(step / 2), style.heading) : [];
  return [[...header, ...first], ...rest].map((lines) => lines.join("\n"));
}

/** A page laid out as `man` would show it. */
export function manText(sections: Sections, style: TextStyle): string {
  return [...sections]
    .map(([title, blocks]) => {
      const body = blocks.flatMap((block) => paragraphs(block, style)).join("\n\n");
      return `${wrap(title, style.width).map(style.heading).join("\n")}\n${body}\n`;
    })
    .join("\n");
}

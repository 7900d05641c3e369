import { blockLines, columns, type HelpBlock, paint, type TextStyle, wrap } from "@bunting/help";
import type { Sections } from "./sections.js";
import { typeset } from "./synopsis.js";

const NARROW = 60;

function paragraphs(block: HelpBlock, style: TextStyle): string[] {
  const step = style.width < NARROW ? 4 : 7;
  const indented = (text: string, by: number, look = (line: string) => line) =>
    wrap(text, style.width - by).map((line) => line && " ".repeat(by) + look(line));
  const inFonts = (line: string) =>
    typeset(line, {
      typed: style.heading,
      placeholder: (part) => paint(style, "placeholder", part),
      sign: (part) => part,
    });
  const text = () =>
    block.topic === "usage" && "text" in block
      ? wrap(block.text, style.width - step, 2).map((line) => line && " ".repeat(step) + inFonts(line))
      : blockLines(block, style, { indent: step });
  const [first = [], ...rest] =
    block.kind === "table"
      ? block.rows.map(({ label, summary, facts }) =>
          columns([[label, summary, facts]], {
            width: style.width,
            indent: step,
            hang: step,
            labelWidth: 0,
            paint: style.literal,
            dim: style.dim,
          }),
        )
      : [text()];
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

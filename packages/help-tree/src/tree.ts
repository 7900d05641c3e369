import {
  columnRows,
  fullOutline,
  type HelpData,
  type HelpTarget,
  layout,
  printableLine,
  type TextHelpOptions,
  type TextStyle,
  textStyle,
} from "@bunting/help";
import { type Branch, branches, DRAWN } from "./branches.js";

function draw(siblings: readonly Branch[], trunk: string, style: TextStyle, lines: string[]): string[] {
  const paints = {
    command: (label: string) => style.heading(style.literal(label)),
    parameter: style.literal,
    category: style.heading,
  };
  const rows = columnRows(
    siblings.map(({ label, summary }) => [label, summary]),
    {
      width: style.width - trunk.length - 4,
      indent: 0,
      hang: 2,
      paint: (label, row) => paints[(siblings[row] as Branch).role](label),
    },
  );
  siblings.forEach(({ children }, index) => {
    const [fork, stem] = index === siblings.length - 1 ? ["└── ", "    "] : ["├── ", "│   "];
    const [first, ...rest] = rows[index] as string[];
    lines.push(style.dim(trunk + fork) + first);
    for (const line of rest) {
      // The line down to the children takes the place of the first space of the indent.
      const guide = trunk + stem + (children.length > 0 ? "│" : " ");
      lines.push(line ? style.dim(guide) + line.replace(" ", "") : style.dim(guide.trimEnd()));
    }
    draw(children, trunk + stem, style, lines);
  });
  return lines;
}

export function tree(data: HelpData, target: HelpTarget, options: TextHelpOptions): string {
  const style = textStyle(options, target);
  const blocks = fullOutline(data, style);
  const drawing = draw(branches(data, blocks, style), "", style, [style.heading(printableLine(data.fullName))]);
  const rest = blocks.filter(({ topic }) => !DRAWN.includes(topic));
  const split = rest.findLastIndex(({ topic }) => ["text", "usage", "effect", "aliases"].includes(topic)) + 1;
  return [layout(rest.slice(0, split), style), `${drawing.join("\n")}\n`, layout(rest.slice(split), style)]
    .filter(Boolean)
    .join("\n");
}

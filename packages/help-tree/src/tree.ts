import {
  columnRows,
  displayWidth,
  fullOutline,
  type HelpBlock,
  type HelpData,
  type HelpTarget,
  labelWidth,
  layout,
  paint,
  printableLine,
  type TextHelpOptions,
  type TextStyle,
  textStyle,
  wrap,
} from "@bunting/help";
import { type Branch, branches, parameterTables, withoutDefault } from "./branches.js";

const HEAD: readonly HelpBlock["topic"][] = ["text", "usage", "effect", "aliases"];
const TABLES: readonly HelpBlock["topic"][] = [...HEAD, "arguments", "flags", "globalFlags", "settings"];
/** The margin of a table, which the drawing shares. */
const MARGIN = "  ";

function branchLines(
  { fork, stem, label, summary, facts, command }: Branch,
  column: number,
  style: TextStyle,
): string[] {
  const { width, dim } = style;
  const look = command ? (text: string) => style.heading(style.literal(text)) : style.heading;
  const indent = MARGIN.length + fork.length;
  const options = { width, indent, hang: 2, labelWidth: Math.max(0, column - fork.length), dim, paint: look };
  const [lines = []] = columnRows([[label, summary, facts]], options);
  // The lines of the drawing take the place of the indent.
  return lines.map((line, index) => {
    const guide = index === 0 ? fork : stem;
    return line
      ? MARGIN + dim(guide) + line.slice(MARGIN.length + guide.length)
      : (MARGIN + dim(guide.trimEnd())).trimEnd();
  });
}

export function tree(data: HelpData, target: HelpTarget, options: TextHelpOptions): string {
  const style = textStyle(options, target);
  const own = fullOutline(withoutDefault(data), style).filter(({ topic }) => topic !== "commands");
  const after = (topics: typeof HEAD) => own.findLastIndex(({ topic }) => topics.includes(topic)) + 1;
  const blocks = own.toSpliced(after(TABLES), 0, ...parameterTables(data, style));
  const drawn = branches(data, style);
  const rows = drawn.map(({ fork, label }) => ({ label: fork + label, summary: "" }));
  const column = labelWidth([...blocks, { kind: "table", topic: "commands", rows }], style);
  // Where some commands have no room beside them, all descriptions go below, so that none is out of line.
  const isCramped =
    drawn.some(({ fork, label, summary }) => summary && displayWidth(fork + label) > column) && style.width < 60;
  const drawing = [
    paint(style, "title", style.heading("Commands:")),
    ...wrap(printableLine(data.fullName), style.width - MARGIN.length).map((line) => MARGIN + style.heading(line)),
    ...drawn.flatMap((branch) => branchLines(branch, isCramped ? 0 : column, style)),
  ];
  return [
    layout(blocks.slice(0, after(HEAD)), style, column),
    drawn.length > 0 ? `${drawing.join("\n")}\n` : "",
    layout(blocks.slice(after(HEAD)), style, column),
  ]
    .filter(Boolean)
    .join("\n");
}

import {
  blockLines,
  displayWidth,
  fullOutline,
  type HelpBlock,
  type HelpData,
  type HelpRow,
  type HelpTarget,
  paint,
  type TextHelpOptions,
  type TextStyle,
  textStyle,
  wrap,
} from "@bunting/help";
import { oneLine } from "./row.js";

const GAP = 2;
/** A wider label pushes its own text along, and leaves the others as they are. */
const WIDEST_LABEL = 32;

function tableLines(rows: readonly HelpRow[], style: TextStyle, width: number): string[] {
  const most = Math.min(WIDEST_LABEL, width / 3);
  const column = rows.map(({ label }) => displayWidth(label)).reduce((a, b) => (b > a && b <= most ? b : a), 0);
  return rows.map((row) => {
    const size = displayWidth(row.label);
    const start = Math.max(size, column) + GAP;
    const text = oneLine(row, width - 1 - start, style);
    return ` ${style.literal(row.label)}${text && " ".repeat(start - size) + text}`;
  });
}

function lines(block: HelpBlock, style: TextStyle, rowWidth: number): string[] {
  const title = (text: string) => paint(style, "title", style.heading(text));
  if (!block.header) return blockLines(block, style, { indent: 0 });
  const header = `${block.header}:`;
  if ("text" in block && !/[\t\n]/.test(block.text) && displayWidth(`${header} ${block.text}`) <= style.width) {
    return [`${title(header)} ${block.text}`];
  }
  const body =
    block.kind === "table" ? tableLines(block.rows, style, rowWidth) : blockLines(block, style, { indent: 1 });
  return [...wrap(header, style.width).map(title), ...body];
}

export function compact(data: HelpData, target: HelpTarget, options: TextHelpOptions): string {
  const style = textStyle(options, target);
  // A pipe or a file has no width, so nothing is cut there.
  const rowWidth = textStyle(options, {
    ...target,
    columns: target.columns ?? (target.isTTY ? undefined : Infinity),
  }).width;
  const all = fullOutline(data, style).flatMap((block) => lines(block, style, rowWidth));
  return `${all.filter((line) => line.trim()).join("\n")}\n`;
}

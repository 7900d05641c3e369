import { type ColumnOptions, columns, widestLabel } from "./columns.js";
import type { HelpBlock } from "./outline.js";
import { paint } from "./paint.js";
import type { TextStyle } from "./style.js";
import { isCommandLine, wrap } from "./wrap.js";

/** A label wider than this share of the line would squeeze every description on the page. */
const LABEL_SHARE = 3 / 8;

/** In a flag's label, all from a name's end to the next name stands for its value. */
const VALUE = /(?<=^ *-\S*|, -\S*)(?: |\[=)(?!-).*?(?=, -|$)/g;

/** The lines of a block, less its heading. `spacing` is as for `columns`. */
export function blockLines(
  block: HelpBlock,
  style: TextStyle,
  spacing: Pick<ColumnOptions, "indent" | "gap" | "hang" | "labelWidth"> = {},
): string[] {
  const { width, dim } = style;
  const { indent = 2 } = spacing;
  const margin = (line: string) => line && " ".repeat(indent) + line;
  if (block.kind === "table") {
    const rows = block.rows.map(({ label, summary, facts }) => [label, summary, facts] as const);
    const look = (label: string) => style.literal(label.replace(VALUE, (value) => paint(style, "placeholder", value)));
    return columns(rows, { ...spacing, width, dim, paint: look });
  }
  // A command is not wrapped, so that it can be copied and run.
  if (block.kind !== "examples") {
    const isProse = block.kind === "prose";
    const lines = (line: string) =>
      isProse && isCommandLine(line) ? style.literal(line) : wrap(line, width - indent, isProse ? 0 : 2);
    const all = block.text.split("\n").flatMap(lines);
    return (block.topic === "usage" ? all.map(style.literal) : all).map(margin);
  }
  return block.examples
    .flatMap(({ command, description }, index, all) => [
      ...(index > 0 && (description || all[index - 1]?.description) ? [""] : []),
      ...(description ? wrap(description, width - indent - 2) : []).map((line) => dim(`# ${line}`.trimEnd())),
      ...command.split("\n").map(style.literal),
    ])
    .map(margin);
}

/** Moves the flags that have no short name to the right, so that all long names on the page line up. */
function aligned(blocks: readonly HelpBlock[]): readonly HelpBlock[] {
  if (!blocks.some((block) => block.kind === "table" && block.rows.some(({ label }) => /^-[^-]/.test(label))))
    return blocks;
  return blocks.map((block) =>
    block.kind === "table"
      ? { ...block, rows: block.rows.map((row) => ({ ...row, label: row.label.replace(/^--/, "    --") })) }
      : block,
  );
}

/** The width of the column of labels that all tables of a page share. */
export function labelWidth(blocks: readonly HelpBlock[], { width }: TextStyle): number {
  const labels = aligned(blocks).flatMap((block) =>
    block.kind === "table" ? block.rows.map(({ label }) => label) : [],
  );
  return widestLabel(labels, { width }, width * LABEL_SHARE);
}

/** Blocks as the default help shows them: each under its heading, with a blank line between them. */
export function layout(
  blocks: readonly HelpBlock[],
  style: TextStyle,
  column: number = labelWidth(blocks, style),
): string {
  const title = (line: string) => paint(style, "title", style.heading(line));
  return aligned(blocks)
    .map((block) =>
      block.header
        ? [...wrap(`${block.header}:`, style.width).map(title), ...blockLines(block, style, { labelWidth: column })]
        : blockLines(block, style, { indent: 0 }),
    )
    .map((lines) => `${lines.join("\n")}\n`)
    .join("\n");
}

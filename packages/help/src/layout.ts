import { type ColumnOptions, columns } from "./columns.js";
import type { HelpBlock } from "./outline.js";
import type { TextStyle } from "./style.js";
import { wrap } from "./wrap.js";

/** The lines of a block, less its heading. `spacing` is as for `columns`. */
export function blockLines(
  block: HelpBlock,
  style: TextStyle,
  spacing: Pick<ColumnOptions, "indent" | "gap" | "hang"> = {},
): string[] {
  const { width } = style;
  const { indent = 2 } = spacing;
  const margin = (line: string) => line && " ".repeat(indent) + line;
  if (block.kind === "table") {
    const rows = block.rows.map(({ label, summary }) => [label, summary] as const);
    return columns(rows, { ...spacing, width, paint: style.literal });
  }
  if (block.kind !== "examples") return wrap(block.text, width - indent, block.kind === "prose" ? 0 : 2).map(margin);
  // A command is not wrapped, so that it can be copied and run.
  return block.examples
    .flatMap(({ command, description }, index, all) => [
      ...(index > 0 && (description || all[index - 1]?.description) ? [""] : []),
      ...(description ? wrap(description, width - indent - 2) : []).map((line) => style.dim(`# ${line}`.trimEnd())),
      ...command.split("\n"),
    ])
    .map(margin);
}

/** Moves the flags that have no short name to the right, so that all long names line up. */
function aligned(block: HelpBlock): HelpBlock {
  if (block.kind !== "table" || !block.rows.some(({ label }) => /^-[^-]/.test(label))) return block;
  return { ...block, rows: block.rows.map((row) => ({ ...row, label: row.label.replace(/^--/, "    --") })) };
}

/** Blocks as the default help shows them: each under its heading, with a blank line between them. */
export function layout(blocks: readonly HelpBlock[], style: TextStyle): string {
  return blocks
    .map((block) =>
      block.header
        ? [...wrap(`${block.header}:`, style.width).map(style.heading), ...blockLines(aligned(block), style)]
        : blockLines(block, style, { indent: 0 }),
    )
    .map((lines) => `${lines.join("\n")}\n`)
    .join("\n");
}

import { type HelpBlock, type HelpData, type HelpRow, outline, printableLine, type TextStyle } from "@bunting/help";

/** One line of the drawing: a command, or the heading of a category. */
export interface Branch extends HelpRow {
  /** The lines ahead of its label. */
  readonly fork: string;
  /** The lines that pass it by, for the further lines of its description. */
  readonly stem: string;
}

const PARAMETERS: readonly HelpBlock["topic"][] = ["arguments", "flags", "settings"];

/** The drawing shows a default command in its own place. */
export function withoutDefault({ defaultCommand: _, ...own }: HelpData): HelpData {
  return own;
}

interface Node extends HelpRow {
  readonly children: readonly Node[];
}

function nodes(data: HelpData, style: TextStyle): Node[] {
  return outline(data, style).flatMap((block) => {
    if (block.topic !== "commands" || block.kind !== "table") return [];
    const children = block.rows.map((row) => ({
      ...row,
      children: row.command?.help ? nodes(row.command.help, style) : [],
    }));
    return block.category ? [{ label: `${block.category}:`, summary: "", children }] : children;
  });
}

function flattened(siblings: readonly Node[], trunk: string): Branch[] {
  return siblings.flatMap(({ children, ...row }, index) => {
    const [fork, stem] = index === siblings.length - 1 ? ["└── ", "    "] : ["├── ", "│   "];
    const own = { ...row, fork: trunk + fork, stem: trunk + stem + (children.length > 0 ? "│" : "") };
    return [own, ...flattened(children, trunk + stem)];
  });
}

/** Every command below this one, from the top of the drawing down. */
export const branches = (data: HelpData, style: TextStyle): Branch[] => flattened(nodes(data, style), "");

/** What a subcommand adds to its parent. Every command has the same help flag, so only the top shows it. */
function added(child: HelpData, parent: HelpData, style: TextStyle): HelpRow[] {
  const { text: _, argFiles, ...declared } = withoutDefault(child);
  const inherited = new Set(parent.settings.map((setting) => JSON.stringify(setting)));
  const flags = child.flags.filter(({ builtIn }) => builtIn !== "help");
  const settings = child.settings.filter((setting) => !inherited.has(JSON.stringify(setting)));
  const isNew = argFiles && !parent.argFiles;
  return outline({ ...declared, flags, settings, ...(isNew && { argFiles }) }, style).flatMap((block) => {
    if (block.kind !== "table" || !PARAMETERS.includes(block.topic)) return [];
    if (block.topic !== "arguments") return block.rows;
    return block.rows.map((row) => ({ ...row, label: row.parameter?.required ? `<${row.label}>` : `[${row.label}]` }));
  });
}

/** A table for each command below this one that has arguments or flags of its own, in the order of the drawing. */
export function parameterTables(data: HelpData, style: TextStyle): HelpBlock[] {
  const commands = outline(data, style).flatMap((block) => (block.kind === "table" ? block.rows : []));
  return commands.flatMap(({ command }): HelpBlock[] => {
    if (!command?.help) return [];
    const rows = added(command.help, data, style);
    const table = { kind: "table", topic: "flags", header: printableLine(command.help.fullName), rows } as const;
    return [...(rows.length > 0 ? [table] : []), ...parameterTables(command.help, style)];
  });
}

import { type HelpBlock, type HelpData, type HelpRow, outline, type TextStyle } from "@bunting/help";

export interface Branch {
  readonly label: string;
  readonly summary: string;
  readonly role: "command" | "parameter" | "category";
  readonly children: readonly Branch[];
}

/** The parts of an outline that are drawn, in order: commands last, as they have branches of their own. */
export const DRAWN: readonly HelpBlock["topic"][] = ["arguments", "flags", "settings", "commands"];

/** What a subcommand adds to its parent. Every command has the same help flag, so only the top shows it. */
function added(child: HelpData, parent: HelpData, style: TextStyle): Branch[] {
  const { text: _, argFiles, ...declared } = child;
  const inherited = new Set(parent.settings.map((setting) => JSON.stringify(setting)));
  const flags = child.flags.filter(({ builtIn }) => builtIn !== "help");
  const settings = child.settings.filter((setting) => !inherited.has(JSON.stringify(setting)));
  const isNew = argFiles && !parent.argFiles;
  return branches(child, outline({ ...declared, flags, settings, ...(isNew && { argFiles }) }, style), style);
}

export function branches(data: HelpData, blocks: readonly HelpBlock[], style: TextStyle): Branch[] {
  return DRAWN.flatMap((topic) => blocks.filter((block) => block.topic === topic)).flatMap((block) => {
    const branch = ({ label, summary, command, parameter }: HelpRow): Branch => ({
      label: block.topic !== "arguments" ? label : parameter?.required ? `<${label}>` : `[${label}]`,
      summary,
      role: command ? "command" : "parameter",
      children: command?.help ? added(command.help, data, style) : [],
    });
    const children = block.kind === "table" ? block.rows.map(branch) : [];
    const heading = block.topic === "settings" ? block.header : block.category;
    return heading ? [{ label: `${heading}:`, summary: "", role: "category", children }] : children;
  });
}

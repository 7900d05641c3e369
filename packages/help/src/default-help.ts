import { layout } from "./layout.js";
import type { HelpData, HelpRenderer, TextHelpOptions } from "./model.js";
import { type HelpBlock, outline } from "./outline.js";
import { flagName } from "./phrases.js";
import { printableLine } from "./printable.js";
import { textStyle } from "./style.js";

const HELP_COMMAND = { name: "help", description: "Show help for a command", aliases: [], isDefault: false };

/** The last line of a command that has subcommands. */
function wayOn({ fullName, flags, commands }: HelpData): HelpBlock[] {
  const flag = flags.find(({ builtIn }) => builtIn === "help");
  if (commands.length === 0 || !flag) return [];
  const line = printableLine(`${fullName} <command> ${flagName(flag)}`);
  return [{ kind: "prose", topic: "commands", text: `Run "${line}" for more about a command.` }];
}

/** The renderer that Bunting uses unless told otherwise: headed sections with lined-up columns. */
export function defaultHelp(options: TextHelpOptions = {}): HelpRenderer {
  return (data, target) => {
    const style = textStyle(options, target);
    const commands = data.helpCommand ? [...data.commands, HELP_COMMAND] : data.commands;
    return layout([...outline({ ...data, commands }, style), ...wayOn(data)], style);
  };
}

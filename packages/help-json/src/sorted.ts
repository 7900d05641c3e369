import { type HelpData, textStyle } from "@bunting/help";

/** The data with its commands and flags in the order of their names, at every depth. Arguments keep their places. */
export function sortedData(data: HelpData): HelpData {
  const { order } = textStyle({ sorted: true }, { env: {}, isTTY: false });
  const { defaultCommand: inner } = data;
  return {
    ...data,
    commands: order(data.commands).map((command) =>
      command.help ? { ...command, help: sortedData(command.help) } : command,
    ),
    flags: order(data.flags),
    globalFlags: order(data.globalFlags),
    settings: order(data.settings),
    ...(inner && { defaultCommand: { ...inner, flags: order(inner.flags) } }),
  };
}

import type { HelpRenderer, TextHelpOptions } from "@bunting/help";

/** Help with no blank lines, and one line for each command and flag. A terminal gets as much of that line as fits. */
export function compactHelp(options: TextHelpOptions = {}): HelpRenderer {
  return async (data, target) => (await import("./compact.js")).compact(data, target, options);
}

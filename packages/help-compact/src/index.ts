import type { HelpRenderer, TextHelpOptions } from "@bunting/help";

/** The same facts as the default help, with no blank lines and no padding to spare. */
export function compactHelp(options: TextHelpOptions = {}): HelpRenderer {
  return async (data, target) => (await import("./compact.js")).compact(data, target, options);
}

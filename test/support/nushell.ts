import { describe } from "vitest";
import { isInstalled, node } from "./process.js";
import { openShell, type ShellOptions } from "./shell.js";

/** `describe` for what needs Nushell in a terminal. Without tmux it is skipped, but under CI it fails. */
export const describeNushell = describe.skipIf(!process.env.CI && !isInstalled("tmux"));

/** The folder, below HOME, whose files Nushell loads after `config.nu`, in the order of their names. */
export const AUTOLOAD = ".config/nushell/autoload";

/** The script that a program prints for Nushell. */
export const scriptOf = async (program: string, ...words: string[]) =>
  (await node([program, "completion", "nushell", ...words])).stdout;

/** Opens Nushell with this JavaScript file on the PATH as `app`, and its script installed. */
export async function openNushell(app: string, options: ShellOptions) {
  return openShell("nushell", {
    ...options,
    programs: { app, ...options.programs },
    home: { [`${AUTOLOAD}/app.nu`]: await scriptOf(app), ...options.home },
  });
}

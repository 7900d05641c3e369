import type { Shell } from "@bunting/completion";

/** Nushell, with descriptions, for the `shells` of `completionCommand`. */
export const nushell: Shell = {
  name: "nushell",
  // Nushell can source only a file, and the caret passes over a command of its own with the program's name.
  install: ({ program, command }) =>
    [
      "Save the script, and start a new shell:",
      "  let dir = $nu.user-autoload-dirs.0; mkdir $dir",
      `  ^${command} | save -f ($dir)/${program}.nu`,
    ].join("\n"),
  script: async (target) => (await import("./script.js")).script(target),
};

import type { Shell } from "@bunting/completion";

/** Bash 3.2 and later, with or without the bash-completion package, for the `shells` of `completionCommand`. */
export const bash: Shell = {
  name: "bash",
  install: ({ program, command }) =>
    [
      "Add this line to ~/.bashrc (on macOS, ~/.bash_profile):",
      `  eval "$(${command})"`,
      "Or, with the bash-completion package, save the script:",
      "  mkdir -p ~/.local/share/bash-completion/completions",
      `  ${command} > ~/.local/share/bash-completion/completions/${program}`,
    ].join("\n"),
  script: async (target) => (await import("./script.js")).script(target),
};

import type { Shell } from "@bunting/completion";

/** Zsh, with descriptions, for the `shells` of `completionCommand`. */
export const zsh: Shell = {
  name: "zsh",
  install: ({ program, command }) =>
    [
      "Add this line to ~/.zshrc, after any call of compinit:",
      `  source <(${command})`,
      "Or save the script:",
      "  mkdir -p ~/.zfunc",
      `  ${command} > ~/.zfunc/_${program}`,
      "and add this line to ~/.zshrc, ahead of compinit:",
      "  fpath=(~/.zfunc $fpath)",
    ].join("\n"),
  script: async (target) => (await import("./script.js")).script(target),
};

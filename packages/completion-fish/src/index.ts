import type { Shell } from "@bunting/completion";

/** Fish, with descriptions, for the `shells` of `completionCommand`. */
export const fish: Shell = {
  name: "fish",
  install: ({ program, command }) =>
    [
      "Add this line to ~/.config/fish/config.fish:",
      `  ${command} | source`,
      "Or save the script:",
      "  mkdir -p ~/.config/fish/completions",
      `  ${command} > ~/.config/fish/completions/${program}.fish`,
    ].join("\n"),
  script: async (target) => (await import("./script.js")).script(target),
};

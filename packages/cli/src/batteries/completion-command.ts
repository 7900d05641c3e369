import { completionCommand, type Shell } from "@bunting/completion";
import type { RootCommand } from "@bunting/core";

/** A Tab needs no shell's package, so each is loaded when its script or its instructions are asked for. */
function deferred(name: string, load: () => Promise<Shell>): Shell {
  return {
    name,
    install: async (target) => (await load()).install(target),
    script: async (target) => (await load()).script(target),
  };
}

const shells = [
  deferred("bash", async () => (await import("@bunting/completion-bash")).bash),
  deferred("zsh", async () => (await import("@bunting/completion-zsh")).zsh),
  deferred("fish", async () => (await import("@bunting/completion-fish")).fish),
  deferred("powershell", async () => (await import("@bunting/completion-powershell")).powershell),
  deferred("nushell", async () => (await import("@bunting/completion-nushell")).nushell),
];

const completion: RootCommand = completionCommand({ shells });

export default completion;

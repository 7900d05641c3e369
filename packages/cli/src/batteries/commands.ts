import type { Shell } from "@bunting/completion";
import { type LazyCommand, lazy } from "@bunting/core";

async function config() {
  return (await import("@bunting/config-inspect")).configCommand();
}

/** A Tab needs no shell's package, so each is loaded when its script or its instructions are asked for. */
function deferred(name: string, load: () => Promise<Shell>): Shell {
  return {
    name,
    install: async (target) => (await load()).install(target),
    script: async (target) => (await load()).script(target),
  };
}

async function completion() {
  const shells = [
    deferred("bash", async () => (await import("@bunting/completion-bash")).bash),
    deferred("zsh", async () => (await import("@bunting/completion-zsh")).zsh),
    deferred("fish", async () => (await import("@bunting/completion-fish")).fish),
    deferred("powershell", async () => (await import("@bunting/completion-powershell")).powershell),
  ];
  return (await import("@bunting/completion")).completionCommand({ shells });
}

async function docs() {
  const [{ docsCommand }, { markdownHelp }, { manHelp }, { jsonHelp }] = await Promise.all([
    import("@bunting/help-docs"),
    import("@bunting/help-markdown"),
    import("@bunting/help-man"),
    import("@bunting/help-json"),
  ]);
  return docsCommand({ renderers: { markdown: markdownHelp(), man: manHelp({ format: "roff" }), json: jsonHelp() } });
}

export function addedCommands(): Record<"config" | "completion" | "docs", LazyCommand> {
  return {
    config: lazy(config, { description: "Explain and check the configuration" }),
    completion: lazy(completion, { description: "Print a script for Tab completion" }),
    docs: lazy(docs, { description: "Print or write the documentation of every command" }),
  };
}

import { type LazyCommand, lazy } from "@bunting/core";

async function config() {
  return (await import("@bunting/config-inspect")).configCommand();
}

async function completion() {
  const [{ completionCommand }, { bash }, { zsh }, { fish }, { powershell }] = await Promise.all([
    import("@bunting/completion"),
    import("@bunting/completion-bash"),
    import("@bunting/completion-zsh"),
    import("@bunting/completion-fish"),
    import("@bunting/completion-powershell"),
  ]);
  return completionCommand({ shells: [bash, zsh, fish, powershell] });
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

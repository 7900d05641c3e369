import type { Command, CommandDefinition, LazyCommand } from "@bunting/core";

/** Whether a command has a flag of this name, or a subcommand does that can be seen without running any code. */
export function hasFlag({ flags = {}, commands }: CommandDefinition, name: string): boolean {
  for (const key in flags) {
    const flag = flags[key];
    if (key === name || (flag?.type !== "group" && flag?.options?.aliases?.includes(name))) return true;
  }
  return (
    typeof commands === "object" &&
    Object.values(commands).some(
      (child) => "definition" in child && !child.definition.standalone && hasFlag(child.definition, name),
    )
  );
}

export function hasCommand(commands: Readonly<Record<string, Command | LazyCommand>>, name: string): boolean {
  const answersTo = (child: Command | LazyCommand) =>
    ("load" in child ? child.stub : child.definition)?.aliases?.includes(name);
  return Object.hasOwn(commands, name) || Object.values(commands).some(answersTo);
}

import type { Command, CommandDefinition, LazyCommand } from "@bunting/core";

export function hasFlag({ flags = {} }: CommandDefinition, name: string): boolean {
  return (
    Object.hasOwn(flags, name) ||
    Object.values(flags).some((flag) => flag.type !== "group" && flag.options?.aliases?.includes(name))
  );
}

export function hasCommand(commands: Readonly<Record<string, Command | LazyCommand>>, name: string): boolean {
  const answersTo = (child: Command | LazyCommand) =>
    ("load" in child ? child.stub : child.definition)?.aliases?.includes(name);
  return Object.hasOwn(commands, name) || Object.values(commands).some(answersTo);
}

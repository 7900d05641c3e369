import type { Command, CommandDefinition, LazyCommand } from "@bunting/core";

type Flags = NonNullable<CommandDefinition["flags"]>;

/** A group's prefix goes ahead of its members' names, unless they are exact. */
function answersTo(flags: Flags, name: string, isTop: boolean): boolean {
  return Object.values(flags).some((flag) => {
    if (flag.type === "group") return answersTo(flag.members, name, false);
    const { long, aliases = [] } = flag.options ?? {};
    return long === name || aliases.includes(`--${name}`) || (isTop && aliases.includes(name));
  });
}

export function hasFlag({ flags = {} }: CommandDefinition, name: string): boolean {
  return Object.hasOwn(flags, name) || answersTo(flags, name, true);
}

export function hasCommand(commands: Readonly<Record<string, Command | LazyCommand>>, name: string): boolean {
  const hasAlias = (child: Command | LazyCommand) =>
    ("load" in child ? child.stub : child.definition)?.aliases?.includes(name);
  return Object.hasOwn(commands, name) || Object.values(commands).some(hasAlias);
}

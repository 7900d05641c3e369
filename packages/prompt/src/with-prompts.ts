import type { CommandDefinition, run } from "@bunting/core";

type Flags = NonNullable<CommandDefinition["flags"]>;

// Every run loads this file, so it imports nothing, and spells out what `flag.boolean` would return.
const lineOnly = (description: string) =>
  ({ type: "boolean", options: { description, env: false, config: false, overridable: true } }) as Flags[string];

const asking = () => import("./asking.js");

/** The keys of flags, and the long names that they answer to. */
function namesOf(flags: Flags, prefix = ""): string[] {
  return Object.entries(flags).flatMap(([key, flag]) => {
    if (flag?.type === "group") return [prefix + key, ...namesOf(flag.members, `${prefix}${key}-`)];
    const { long, aliases = [], negatable, default: fallback } = flag?.options ?? {};
    const names = [long || prefix + key, ...aliases.map((each) => (each[0] === "-" ? each.slice(2) : prefix + each))];
    const negations = (negatable ?? fallback === true) ? names.map((name) => `no-${name}`) : [];
    return [prefix + key, ...names, ...negations];
  });
}

/**
 * Asks in a terminal for required values that are missing, for those with `prompt`, and for a command's `confirm`.
 * It adds `--yes` and `--no-input`, unless the program has a flag of that name. Nothing is loaded until a run asks.
 *
 * @example
 * await main(withPrompts(root));
 */
export function withPrompts<Root extends Parameters<typeof run>[0]>(root: Root): Root {
  const own = root.definition.flags ?? {};
  const taken = namesOf(own);
  const definition: CommandDefinition = {
    ...root.definition,
    flags: {
      ...own,
      ...(!taken.includes("yes") && { yes: lineOnly("Agree where a command asks for confirmation") }),
      ...(!taken.includes("noInput") && !taken.includes("no-input") && { noInput: lineOnly("Never ask a question") }),
    },
    prompts: {
      ask: async (input) => (await asking()).ask(input),
      confirm: async (input) => (await asking()).confirm(input),
    },
  };
  return { ...root, definition };
}

import type { CommandInput } from "../definition/command-types.js";
import type { Level, Slot } from "../tree/model.js";
import type { Entry } from "./entry.js";
import { readable, writable } from "./node-streams.js";
import type { Run } from "./run.js";

type Tree = Record<string, unknown>;

/** An object in the shape of `flags` or `args`. */
export function shaped(run: Run, slots: Iterable<Slot>, pick: (entry: Entry) => unknown): Tree {
  const tree: Tree = {};
  for (const slot of slots) {
    const entry = run.entries.get(slot);
    let holder = tree;
    for (const key of slot.keys.slice(0, -1)) {
      if (!Object.hasOwn(holder, key)) holder[key] = {};
      holder = holder[key] as Tree;
    }
    holder[slot.keys.at(-1) as string] = entry && pick(entry);
  }
  return tree;
}

/** The running command's flags, unless this level has some that it lacks. */
function flagsFor({ line }: Run, level: Level): Slot[] {
  // A subcommand may reuse the key of a flag that it does not inherit, and then each hook sees its own.
  const differs =
    level !== line.level && level.flags.some((slot) => line.level.visible.get(slot.keys.join(".")) !== slot);
  return [...(differs ? level : line.level).visible.values()];
}

/** The value that a hook's input now holds for each of its flags and arguments. */
export function heldBy(run: Run, level: Level, { flags, args }: CommandInput): [Entry, unknown][] {
  return [...flagsFor(run, level), ...run.line.level.args].map((slot) => [
    run.entries.get(slot) as Entry,
    slot.keys.reduce<unknown>(
      (holder, key) => (holder as Tree | undefined)?.[key],
      slot.role === "flag" ? flags : args,
    ),
  ]);
}

/** Calls a hook, and keeps for later ones what it has assigned to `flags` and `args`. */
export async function callHook<Result>(
  run: Run,
  level: Level,
  hook: (input: CommandInput) => Result,
  context?: object,
): Promise<Result> {
  const input = hookInput(run, level, context);
  const result = await hook(input);
  for (const [entry, value] of heldBy(run, level, input)) entry.value = value;
  return result;
}

/** The argument for a hook of one level. */
export function hookInput(run: Run, level: Level, context: object = {}): CommandInput {
  const { line, host } = run;
  const slots = flagsFor(run, level);
  return {
    flags: shaped(run, slots, ({ value }) => value),
    args: shaped(run, line.level.args, ({ value }) => value),
    origins: shaped(run, slots, ({ chosen }) => chosen?.origin),
    context,
    afterDashes: line.phase.kind === "after-dashes" ? line.words.slice(line.phase.start) : undefined,
    command: run.command,
    env: host.env,
    cwd: host.cwd,
    get signal() {
      host.supervisor?.hold("signal");
      return host.signal;
    },
    get stdin() {
      return readable(host.stdin);
    },
    get stdout() {
      return writable(host.stdout);
    },
    get stderr() {
      return writable(host.stderr);
    },
  };
}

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

/** The argument for a hook of one level. It holds the running command's flags, unless that level has some that it lacks. */
export function hookInput(run: Run, level: Level, context: object = {}): CommandInput {
  const { line, host } = run;
  // A subcommand may reuse the key of a flag that it does not inherit, and then each hook sees its own.
  const differs =
    level !== line.level && level.flags.some((slot) => line.level.visible.get(slot.keys.join(".")) !== slot);
  const slots = [...(differs ? level : line.level).visible.values()];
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

import type { CommandInfo, CommandInput, RunningCommand } from "../definition/input.js";
import type { Entry } from "../resolve/entry.js";
import type { Level } from "../tree/level.js";
import type { Slot } from "../tree/slot.js";
import { readable, writable } from "./node-streams.js";
import type { Run } from "./state.js";

type Tree = Record<string, unknown>;

/** Where `input.command` keeps its run, for the add-on subpath. */
export const RUN: symbol = Symbol.for("bunting.run");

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

function runningCommand(run: Run): RunningCommand {
  const info = (level: Level): CommandInfo => ({
    name: level.name,
    path: level.path,
    metadata: level.definition.metadata ?? {},
    help: async () => (await import("../help/render.js")).renderHelp(level, run.host, run.host.stdout),
  });
  const { level } = run.line;
  const command = { ...info(level), ancestors: level.lineage.slice(0, -1).map(info), root: run.root };
  return Object.defineProperty(command, RUN, { value: run });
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
    afterDashes: line.dashesAt === undefined ? undefined : line.words.slice(line.dashesAt),
    command: runningCommand(run),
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

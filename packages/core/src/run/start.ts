import type { RunScope } from "../base/resolver.js";
import type { CommandInfo, RootCommand, RunningCommand } from "../definition/command-types.js";
import type { Line } from "../parse/line.js";
import type { Host } from "../state/host.js";
import type { Run } from "../state/run.js";
import { createScope } from "../state/scope.js";
import type { Level } from "../tree/model.js";

/** Where `input.command` keeps its run, for a nested run and for the add-on subpath. */
const RUN = Symbol.for("bunting.run");

function runningCommand(run: Run, root: RootCommand): RunningCommand {
  const info = (level: Level): CommandInfo => ({
    name: level.name,
    path: level.path,
    metadata: level.definition.metadata ?? {},
    help: async () => (await import("../help/render.js")).renderHelp(level, run.host, run.host.stdout),
  });
  const { level } = run.line;
  const command = { ...info(level), ancestors: level.lineage.slice(0, -1).map(info), root };
  return Object.defineProperty(command, RUN, { value: run });
}

/** The run that is going on, where a handler has given its own input as the options. */
export function outerRun(options: object): Run | undefined {
  return Reflect.get(Reflect.get(options, "command") ?? {}, RUN);
}

/** A run of a line that may still be unread. Runs that are given one `scope` read each file once between them. */
export function startRun(root: RootCommand, host: Host, line: Line, scope?: RunScope): Run {
  const { warnings } = line;
  return {
    host,
    line,
    get command() {
      return runningCommand(this, root);
    },
    scope: scope ?? createScope(host, warnings),
    entries: new Map(),
    warnings,
  };
}

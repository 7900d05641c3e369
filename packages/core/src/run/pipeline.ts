import type { RootCommand } from "../definition/command-types.js";
import { enterDefault } from "../parse/default-command.js";
import { emptyLine, hasBuiltIn, type Phase } from "../parse/line.js";
import { finishArguments, parse } from "../parse/parse.js";
import { resolve } from "../resolve/resolve.js";
import type { Host, RunResult } from "../state/host.js";
import { callHook, hookInput } from "../state/input.js";
import type { Run } from "../state/run.js";
import type { Fault } from "../tree/fault.js";
import { createLevel, sound } from "../tree/level.js";
import { summarized } from "../tree/subcommands.js";
import { checkpoint, reporter } from "./checkpoint.js";
import { execute, isInterruption } from "./lifecycle.js";
import { startRun } from "./start.js";

const presenting = () => import("./presenter.js");

async function bareHelp(run: Run): Promise<number> {
  await checkpoint(run, run.line.faults);
  return (await import("../help/render.js")).printBareHelp(run.line.level, run.host);
}

/** The problems that the commands' own `validate` hooks find. */
async function objections(run: Run): Promise<Fault[]> {
  const faults: Fault[] = [];
  for (const level of run.line.level.active) {
    const { validate } = level.definition;
    const message = validate && (await callHook(run, level, validate.bind(level.definition)));
    if (typeof message === "string") faults.push({ code: "failed-validation", message });
  }
  return faults;
}

/** A word named no command. That is a fault, unless a hook takes the line over. */
async function stopped(
  run: Run,
  argv: readonly string[],
  { name, rest }: Phase & { kind: "stopped" },
): Promise<number> {
  const owner = run.line.level.active.findLast(({ definition }) => definition.onUnknownCommand);
  if (!owner && argv.includes("--json")) await (await presenting()).answerStopInJson(run);
  if (owner) await (await import("./unknown-command.js")).handOver(run, owner, name, rest);
  else await checkpoint(run, run.line.faults);
  return 0;
}

/** Whether the line, or a variable, may be asking for help or the version. */
function mayAsk({ line, host }: Run): boolean {
  if (line.purpose === "help" || hasBuiltIn(line)) return true;
  for (const { env } of line.level.builtIns) for (const name of env) if (host.env[name]) return true;
  return false;
}

/** The whole of a run: parse, choose what to do, resolve, validate, execute. Returns the exit code. */
async function steps(run: Run, argv: readonly string[]): Promise<number> {
  const { line } = run;
  await sound(line.level);
  const { yielding } = line.level.definition;
  await parse(line, argv, run.scope);
  if (yielding && line.named.path.length < 2 && argv.some((word) => Object.hasOwn(yielding, word)))
    await (await import("./yielding.js")).reconsider(run, argv);
  if (line.phase.kind === "stopped") return stopped(run, argv, line.phase);
  const exitCode = mayAsk(run) ? await (await import("../help/render.js")).answer(run) : undefined;
  if (exitCode !== undefined) return exitCode;

  while (line.level.definition.defaultCommand !== undefined && (await enterDefault(line)));
  const { level } = line;
  if (level.lineage.some(({ definition }) => definition.output)) (await presenting()).present(run);
  await finishArguments(line);
  return level.definition.run ? perform(run) : bareHelp(run);
}

/** What follows once the line is read, and its command has an action. */
export async function perform(run: Run): Promise<number> {
  const { line } = run;
  const { level } = line;
  for (const each of level.lineage) {
    if (summarized(each, "deprecated")) run.warnings.push({ code: "deprecated-command", level: each });
  }

  run.faults = line.faults.concat(await resolve(run));
  if (
    level.prompts &&
    (run.faults[0] || [...run.entries.values()].some((entry) => entry.slot.options.prompt && !entry.offers[0]))
  )
    await level.prompts.ask(hookInput(run, level));
  await checkpoint(run, run.faults);
  if (level.active.some((each) => each.definition.validate)) await checkpoint(run, await objections(run));
  if (level.definition.confirm !== undefined) await level.prompts?.confirm(hookInput(run, level));
  await execute(run);
  await checkpoint(run, []);
  return 0;
}

/** Runs a program and prints whatever goes wrong. It never rejects. */
export async function pipeline(root: RootCommand, argv: readonly string[], host: Host): Promise<RunResult> {
  let run: Run | undefined;
  try {
    run = startRun(root, host, emptyLine(createLevel(root)));
    return { exitCode: await steps(run, argv), error: undefined, ...run.presenter?.outcome };
  } catch (error) {
    if (isInterruption({ host }, error)) return { exitCode: 0, error };
    return (await reporter()).report(error, run?.host ?? host, run);
  }
}

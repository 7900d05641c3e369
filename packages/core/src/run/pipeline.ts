import type { RootCommand } from "../definition/command.js";
import { UsageError } from "../errors/errors.js";
import type { Fault } from "../errors/fault.js";
import { assignArguments, emptyLine, enterDefault, type Line, parse } from "../parse/parse.js";
import { readVariable } from "../resolve/env-var.js";
import { resolve } from "../resolve/resolve.js";
import { createLevel, type Level, sound } from "../tree/level.js";
import type { Slot } from "../tree/slot.js";
import { summarized } from "../tree/subcommands.js";
import { parseBoolean } from "../values/boolean.js";
import { hookInput } from "./input.js";
import { execute, isInterruption } from "./lifecycle.js";
import { createScope } from "./scope.js";
import type { Host, Run, RunResult } from "./state.js";

const reporter = () => import("../errors/report.js");

/** The help or version flag that the line or the environment has turned on. Help comes first. */
function askedFor(line: Line, { env }: Host): Slot | undefined {
  const isOn = (text: string | undefined) => text === undefined || (parseBoolean(text) as { value?: boolean }).value;
  const asked = [
    ...[...line.mentions]
      .filter(([{ role }, mentions]) => role !== "flag" && isOn(mentions.at(-1)?.text))
      .map(([slot]) => slot),
    ...line.level.builtIns.filter((slot) => slot.env.some((name) => readVariable(env, name, false) && isOn(env[name]))),
  ];
  return asked.find(({ role }) => role === "help") ?? asked[0];
}

/** Prints the warnings so far, then throws if there are faults. */
async function checkpoint(run: Run, faults: readonly Fault[]): Promise<void> {
  if (run.warnings.length > 0) await (await reporter()).printWarnings(run);
  if (faults.length > 0) throw new UsageError(await (await reporter()).problemsOf(run, faults));
}

async function unknownCommand(run: Run, name: string, rest: string[]): Promise<number> {
  const { level, faults, helpCommand } = run.line;
  const owner = level.active.findLast(({ definition }) => definition.onUnknownCommand);
  const others = faults.filter(({ code }) => code !== "unknown-command");
  if (!owner || helpCommand || others.length > 0) await checkpoint(run, faults);
  // The required flags are those of a command that is not going to run.
  const missing = ["missing-flag", "missing-argument", "one-of"];
  await checkpoint(
    run,
    (await resolve(run)).filter(({ code }) => !missing.includes(code)),
  );
  await owner?.definition.onUnknownCommand?.(name, rest, hookInput(run, owner));
  return 0;
}

/** The whole of a run: parse, choose what to do, resolve, validate, execute. Returns the exit code. */
async function steps(run: Run, argv: readonly string[]): Promise<number> {
  const { line, host } = run;
  await sound(line.level);
  await parse(line, argv);
  if (line.unknown) return unknownCommand(run, line.unknown.name, line.unknown.rest);

  const asked = askedFor(line, host);
  if (line.helpCommand || asked) {
    const { printHelp, printVersion } = await import("../help/render.js");
    return asked?.role === "version" && !line.helpCommand
      ? printVersion(asked.level, host)
      : printHelp(line.named, host, 0);
  }
  while (await enterDefault(line));
  const { level } = line;
  const surplus = assignArguments(line);
  if (surplus.length > 0) line.faults.push({ code: "unexpected-argument", level, words: surplus });
  if (!level.definition.run) {
    await checkpoint(run, line.faults);
    return (await import("../help/render.js")).printBareHelp(level, host);
  }

  for (const each of level.lineage) {
    if (summarized(each, "deprecated")) run.warnings.push({ code: "deprecated-command", level: each });
  }
  await checkpoint(run, [...line.faults, ...(await resolve(run))]);
  const objections: Fault[] = [];
  for (const each of level.active) {
    const { validate } = each.definition;
    const message = validate && (await validate(hookInput(run, each)));
    if (typeof message === "string") objections.push({ code: "failed-validation", message });
  }
  await checkpoint(run, objections);
  await execute(run);
  await checkpoint(run, []);
  return 0;
}

function startRun(root: RootCommand, level: Level, host: Host): Run {
  const warnings: Fault[] = [];
  const scope = createScope(host, (message) =>
    warnings.push({ code: "worded", problem: { code: "warning", message } }),
  );
  return { root, host, line: emptyLine(level), scope, entries: new Map(), warnings };
}

/** Runs a program and prints whatever goes wrong. It never rejects. */
export async function pipeline(root: RootCommand, argv: readonly string[], host: Host): Promise<RunResult> {
  let run: Run | undefined;
  try {
    run = startRun(root, createLevel(root), host);
    return { exitCode: await steps(run, argv), error: undefined };
  } catch (error) {
    if (isInterruption({ host }, error)) return { exitCode: 0, error };
    return (await reporter()).report(error, host, run);
  }
}

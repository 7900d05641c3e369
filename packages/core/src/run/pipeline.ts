import type { RootCommand } from "../definition/command.js";
import { UsageError } from "../errors/errors.js";
import type { Fault } from "../errors/fault.js";
import { emptyLine, enterDefault, finishArguments, type Line, parse } from "../parse/parse.js";
import { directOffers } from "../resolve/offers.js";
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
  const slots = new Set([...line.mentions.keys(), ...line.level.builtIns]);
  const asked = [...slots].filter((slot) => {
    const [offer] = slot.role === "flag" ? [] : directOffers(slot, line, env);
    const [given] = offer?.items ?? [];
    if (!offer || typeof given !== "string") return offer;
    const read = parseBoolean(given);
    if ("value" in read) return read.value;
    line.faults.push({ code: "invalid-value", slot, origin: offer.origin, secret: false, given, refusal: read });
    return false;
  });
  return asked.find(({ role }) => role === "help") ?? asked[0];
}

/** Prints help or the version if either was asked for, and returns the exit code. */
async function answer({ line, host }: Run): Promise<number | undefined> {
  const asked = askedFor(line, host);
  if (!asked && !line.helpCommand) return undefined;
  const { printHelp, printVersion } = await import("../help/render.js");
  return asked?.role === "version" && !line.helpCommand
    ? printVersion(asked.level, host)
    : printHelp(line.named, host, 0);
}

async function bareHelp(run: Run): Promise<number> {
  await checkpoint(run, run.line.faults);
  return (await import("../help/render.js")).printBareHelp(run.line.level, run.host);
}

/** The problems that the commands' own `validate` hooks find. */
async function objections(run: Run): Promise<Fault[]> {
  const faults: Fault[] = [];
  for (const level of run.line.level.active) {
    const message = await level.definition.validate?.(hookInput(run, level));
    if (typeof message === "string") faults.push({ code: "failed-validation", message });
  }
  return faults;
}

/** Prints the warnings so far, then throws if there are faults. */
async function checkpoint(run: Run, faults: readonly Fault[]): Promise<void> {
  if (run.warnings.length > 0) await (await reporter()).printWarnings(run);
  if (faults.length > 0) throw new UsageError(await (await reporter()).problemsOf(run, faults));
}

async function unknownCommand(run: Run, name: string, rest: string[]): Promise<number> {
  const { level, faults, helpCommand, builtIn } = run.line;
  const owner = level.active.findLast(({ definition }) => definition.onUnknownCommand);
  const others = faults.filter(({ code }) => code !== "unknown-command");
  if (!owner || helpCommand || builtIn || others.length > 0) await checkpoint(run, faults);
  // The required flags are those of a command that is not going to run.
  const missing = ["missing-flag", "missing-argument", "one-of"];
  await checkpoint(
    run,
    (await resolve(run)).filter(({ code }) => !missing.includes(code)),
  );
  const result = await owner?.definition.onUnknownCommand?.(name, rest, hookInput(run, owner));
  await checkpoint(run, result === false ? faults : []);
  return 0;
}

/** The whole of a run: parse, choose what to do, resolve, validate, execute. Returns the exit code. */
async function steps(run: Run, argv: readonly string[]): Promise<number> {
  const { line } = run;
  await sound(line.level);
  await parse(line, argv);
  if (line.unknown) return unknownCommand(run, line.unknown.name, line.unknown.rest);
  if (line.helpCommand || line.builtIn || line.level.builtIns.some((slot) => slot.env.length > 0)) {
    const exitCode = await answer(run);
    if (exitCode !== undefined) return exitCode;
  }

  while (line.level.definition.defaultCommand !== undefined && (await enterDefault(line)));
  const { level } = line;
  if (line.words.length > 0) finishArguments(line);
  if (!level.definition.run) return bareHelp(run);
  for (const each of level.lineage) {
    if (summarized(each, "deprecated")) run.warnings.push({ code: "deprecated-command", level: each });
  }

  await checkpoint(run, line.faults.concat(await resolve(run)));
  if (level.active.some((each) => each.definition.validate)) await checkpoint(run, await objections(run));
  await execute(run);
  await checkpoint(run, []);
  return 0;
}

function startRun(root: RootCommand, level: Level, host: Host): Run {
  const warnings: Fault[] = [];
  const scope = createScope(host, warnings);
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

import { printable, printableValue, problemLine, textStyle } from "@bunting/help";
import { formatProblem, isUsageError, type Problem, UsageError } from "../base/errors.js";
import { isHelpRequest } from "../base/help-request.js";
import type { Host, RunResult } from "../state/host.js";
import { hookInput } from "../state/input.js";
import type { Run } from "../state/run.js";
import { refuseMistakes } from "../tree/definition-error.js";
import type { Fault } from "../tree/fault.js";
import { fullName } from "../tree/full-name.js";
import type { Level } from "../tree/model.js";
import { printJsonError, printJsonWarning } from "./json-lines.js";
import { masker } from "./secrets.js";
import { markSecrets, secretNames } from "./shared-secrets.js";
import { exitCodeOf, messagesOf } from "./thrown.js";
import { invalidValue } from "./value-wording.js";
import { wordFaults } from "./wording.js";

function print({ stderr, env }: Host, severity: "error" | "warning" | "", messages: readonly string[]): void {
  const style = textStyle({}, { env, isTTY: !!stderr.isTTY });
  const line = (message: string) => (severity ? problemLine(severity, message, style) : printable(message));
  if (messages.length > 0) stderr.write(messages.map((message) => `${line(message)}\n`).join(""));
}

/** A file's name may hold a line break, which would pass for a second message. */
function lineOf(problem: Problem): string {
  const { origin } = problem;
  return formatProblem(origin ? { ...problem, origin: { ...origin, name: printableValue(origin.name) } } : problem);
}

/** The problems for a usage error. A default that its own flag refuses is the author's mistake, and is thrown. */
export async function problemsOf(run: Run, faults: readonly Fault[]): Promise<Problem[]> {
  for (const fault of faults) {
    if (fault.code === "invalid-value" && fault.origin.kind === "default" && fault.refusal.reason !== "path") {
      refuseMistakes(fault.slot.level, [invalidValue(fault).message]);
    }
  }
  const quotesSource = (fault: Fault) => "origin" in fault && ["config", "env"].includes(fault.origin?.kind ?? "");
  if (faults.some(quotesSource)) markSecrets(run, await secretNames(run.line.level.lineage[0] as Level));
  run.reported = await wordFaults(run, faults);
  return run.reported;
}

export async function printWarnings(run: Run): Promise<void> {
  const warnings = await wordFaults(run, run.warnings.splice(0));
  if (run.host.json) for (const warning of warnings) printJsonWarning(run.host, warning);
  else print(run.host, "warning", warnings.map(lineOf));
}

async function reportUsage(error: UsageError, host: Host, run: Run): Promise<void> {
  const { level, named } = run.line;
  const owner = level.active.findLast(({ definition }) => definition.onUsageError);
  await owner?.definition.onUsageError?.(error, hookInput(run, owner));
  // Bunting's own wording holds no secret, and the wording of others is masked as it is collected.
  const mask = run.reported?.[0] === error.problems[0] ? (text: string) => text : masker(run);
  const problems = error.problems.map(({ message, suggestion, ...rest }) => ({
    ...rest,
    message: mask(message),
    ...(suggestion && { suggestion: mask(suggestion) }),
  }));
  const lines = problems.map(lineOf);
  // A script gets its line even where a hook has spoken to people.
  if (host.json) return printJsonError(host, error, { message: lines.join("\n"), exitCode: 2, problems });
  if (owner) return;
  print(host, "error", lines);
  const about = run.line.phase.kind === "stopped" ? named : level;
  const help = about.builtIns.find(({ role }) => role === "help");
  if (help) print(host, "", [`\nRun "${fullName(about)} --${help.name}" for usage.`]);
  if (isDebugging(host)) print(host, "", [masker(run)(error.stack ?? "")]);
}

function isDebugging({ env }: Host): boolean {
  return !["", "0", "false"].includes(env.BUNTING_DEBUG ?? "");
}

function reportThrown(error: unknown, host: Host, run: Run | undefined): RunResult {
  const exitCode = exitCodeOf(error);
  const messages = messagesOf(error, isDebugging(host)).map(masker(run));
  if (host.json && exitCode !== 0) printJsonError(host, error, { message: messages.join("\n"), exitCode });
  else print(host, exitCode === 0 ? "" : "error", messages);
  return { exitCode, error };
}

/** Prints these errors if the process ends before the function that is returned has been called. */
export function printAtExit(run: Run, errors: readonly unknown[]): () => void {
  const lastWords = run.host.supervisor?.lastWords;
  const forget = () => void lastWords?.delete(say);
  const say = () => {
    forget();
    for (const error of new Set(errors)) reportThrown(error, run.host, run);
  };
  lastWords?.add(say);
  return forget;
}

/** Prints what ended a run, and what failed after it. The first decides the exit code. */
export async function report(error: unknown, host: Host, run: Run | undefined): Promise<RunResult> {
  const result = await reportFirst(error, host, run);
  for (const further of run?.furtherErrors ?? []) reportThrown(further, host, run);
  return result;
}

/** `hooked` says that `onUsageError` has had its turn. */
async function reportFirst(error: unknown, host: Host, run: Run | undefined, hooked = false): Promise<RunResult> {
  try {
    if (run) await printWarnings(run);
    if (run && isHelpRequest(error)) {
      const exitCode = exitCodeOf(error);
      await (await import("../help/render.js")).printRequested(error.code, run.line.level, host, exitCode);
      if (host.json && exitCode !== 0) printJsonError(host, error, { message: "", exitCode });
      return { exitCode, error: undefined };
    }
    // Deno refused a flag's variable, but the line was wrong already, and that is what its user must hear first.
    if (run && !hooked && run.line.faults.length > 0 && (error as Error | undefined)?.name === "NotCapable") {
      return await report(new UsageError(await problemsOf(run, run.line.faults)), host, run);
    }
    if (!run || hooked || !isUsageError(error)) return reportThrown(error, host, run);
    await reportUsage(error, host, run);
    return { exitCode: 2, error };
  } catch (next) {
    return hooked ? reportThrown(next, host, run) : reportFirst(next, host, run, true);
  }
}

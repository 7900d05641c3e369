import { ExitError, UsageError } from "../base/errors.js";
import { listed, quote } from "../base/quote.js";
import type { CommandInput } from "../definition/command-types.js";
import { parameterData } from "../help/parameter-data.js";
import { masker } from "../report/secrets.js";
import { checkpoint } from "../run/checkpoint.js";
import { outerRun } from "../run/start.js";
import type { Entry } from "../state/entry.js";
import type { Run } from "../state/run.js";
import type { Fault } from "../tree/fault.js";
import { fullName } from "../tree/full-name.js";
import { label } from "../tree/label.js";
import type { Slot } from "../tree/model.js";
import { type Ask, askValue } from "./ask-value.js";
import { nextWanted, reconsider, type Wanted } from "./open-questions.js";
import type { Respondent } from "./question.js";
import { isSwitchedOn, respondentOf } from "./switches.js";
import { PROMPTED, tryAnswer } from "./trial.js";

/** Thrown to leave the dialogue, from however deep in a value, when a question gets no answer. */
const UNANSWERED = Symbol("unanswered");

function runOf(input: CommandInput): Run {
  const run = outerRun(input);
  if (!run) throw new TypeError("asking needs the input that prompts.ask or prompts.confirm was given");
  return run;
}

function asker(run: Run, respondent: Respondent): Ask {
  return async (question) => {
    const mask = masker(run);
    const { message, defaultText } = question;
    const masked = { ...question, message: mask(message), defaultText: defaultText && mask(defaultText) };
    const answer = await respondent(masked, run.host.signal);
    if (answer === undefined) throw UNANSWERED;
    return answer;
  };
}

async function whichOne(candidates: readonly Slot[], ask: Ask): Promise<Slot> {
  const choices = candidates.map((slot) => ({ value: label(slot), description: parameterData(slot).description }));
  for (let problem: string | undefined; ; ) {
    const answer = await ask({ kind: "choice", message: "Which of these?", choices, problem });
    const picked = candidates.find((slot) => label(slot) === answer || slot.keys.join(".") === answer);
    if (picked) return picked;
    problem = `expected ${listed(candidates.map(label), "or")}`;
  }
}

async function answerFor(run: Run, { candidates, need }: Wanted, ask: Ask): Promise<Entry | undefined> {
  const slot = candidates.length > 1 ? await whichOne(candidates, ask) : (candidates[0] as Slot);
  if (candidates.length > 1 && slot.type === "boolean") {
    // Picking it has said yes.
    const verdict = await tryAnswer(run, slot, ["true"]);
    if ("entry" in verdict) return verdict.entry;
  }
  return askValue(run, run.entries.get(slot) as Entry, !!need, ask);
}

export async function fillIn(input: CommandInput, usual: Respondent | undefined): Promise<void> {
  const run = runOf(input);
  const respondent = await respondentOf(run, usual);
  if (!respondent) return;
  const ask = asker(run, respondent);
  const passed = new Set<Slot>();
  const warned = new Set<Slot>();
  const isNews = (warning: Fault) => warning.code !== "untrusted" || !warned.has(warning.slot);
  try {
    for (let wanted = nextWanted(run, passed); wanted; wanted = nextWanted(run, passed)) {
      for (const warning of run.warnings) if (warning.code === "untrusted") warned.add(warning.slot);
      await checkpoint(run, []);
      const entry = await answerFor(run, wanted, ask);
      if (!entry) {
        for (const slot of wanted.candidates) passed.add(slot);
        continue;
      }
      const { slot } = entry;
      run.entries.set(slot, entry);
      if (slot.options.deprecated) run.warnings.push({ code: "deprecated-flag", slot, origin: PROMPTED });
      run.faults = await reconsider(run);
      run.warnings.push(...run.warnings.splice(0).filter(isNews));
    }
  } catch (error) {
    if (error !== UNANSWERED) throw error;
  }
}

export async function confirm(input: CommandInput, usual: Respondent | undefined): Promise<void> {
  const run = runOf(input);
  if (await isSwitchedOn(run, "--yes")) return;
  const { level } = run.line;
  const declared = level.definition.confirm;
  const text = typeof declared === "function" ? await declared.call(level.definition, input) : declared;
  if (text === undefined) return;
  const message = masker(run)(text || "Go on?");
  const respondent = await respondentOf(run, usual);
  const question = { kind: "confirm", message, optional: true, initial: false } as const;
  const answer = await respondent?.(question, run.host.signal);
  if (answer === true) return;
  if (answer !== undefined) throw new ExitError("not confirmed", 1);
  const way = level.spellings.get("--yes")?.type === "boolean" ? "pass --yes to agree" : "run it in a terminal";
  throw new UsageError({
    code: "confirmation-required",
    message: `"${fullName(level)}" needs an answer to ${quote(message)}, and cannot ask here; ${way}`,
  });
}

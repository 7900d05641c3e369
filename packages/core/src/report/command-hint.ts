import type { Problem } from "../base/errors.js";
import { quote } from "../base/quote.js";
import { nearest } from "../base/suggest.js";
import type { Run } from "../state/run.js";
import type { Fault } from "../tree/fault.js";
import { shownCommands } from "../tree/shown-commands.js";
import { summaryOf } from "../tree/subcommands.js";

/** Whether a fault is about the first of the line's arguments. */
function isAboutFirstWord({ line, entries }: Run, fault: Fault): boolean {
  if (fault.code === "unexpected-argument") return true;
  if (fault.code !== "invalid-value" && fault.code !== "failed-validation") return false;
  const given = fault.code === "invalid-value" ? fault.given : fault.slot && entries.get(fault.slot)?.chosen?.items[0];
  return fault.slot?.role === "argument" && !fault.slot.options.secret && given === line.words[0];
}

/** Adds to a problem with the first argument that the word may have been meant as a command. */
export function withCommandHint(run: Run, fault: Fault, problem: Problem): Problem {
  const { named, words, phase } = run.line;
  const [word] = words;
  if (word === undefined || problem.suggestion || !isAboutFirstWord(run, fault)) return problem;
  const names = shownCommands(named);
  const known = names.flatMap((name) => [name, ...(summaryOf(named, name).aliases ?? [])]);
  if (phase.kind === "after-dashes" && phase.start === 0) {
    const hint = `; ${quote(word)} is a command, so remove the "--" ahead of it`;
    return known.includes(word) ? { ...problem, message: problem.message + hint } : problem;
  }
  const suggestion = nearest(word, known);
  if (!suggestion) return problem;
  return { ...problem, suggestion, message: `${problem.message}; did you mean the command ${quote(suggestion)}?` };
}

import type { Choice, Question } from "@bunting/core/addon";
import { printable, printableLine, printableValue } from "@bunting/help";

function yesOrNo({ initial }: Question): string {
  return initial === undefined ? "y/n" : initial ? "Y/n" : "y/N";
}

/** A question as lines that are safe to print: itself, what it expects, and what was wrong with the last answer. */
export function linesOf(question: Question): string[] {
  const { kind, message, hint, defaultText, multiple, optional, secret, problem } = question;
  const isList = kind === "text" && multiple;
  const notes = [
    hint,
    defaultText && `default: ${defaultText}`,
    isList && "one at a time, and an empty line to end",
    optional && kind === "text" && !isList && !defaultText && "may be left empty",
    secret && "typing is not shown",
  ].filter(Boolean);
  return [
    ...`${printable(message).trim()}${kind === "boolean" || kind === "confirm" ? ` (${yesOrNo(question)})` : ""}`.split(
      "\n",
    ),
    ...(notes.length > 0 ? [`(${notes.join("; ")})`] : []),
    ...(problem?.split("\n").map((line) => `error: ${line}`) ?? []),
  ].map(printableLine);
}

/** A choice as a list shows it. */
export function shown({ value, description }: Choice): { value: string; label: string; hint?: string } {
  return { value, label: printableValue(value), ...(description && { hint: printableLine(description) }) };
}

// Questions as plain lines, with no control codes, for a terminal that cannot draw a widget.
import type { Answer, Choice, Question } from "@bunting/core/addon";
import { wrap } from "@bunting/help";
import { type Terminal, withKeys } from "./terminal.js";
import { linesOf, shown } from "./wording.js";

const MOST_SUGGESTIONS = 10;

/** A line as its keys leave it. With echo off, the terminal does not edit it for us. */
function edited(keys: string): string {
  const line: string[] = [];
  for (const key of keys) {
    if (key === "\x7f" || key === "\b") line.pop();
    else if (key === "\x15") line.length = 0;
    else line.push(key);
  }
  return line.join("");
}

function readLine(terminal: Terminal, lines: readonly string[], secret: boolean): Promise<string> {
  const { stderr } = terminal;
  const wrapped = lines.flatMap((line) => wrap(line, Math.max((stderr.columns || 80) - 3, 1)));
  return withKeys(terminal, secret, (keys, signal) => {
    stderr.write(`? ${wrapped.join("\n  ")}\n> `);
    return new Promise<string | undefined>((resolve) => {
      let typed = "";
      signal.addEventListener("abort", () => {
        stderr.write("\n");
        resolve(undefined);
      });
      keys.setEncoding("utf8").on("data", (text) => {
        typed += text;
        if (!typed.endsWith("\r")) return;
        if (secret) stderr.write("\n");
        resolve(edited(typed.slice(0, -1)));
      });
    });
  });
}

function described(choice: Choice): string {
  const { label, hint } = shown(choice);
  return hint ? `${label} (${hint})` : label;
}

export function plainText(question: Question, suggestions: readonly Choice[], terminal: Terminal): Promise<string> {
  const examples = suggestions.slice(0, MOST_SUGGESTIONS).map((each) => `- ${described(each)}`);
  return readLine(terminal, [...linesOf(question), ...examples], !!question.secret);
}

export async function plainChoice(question: Question, terminal: Terminal): Promise<Answer> {
  const { choices = [], multiple } = question;
  // Where a choice is itself a number, a number must not stand for another.
  const isNumbered = !choices.some(({ value }) => /^\d+$/.test(value));
  const list = choices.map((each, at) => `${isNumbered ? `${at + 1})` : "-"} ${described(each)}`);
  const one = isNumbered ? "a name or a number" : "one of these";
  const hint = multiple ? "any of these, with commas between" : one;
  const line = (await readLine(terminal, [...linesOf({ ...question, hint }), ...list], false)).trim();
  const meant = (word: string) => (isNumbered && /^\d+$/.test(word) && choices[+word - 1]?.value) || word;
  if (!multiple || line === "") return meant(line);
  if (choices.some(({ value }) => value === line)) return [line];
  return line.split(",").flatMap((word) => meant(word.trim()) || []);
}

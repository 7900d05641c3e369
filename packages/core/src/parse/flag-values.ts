import { takesWord } from "../tree/slot.js";
import { matchSubcommands } from "../tree/subcommands.js";
import type { Cursor } from "./cursor.js";
import { isFlag, isValueFor, readFlagWord } from "./flag-word.js";
import type { Line, Mention } from "./line.js";

export function record(line: Line, mention: Mention): void {
  const { slot, spelling } = mention;
  line.order.push([mention, line.words.length]);
  const earlier = line.mentions.get(slot);
  if (earlier?.length === 1 && slot.options.once) line.faults.push({ code: "repeated-flag", spelling });
  if (earlier) earlier.push(mention);
  else line.mentions.set(slot, [mention]);
}

export function lackValue({ level, faults }: Line, { slot, spelling }: Mention, cursor: Cursor): void {
  const next = cursor.peek();
  faults.push({ code: "missing-value", slot, spelling, next });
  // A word that is no known flag was meant as the value, and needs no error of its own.
  if (next !== undefined && next !== "--" && readFlagWord(level, next).kind !== "flags") cursor.take();
}

/** Records a flag, with the word after it if it takes one. */
export function takeFlag(line: Line, mention: Mention, cursor: Cursor): void {
  const { slot, spelling, text } = mention;
  const next = cursor.peek();
  const isNegation = slot.negations.includes(spelling);
  if (text !== undefined && isNegation) line.faults.push({ code: "unexpected-value", spelling });
  if (text !== undefined || isNegation || !takesWord(slot)) record(line, mention);
  else if (next !== undefined && isValueFor(line.level, slot, next)) record(line, { ...mention, text: cursor.take() });
  else lackValue(line, mention, cursor);
}

/** Leaves the word after a refused flag unread if it may be that flag's value, which could be secret. */
export function passOverValue({ level, passedOver }: Line, word: string, cursor: Cursor): void {
  const next = cursor.peek();
  if (next === undefined || next === "--" || word.includes("=") || isFlag(level, next)) return;
  if (matchSubcommands(level, next).length === 0) passedOver.push(cursor.take() as string);
}

import type { Slot } from "../tree/model.js";
import { collects, takesWord } from "../tree/slot.js";
import { matchSubcommands, summaryOf } from "../tree/subcommands.js";
import type { FileCursor } from "./arg-files.js";
import type { Cursor } from "./cursor.js";
import { isDialectFlag, isGreedy, type KeyedMention } from "./dialect-flags.js";
import { lackValue, record, takeFlag } from "./flag-values.js";
import { isValueFor } from "./flag-word.js";
import type { Line, Mention } from "./line.js";

// What a flag takes of the words after it, where that is more than one word or none.

/** Whether a greedy flag takes this word, though it has all that it needs. */
export function takesFurther({ level, words }: Line, slot: Slot, word: string): boolean {
  if (slot.type === "boolean") return word === "true" || word === "false";
  if (word === "--" || isDialectFlag(level, word)) return false;
  // An abbreviation is too likely to be a value.
  const isCommand = (name: string) => name === word || !!summaryOf(level, name).aliases?.includes(word);
  return !collects(slot) || words.length > 0 || !matchSubcommands(level, word).some(isCommand);
}

function takeTuple(line: Line, mention: Mention, cursor: Cursor): void {
  const { slot, spelling, text } = mention;
  const parts = text === undefined ? [] : [text];
  while (parts.length < (slot.places?.length ?? 0)) {
    const next = cursor.peek();
    if (next === undefined || !isValueFor(line.level, slot, next)) {
      line.faults.push({
        code: "missing-value",
        slot,
        spelling,
        next,
        place: parts.length,
      });
      return;
    }
    parts.push(cursor.take() as string);
  }
  record(line, { ...mention, text: parts[0], item: { parts } });
}

function takeEntry(line: Line, mention: KeyedMention, cursor: Cursor): void {
  const { slot, spelling, key } = mention;
  const next = cursor.peek();
  const text = mention.text ?? (next !== undefined && isValueFor(line.level, slot, next) ? cursor.take() : undefined);
  if (text === undefined) lackValue(line, { ...mention, spelling: `${spelling}.${key}` }, cursor);
  else record(line, { ...mention, text, item: `${key}=${text}` });
}

/** Records a flag with the one word that it must have, if it must. The value is from where that word is. */
function takePlain(line: Line, flag: Mention, cursor: FileCursor): void {
  const origin = flag.text === undefined && takesWord(flag.slot) ? cursor.origin() : undefined;
  takeFlag(line, origin ? { ...flag, origin } : flag, cursor);
}

function takeGreedy(line: Line, flag: Mention, cursor: FileCursor): void {
  const { slot } = flag;
  const takesNext = () => cursor.peek() !== undefined && takesFurther(line, slot, cursor.peek() as string);
  const withNext = () => ({ ...flag, origin: cursor.origin(), text: cursor.take() });
  // The first mention's further words would hide that this is the second.
  if (slot.options.once && (line.mentions.get(slot)?.length ?? 0) > 1)
    line.faults.push({ code: "repeated-flag", spelling: flag.spelling });
  const known = line.faults.length;
  const isOptional = !takesWord(slot) && flag.text === undefined;
  const hasWord = !isOptional || takesNext();
  if (hasWord && isOptional) record(line, withNext());
  else takePlain(line, flag, cursor);
  if (line.faults.length > known) return;
  // These belong to the one mention, so they are no repeat of it.
  while (collects(slot) && takesNext()) {
    const mention = withNext();
    line.mentions.get(slot)?.push(mention);
    line.order.push([mention, line.words.length]);
  }
  if (cursor.peek() === undefined && (collects(slot) || !hasWord)) line.open = slot;
}

/** Records a flag with the words that it takes. Only the last of a cluster can be greedy, and gets the `word` it ends. */
export function takeDialectFlag(line: Line, flag: KeyedMention, cursor: FileCursor, word: string | false): void {
  const { slot, spelling, text } = flag;
  // Under `parsing.greedy` alone, a list goes on after `=`, as in yargs.
  const goesOn = word && slot.options.multiple && !slot.options.greedy && word.endsWith(`=${text}`);
  const isOpen = word && (text === undefined ? !slot.negations.includes(spelling) : goesOn);
  if (slot.places) takeTuple(line, flag, cursor);
  else if (flag.key !== undefined) takeEntry(line, flag, cursor);
  else if (isOpen && isGreedy(line.level, slot)) takeGreedy(line, flag, cursor);
  else takePlain(line, flag, cursor);
}

import type { Candidate, CompletionInput } from "../definition/options.js";
import { isValueFor } from "../parse/flag-word.js";
import type { Line } from "../parse/line.js";
import type { Slot } from "../tree/model.js";
import { placesOf } from "../tree/places.js";
import { collects, createSlot } from "../tree/slot.js";
import { flagWords, isExcluded, lastMention, type Readers, readAsFlag } from "./next-word.js";

// What one more word would give a value to.

export interface NextValue {
  readonly slots: readonly Slot[];
  /** The part of the word ahead of the value. */
  readonly prefix: string;
  /** Whether the word stands where an argument would. */
  readonly positional: boolean;
  /** Whether this whole word would be read as such a value. */
  isValue(word: string): boolean;
  /** Whether this word would still be read as a flag or a command. It is absent where none can stand. */
  isName?(word: string): boolean;
}

/** The flag itself, or one place of a tuple. A place with nothing of its own to offer uses the tuple's function. */
function placeOf(slot: Slot, at = 0): Slot {
  const place = placesOf(slot)[at];
  if (!place || place.choices || place.type === "path") return place ?? slot;
  return { ...place, options: { ...place.options, complete: place.options.complete ?? slot.options.complete } };
}

/** A map whose entry is not split, as after a dot. With a `key`, its function's pairs give the values of that key. */
function entryOf(slot: Slot, key?: string): Slot {
  const { complete } = slot.options;
  const valuesOfKey = async (input: CompletionInput) =>
    ((await complete?.({ ...input, partial: `${key}=${input.partial}` })) ?? []).flatMap((each): Candidate[] => {
      const pair = typeof each === "string" ? { value: each } : each;
      return pair.value.startsWith(`${key}=`) ? [{ ...pair, value: pair.value.slice(`${key}=`.length) }] : [];
    });
  return { ...slot, options: { ...slot.options, separator: undefined, complete: key ? valuesOfKey : complete } };
}

/** The value that the flag at the end of the line still lacks. */
function awaited({ faults }: Line, readers: Readers, partial: string): NextValue | undefined {
  const [level] = readers.levels;
  const fault = faults.find((each) => each.code === "missing-value" && each.next === undefined);
  if (fault?.code !== "missing-value" || !level) return undefined;
  const { slot, spelling, place } = fault;
  const key = slot.type === "map" ? lastMention(readers, spelling)?.key : undefined;
  const isValue = (word: string) => isValueFor(level, slot, word);
  const slots = isValue(partial) ? [key ? entryOf(slot, key) : placeOf(slot, place)] : [];
  return { slots, prefix: "", positional: false, isValue };
}

const inside = (slot: Slot, prefix: string): NextValue => ({
  slots: [slot],
  prefix,
  positional: false,
  isValue: () => true,
});

/** A map's entry after its dot, as in `--define.key=value`, unless the word may yet become a flag's name. */
function dottedEntry(line: Line, readers: Readers, partial: string): NextValue | undefined {
  const [name = ""] = partial.split("=");
  // A word that ends at the dot has no key yet, so it is lent one.
  const lent = name.endsWith(".") ? "_" : "";
  const { slot, key } = lastMention(readers, name + lent) ?? {};
  if (!slot || key === undefined || flagWords(readers, partial, partial).size > 0) return undefined;
  const prefix = (name + lent).slice(0, -key.length);
  const isRuledOut = isExcluded(line, slot) || (slot.options.once && line.mentions.has(slot));
  const isValue = (word: string) => lastMention(readers, word)?.key !== undefined;
  return { slots: isRuledOut ? [] : [entryOf(slot)], prefix, positional: false, isValue };
}

/** The value that follows a flag in the same word. */
function attached(readers: Readers, partial: string): NextValue | undefined {
  const { slot, spelling = "", text } = lastMention(readers, partial) ?? {};
  const isBareNumber = slot?.options.bareNumber && !slot.spellings.includes(spelling);
  if (!slot || text === undefined || isBareNumber || slot.negations.includes(spelling)) return undefined;
  // A run takes the `=` of `-d=` for the value, but here the value is still to come.
  const typed = text === "=" && !partial.endsWith("==") ? "" : text;
  return inside(placeOf(slot), partial.slice(0, partial.length - typed.length));
}

function argumentsAt({ level, words, phase }: Line): Slot[] {
  const dashed = level.args.filter(({ options }) => options.afterDashes);
  if (dashed.length > 0 && phase.kind === "after-dashes") return dashed;
  const args = level.args.filter((slot) => !dashed.includes(slot));
  const many = args.findIndex(collects);
  if (many < 0 || words.length <= many) return args.slice(words.length, words.length + 1);
  return args.slice(many, many + 2);
}

/** A word that no flag takes: an argument, or the name of an argument file. */
function ownWord(line: Line, readers: Readers, partial: string): NextValue {
  const { levels, dialect } = readers;
  const readsFiles = levels.some((level) => dialect?.inherited(level, "argFiles"));
  if (readsFiles && partial[0] === "@")
    return inside(createSlot(line.level, "argument", ["file"], { type: "path", options: {} }), "@");
  const passes = levels.at(-1)?.definition.parsing?.unknownFlags === "pass";
  const isValue = (word: string) => {
    if ((word === "--" && levels.length > 0) || (readsFiles && /^@./s.test(word))) return false;
    const step = readAsFlag(readers, word);
    return !step || (passes && step.kind === "refused-flag" && step.fault.code === "unknown-flag");
  };
  // Where flags are passed on, a word that is a flag so far may grow into an argument.
  const positional = line.phase.kind !== "stopped" && line.purpose === "run" && (passes || isValue(partial));
  return { slots: positional ? argumentsAt(line) : [], prefix: "", positional, isValue, isName: () => true };
}

export function nextValue(line: Line, readers: Readers, partial: string): NextValue {
  const certain = awaited(line, readers, partial) ?? dottedEntry(line, readers, partial) ?? attached(readers, partial);
  if (certain) return certain;
  const { open } = line;
  const own = ownWord(line, readers, partial);
  const { levels, dialect } = readers;
  if (!open || !dialect) return own;
  const takes = (word: string) => dialect.takesFurther({ ...line, level: levels[0] ?? line.level }, open, word);
  const isName = (word: string) => !takes(word);
  if (open.type !== "boolean") {
    // A command's name may be the start of a value too.
    const slots = takes(partial) || partial[0] !== "-" ? [open] : [];
    return { slots, prefix: "", positional: false, isValue: takes, isName };
  }
  return own.prefix || partial[0] === "-" ? own : { ...own, slots: [...own.slots, open], isName };
}

import { lexWord } from "@bunting/lexer";
import type { Level, Slot } from "../tree/model.js";
import { takesWord } from "../tree/slot.js";
import type { Mention } from "./line.js";
import type { FlagStep } from "./step.js";

/** Whether a word is a flag here. One such as `-4` is only if it is declared, since it could be a number. */
export function isFlag({ spellings }: Level, word: string): boolean {
  const { kind } = lexWord(word, 0);
  return kind === "dashed" ? isDeclaredCluster(spellings, word) : kind === "long" || kind === "short";
}

function isDeclaredCluster(spellings: Level["spellings"], word: string): boolean {
  const names = [...(word.slice(1).split("=")[0] as string)];
  return names.length > 0 && names.every((name) => spellings.has(`-${name}`));
}

/** Whether a flag that wants a value may take this word. */
export function isValueFor(level: Level, slot: Slot, word: string): boolean {
  return !!slot.options.allowDash || (word !== "--" && !isFlag(level, word));
}

function unknown(level: Level, spelling: string, word: string): FlagStep {
  return { kind: "refused-flag", fault: { code: "unknown-flag", level, spelling, word } };
}

/** The flags that an unknown long name is the start of, one for each meaning. */
function abbreviated(level: Level, long: string, text: string | undefined): Mention[] {
  const matches: Mention[] = [];
  for (const [known, slot] of level.spellings) {
    const same = (other: Mention) =>
      other.slot === slot && slot.negations.includes(other.spelling) === slot.negations.includes(known);
    if (known.startsWith(long) && !slot.options.hidden && !matches.some(same))
      matches.push({ slot, spelling: known, text });
  }
  return matches;
}

function readInexact(level: Level, word: string, spelling: string, text: string | undefined): FlagStep {
  const long = word[1] === "-" ? spelling : `-${spelling}`;
  const slot = level.spellings.get(long);
  if (slot) return { kind: "flags", mentions: [{ slot, spelling: long, text }] };
  const mentions = level.prefixes && long.length > 2 ? abbreviated(level, long, text) : [];
  if (mentions.length === 0) return unknown(level, spelling, word);
  if (mentions.length === 1) return { kind: "flags", mentions };
  const matches = mentions.map((match) => match.spelling);
  return { kind: "refused-flag", fault: { code: "ambiguous-flag", spelling, matches } };
}

function readLong(level: Level, word: string): FlagStep {
  const equals = word.indexOf("=");
  const spelling = equals < 0 ? word : word.slice(0, equals);
  const text = equals < 0 ? undefined : word.slice(equals + 1);
  const slot = level.spellings.get(spelling);
  return slot ? { kind: "flags", mentions: [{ slot, spelling, text }] } : readInexact(level, word, spelling, text);
}

/** `attaches` says which flags take the rest of the word as their value. */
export function readCluster(level: Level, word: string, attaches: (slot: Slot) => boolean = takesWord): FlagStep {
  const mentions: Mention[] = [];
  let rest = word.slice(1);
  for (const character of word.slice(1)) {
    const spelling = `-${character}`;
    const slot = level.spellings.get(spelling);
    if (!slot) return unknown(level, spelling, word);
    rest = rest.slice(character.length);
    if (rest && (rest[0] === "=" || attaches(slot))) {
      // A lone `=` is the value itself, as in `cut -d=`.
      mentions.push({ slot, spelling, text: rest[0] === "=" && rest !== "=" ? rest.slice(1) : rest });
      break;
    }
    mentions.push({ slot, spelling, text: undefined });
  }
  return { kind: "flags", mentions };
}

/** Reads a word that is a flag by its look. */
export function readFlagWord(level: Level, word: string): FlagStep {
  return word[1] === "-" || level.singleDashLong ? readLong(level, word) : readCluster(level, word);
}

import { lexWord, type Token } from "@bunting/lexer";
import type { Fault } from "../errors/fault.js";
import type { Level } from "../tree/level.js";
import { type Slot, takesWord } from "../tree/slot.js";

/** One mention of a flag. With no `text` it stood bare. */
export interface Mention {
  readonly slot: Slot;
  readonly spelling: string;
  text: string | undefined;
}

/** Whether a word is a flag here. One such as `-4` is only if it is declared, since it could be a number. */
export function isFlag({ spellings }: Level, { kind, text }: Token): boolean {
  return kind === "dashed" ? isDeclared(spellings, text) : kind === "long" || kind === "short";
}

function isDeclared(spellings: Level["spellings"], text: string): boolean {
  const names = [...(text.slice(1).split("=")[0] as string)];
  return names.length > 0 && names.every((name) => spellings.has(`-${name}`));
}

/** Whether a flag that wants a value may take this word. */
export function isValueFor(level: Level, slot: Slot, word: string): boolean {
  return !!slot.options.allowDash || (word !== "--" && !isFlag(level, lexWord(word, 0)));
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

function readInexact(level: Level, word: string, spelling: string, text: string | undefined): Mention[] | Fault {
  const long = word[1] === "-" ? spelling : `-${spelling}`;
  const slot = level.spellings.get(long);
  if (slot) return [{ slot, spelling: long, text }];
  const matches = level.prefixes && long.length > 2 ? abbreviated(level, long, text) : [];
  if (matches.length > 1) return { code: "ambiguous-flag", spelling, matches: matches.map((match) => match.spelling) };
  return matches.length > 0 ? matches : { code: "unknown-flag", level, spelling, word };
}

function readLong(level: Level, word: string): Mention[] | Fault {
  const equals = word.indexOf("=");
  const spelling = equals < 0 ? word : word.slice(0, equals);
  const text = equals < 0 ? undefined : word.slice(equals + 1);
  const slot = level.spellings.get(spelling);
  return slot ? [{ slot, spelling, text }] : readInexact(level, word, spelling, text);
}

/** The flags that one word names: one for a long flag, any number for a cluster. It changes nothing. */
export function readFlagWord(level: Level, word: string): Mention[] | Fault {
  if (word[1] === "-" || level.singleDashLong) return readLong(level, word);
  const mentions: Mention[] = [];
  let end = 1;
  for (const character of word.slice(1)) {
    const spelling = `-${character}`;
    const slot = level.spellings.get(spelling);
    if (!slot) return { code: "unknown-flag", level, spelling, word };
    end += character.length;
    if (end < word.length && (word[end] === "=" || takesWord(slot))) {
      // A lone `=` is the value itself, as in `cut -d=`.
      const text = word.slice(word[end] === "=" && end + 1 < word.length ? end + 1 : end);
      return [...mentions, { slot, spelling, text }];
    }
    mentions.push({ slot, spelling, text: undefined });
  }
  return mentions;
}

/** The fault for a known flag whose dashes a word processor has replaced. */
export function typographicDash(level: Level, word: string): Fault | undefined {
  const spelling = word.split("=")[0] as string;
  const plain = spelling.replace(/[\u2010-\u2015\u2212\ufe58\ufe63\uff0d]/g, "-");
  const name = plain.replace(/^-+/, "");
  if (name === plain || !name || /\s/.test(name)) return undefined;
  const cluster = readFlagWord(level, `-${name}`);
  const shorts = Array.isArray(cluster) && cluster.map((mention) => mention.spelling.slice(1)).join("");
  const meant = level.spellings.has(`--${name}`) ? `--${name}` : shorts && `-${shorts}`;
  // What follows the short names is a value, and may be secret.
  const typed =
    meant && shorts && meant[1] !== "-" ? spelling.slice(0, spelling.length - name.length + shorts.length) : spelling;
  return meant ? { code: "typographic-dash", spelling: typed, meant } : undefined;
}

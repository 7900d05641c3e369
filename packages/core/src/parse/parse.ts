import { lexWord } from "@bunting/lexer";
import type { Fault } from "../errors/fault.js";
import { createChild, type Level, sound } from "../tree/level.js";
import { collects, type Slot, takesWord } from "../tree/slot.js";
import { hasSubcommands, matchSubcommands } from "../tree/subcommands.js";
import { isFlag, isValueFor, type Mention, readFlagWord, typographicDash } from "./flag-word.js";

/** A command line as far as it has been read. Faults are data, so an unfinished line has one too. */
export interface Line {
  /** The command that would run. */
  level: Level;
  /** The last command that was named. It differs from `level` once a default command has been entered. */
  named: Level;
  readonly mentions: Map<Slot, Mention[]>;
  /** The words that are arguments. */
  readonly words: string[];
  readonly faults: Fault[];
  /** How many arguments stood ahead of `--`. */
  dashesAt?: number;
  /** Every further word is an argument. */
  flagsEnded?: boolean;
  /** The word `help` stood where a command could. */
  helpCommand?: boolean;
  /** A help or version flag was mentioned. */
  builtIn?: boolean;
  /** A word was passed over because it may be the value of an unknown flag. */
  skipped?: boolean;
  /** The flag that led into the default command. */
  leadingFlag?: string;
  /** The word that names no command, where reading stopped, and the words after it. */
  unknown?: { readonly name: string; readonly rest: string[] };
}

export function emptyLine(level: Level): Line {
  return { level, named: level, mentions: new Map(), words: [], faults: [] };
}

/** Moves into the default command, if there is one and no argument has been read. */
export async function enterDefault(line: Line): Promise<boolean> {
  const { level } = line;
  const name = level.definition.defaultCommand;
  if (name === undefined || line.words.length > 0 || line.helpCommand) return false;
  line.level = await sound(await createChild(level, name));
  return true;
}

/** Records the flags of one word, and returns whether the next word was used up. */
function addMentions(line: Line, mentions: readonly Mention[], next: string | undefined): boolean {
  const { level, faults } = line;
  let usedNext = false;
  for (const mention of mentions) {
    const { slot, spelling } = mention;
    if (mention.text !== undefined && slot.negations.includes(spelling)) {
      faults.push({ code: "unexpected-value", spelling });
    } else if (mention.text === undefined && takesWord(slot)) {
      if (next === undefined || !isValueFor(level, slot, next)) {
        faults.push({ code: "missing-value", slot, spelling, next });
        // A word that is no known flag was meant as the value, and needs no error of its own.
        return next !== undefined && next !== "--" && !Array.isArray(readFlagWord(level, next));
      }
      mention.text = next;
      usedNext = true;
    }
    if (slot.role !== "flag") line.builtIn = true;
    const earlier = line.mentions.get(slot);
    if (earlier?.length === 1 && slot.options.once) faults.push({ code: "repeated-flag", spelling });
    if (earlier) earlier.push(mention);
    else line.mentions.set(slot, [mention]);
  }
  return usedNext;
}

/** Records a flag that cannot be used, and returns whether the next word may be its value, which could be secret. */
function rejectFlag(line: Line, fault: Fault, word: string, next: string | undefined): boolean {
  line.faults.push(fault);
  const skip =
    next !== undefined &&
    next !== "--" &&
    !word.includes("=") &&
    !isFlag(line.level, lexWord(next, 0)) &&
    matchSubcommands(line.level, next).length === 0;
  line.skipped ||= skip;
  return skip;
}

/** Enters the default command for a flag that is unknown here, or is built in here and an author's own there. */
async function claimedByDefault(line: Line, read: Mention[] | Fault): Promise<boolean> {
  const { level } = line;
  // The long help flag is always this command's, so that its help loads no lazy command.
  const builtIn =
    Array.isArray(read) &&
    read.find(({ slot, spelling }) => slot.role === "version" || (slot.role === "help" && spelling[1] !== "-"));
  const spelling = builtIn ? builtIn.spelling : "code" in read && read.code === "unknown-flag" && read.spelling;
  if (!spelling || !(await enterDefault(line))) return false;
  if (builtIn && line.level.spellings.get(spelling)?.role !== "flag") line.level = level;
  else line.leadingFlag = spelling;
  return line.level !== level;
}

type Role = "command" | "argument" | "unknown" | undefined;

/** Reads a word where a command may stand. Returns what it was, or nothing if the default command must read it. */
async function readFirstWord(line: Line, word: string): Promise<Role> {
  const matches = matchSubcommands(line.level, word);
  if (matches.length !== 1) return readOtherWord(line, word, matches);
  line.level = line.named = await sound(await createChild(line.level, matches[0] as string));
  return "command";
}

async function readOtherWord(line: Line, word: string, matches: readonly string[]): Promise<Role> {
  const { level, named, leadingFlag } = line;
  await sound(level);
  if (matches.length > 1) {
    line.faults.push({ code: "ambiguous-command", spelling: word, matches });
    return "unknown";
  }
  const branches = hasSubcommands(level);
  if (word === "help" && level.helpFlag !== false && (branches || level.args.length === 0)) {
    line.helpCommand = true;
    return "command";
  }
  if (leadingFlag && level !== named && matchSubcommands(named, word).length > 0) {
    // The default command may not have known the flag either, and one error says enough.
    const echo = line.faults.findIndex((fault) => fault.code === "unknown-flag" && fault.spelling === leadingFlag);
    if (echo >= 0) line.faults.splice(echo, 1);
    line.faults.push({ code: "misplaced-flag", level: named, spelling: leadingFlag, command: word });
    return "unknown";
  }
  if (await enterDefault(line)) {
    const inner = line.level;
    if (
      inner.args.length > 0 ||
      hasSubcommands(inner) ||
      isFlag(inner, lexWord(word, 0)) ||
      typographicDash(inner, word)
    ) {
      return undefined;
    }
    line.level = level;
  } else if ((level.args.length > 0 && !line.helpCommand) || !(branches || level.definition.onUnknownCommand)) {
    return "argument";
  }
  line.faults.push({ code: "unknown-command", level, word });
  return "unknown";
}

/** Reads words, entering subcommands as they are named. It leaves a default command unentered until a word needs it. */
export async function parse(line: Line, argv: readonly string[]): Promise<Line> {
  for (let index = 0; index < argv.length; index++) {
    const { level, words } = line;
    const { parsing } = level.definition;
    const word = argv[index] as string;
    const next = argv[index + 1];
    const token = lexWord(word, index);

    if (line.flagsEnded || parsing?.raw) {
      words.push(word);
    } else if (token.kind === "terminator") {
      if (await enterDefault(line)) index--;
      else Object.assign(line, { flagsEnded: true, dashesAt: words.length });
    } else if (isFlag(level, token)) {
      const read = readFlagWord(level, word);
      if (level.definition.defaultCommand !== undefined && (await claimedByDefault(line, read))) index--;
      else if (Array.isArray(read)) index += +addMentions(line, read, next);
      else index += +rejectFlag(line, read, word, next);
    } else {
      const fault = word.charCodeAt(word[0] === "-" ? 1 : 0) > 0x2000 && typographicDash(level, word);
      if (fault) {
        index += +rejectFlag(line, fault, word, next);
        continue;
      }
      const role = words.length > 0 ? "argument" : await readFirstWord(line, word);
      if (!role) index--;
      else if (role === "unknown") {
        line.unknown = { name: word, rest: argv.slice(index + 1) };
        break;
      } else if (role === "argument") {
        words.push(word);
        if (parsing?.stopAtFirstArg) line.flagsEnded = true;
      }
    }
  }
  return line;
}

/** Shares the line's argument words among the command's arguments, and returns those left over. */
export function assignArguments({ level, words, mentions }: Line): string[] {
  let used = 0;
  level.args.forEach((slot, index) => {
    const later = level.args.length - index - 1;
    const mine = words.slice(used, collects(slot) ? Math.max(used + 1, words.length - later) : used + 1);
    used += mine.length;
    const given = mine.map((text) => ({ slot, spelling: slot.name, text }));
    if (given.length > 0) mentions.set(slot, given);
  });
  return words.slice(used);
}

/** Assigns the arguments of a finished line, on which words that are left over are a fault. */
export function finishArguments(line: Line): void {
  const words = assignArguments(line);
  if (words.length > 0) line.faults.push({ code: "unexpected-argument", level: line.level, words });
}

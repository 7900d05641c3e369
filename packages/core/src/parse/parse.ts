import type { FileScope } from "../base/home.js";
import { advance, readWord } from "./advance.js";
import { shareWords } from "./arguments.js";
import { cursorOver } from "./cursor.js";
import type { Line } from "./line.js";

const dialect = () => import("./dialect.js");

/** Reads words, entering subcommands as they are named. It leaves a default command unentered until a word needs it. */
export async function parse(line: Line, argv: readonly string[], scope: FileScope): Promise<Line> {
  const cursor = cursorOver(argv);
  for (let word = cursor.peek(); word !== undefined; word = cursor.peek()) {
    if (line.level.hasDialect) return (await dialect()).parseInDialect(line, cursor.takeRest(), scope);
    advance(line, await readWord(line, word), cursor);
  }
  return line;
}

/** Shares the line's argument words among the command's arguments, and returns those left over. */
export async function assignArguments(line: Line): Promise<string[]> {
  if (line.level.hasDialect) return (await dialect()).assignInDialect(line);
  return line.words.length > 0 ? shareWords(line, line.level.args, 0, line.words.length) : [];
}

/** Assigns the arguments of a finished line, on which words that are left over are a fault. */
export async function finishArguments(line: Line): Promise<void> {
  const words = await assignArguments(line);
  if (words.length > 0) line.faults.push({ code: "unexpected-argument", level: line.level, words });
}

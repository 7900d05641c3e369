import type { Problem } from "../base/errors.js";
import type { FileScope } from "../base/home.js";
import type { Origin } from "../base/origin.js";
import { LIMIT, readText } from "../base/read-text.js";
import { paths } from "../base/system.js";
import type { Cursor } from "./cursor.js";

/** The argument file that a word came from. */
interface Source {
  readonly path: string;
  /** The file that named it. */
  readonly outer: Source | undefined;
}

/** A cursor that can put a file's words in the place of `@path`. */
export interface FileCursor extends Cursor {
  /** Where the next word is, if it came from a file. */
  origin(): Origin | undefined;
  /** Takes the next word, which is `@path`, and puts that file's words next. It gives the problem if it cannot. */
  expand(): Promise<Problem | undefined>;
}

interface Word {
  readonly text: string;
  readonly line?: number;
  readonly source?: Source;
}

/** A text's words, or the line of a quote that is not closed. A backslash is an ordinary character, as Windows needs. */
function wordsOf(text: string, source: Source): Word[] | number {
  const words: Word[] = [];
  let line = 1;
  let word: Word | undefined;
  for (const [piece] of `${text.replace(/\r\n?/g, "\n")}\n`.matchAll(
    /[ \t\n\f\v]+|"[^"]*"|'[^']*'|[^ \t\n\f\v"']+|["']/g,
  )) {
    const isQuoted = piece[0] === '"' || piece[0] === "'";
    // The apostrophe of `it's` must not pair with one on another line.
    const isApostrophe = piece[0] === "'" && piece.includes("\n") && /\w$/.test(word?.text ?? "");
    if ((isQuoted && piece.length === 1) || isApostrophe) return line;
    if (/^[ \t\n\f\v]/.test(piece)) {
      if (word) words.push(word);
      word = undefined;
    } else
      word = { line: word?.line ?? line, source, text: (word?.text ?? "") + (isQuoted ? piece.slice(1, -1) : piece) };
    for (let at = piece.indexOf("\n"); at >= 0; at = piece.indexOf("\n", at + 1)) line++;
  }
  return words;
}

const DEEPEST = 100;

const originOf = (word: Word | undefined): Origin | undefined =>
  word?.source && { kind: "argv", name: word.source.path, line: word.line as number };

export function fileCursor(words: readonly string[], scope: FileScope): FileCursor {
  const ahead: Word[] = words.map((text) => ({ text })).reverse();
  // A pipe can be read only once, and a file that is named often is read once too.
  const texts = new Map<string, Awaited<ReturnType<typeof readText>>>();
  let size = 0;

  async function read(source: Source): Promise<Word[] | Problem> {
    const { path } = source;
    if (scope.skips?.(path)) return [];
    const refusal = (code: string, why: string) => ({ code, message: `argument file ${JSON.stringify(path)}: ${why}` });
    const file = paths().resolve(scope.cwd, path);
    let depth = 0;
    for (let outer = source.outer; outer; outer = outer.outer) {
      if (paths().resolve(scope.cwd, outer.path) === file) return refusal("circular-file", "it names itself");
      if (++depth === DEEPEST) return refusal("too-deep", `files are nested deeper than the limit of ${DEEPEST}`);
    }
    if (!texts.has(file)) texts.set(file, await readText(path, scope));
    const found = texts.get(file);
    if (!found)
      return refusal("unreadable-file", 'there is no such file; an argument that starts with "@" goes after "--"');
    if ("code" in found) return refusal(found.code, found.message);
    size += found.text.length;
    if (size > LIMIT) return refusal("too-large", "the argument files together are larger than the limit of 10 MiB");
    const inner = wordsOf(found.text, source);
    if (typeof inner !== "number") return inner;
    return {
      code: "malformed-file",
      message: "a quote is not closed",
      origin: { kind: "argv", name: path, line: inner },
    };
  }

  return {
    peek: () => ahead.at(-1)?.text,
    take: () => ahead.pop()?.text,
    takeRest: () =>
      ahead
        .splice(0)
        .reverse()
        .map(({ text }) => text),
    origin: () => originOf(ahead.at(-1)),
    async expand() {
      const word = ahead.pop() as Word;
      const found = await read({ path: word.text.slice(1), outer: word.source });
      const origin = originOf(word);
      if (!Array.isArray(found)) return { ...(origin && { origin }), ...found };
      for (const inner of found.reverse()) ahead.push(inner);
      return undefined;
    },
  };
}

import type { DocumentEntry } from "@bunting/config";
import { closingQuote, unescaped } from "./quotes.js";

/** One line of a file, or the several that a quoted value takes. */
export interface Statement {
  /** The variable that it sets or was meant to set. A comment or a shell's command has none. */
  readonly key: string | undefined;
  readonly offset: number;
  /** Where its last line ends. */
  readonly end: number;
  /** The value as it was written, less its quotes. */
  readonly written?: string;
  /** Where `written` starts. */
  readonly start?: number;
  readonly quote?: string;
  /** Some of its single quotes are escaped. */
  readonly escapes?: boolean;
  /** Why it is malformed, and where. */
  readonly fault?: readonly [message: string, offset: number];
  /** It is `export NAME`, which belongs with an assignment on another line. */
  readonly exports?: boolean;
}

// A colon that starts a URL, a drive's path or Make's `:=` is no delimiter.
const ASSIGNMENT = /^(export[ \t]+)?([\w.-]+)\s*(?:=|:(?![=:/\\]))/;
/** An assignment in another language, or behind pasted signs: `set A=1`, `$env:A = 1`, `- "A=1"`. */
const DISGUISED =
  /^(?:(?:set|declare|typeset|readonly|local|env|export)\s+(?:-\w+\s+)?|\$env:)?[\s"'`*>\u200b\u2018\u201c-]{0,9}(\w[\w.-]*)["'\u200b\u2019\u201d]?\s*[+?:]?=/i;
const FIRST_WORD = /^(export\s+)?([\w.-]+)(?![\w.(\u00c0-\u1fff-])/;
/** Words that start a line of a shell script, and may also be a flag's name. */
const COMMAND =
  /^(?:(?:source|set|unset|alias|echo|printf|eval|exec|cd|if|elif|for|while|case|function|local|test|use|layout|include)\s|(?:then|else|fi|do|done|esac|exit|return)\b)/;
const EXPECTED = "expected NAME=value, or a comment that starts with #";

export function endOfLine(text: string, from: number): number {
  const end = text.indexOf("\n", from);
  return end < 0 ? text.length : end;
}

function unassigned(line: string, offset: number): Statement {
  const [head = "", exported, word] = (!COMMAND.test(line) && FIRST_WORD.exec(line)) || [];
  const key = DISGUISED.exec(line)?.[1] ?? word;
  const exports = !!exported && /^(?:\s+[\w#]|\s*$)/.test(line.slice(head.length)) && !line.includes("=");
  return { key, offset, end: offset + line.length, fault: [EXPECTED, offset], exports };
}

function quoted(text: string, key: string, offset: number, start: number): Statement {
  const quote = text.charAt(start);
  const endsLine = (close: number) => close >= 0 && !/^\s*[^\s#]/.test(text.slice(close + 1, endOfLine(text, close)));
  const first = closingQuote(text, start, quote === '"');
  // `\'` is an escape only where the line is otherwise malformed, so that 'C:\temp\' keeps its meaning.
  const escapes = quote === "'" && text[first - 1] === "\\" && !endsLine(first);
  const close = escapes ? closingQuote(text, start, true) : first;
  if (endsLine(close))
    return {
      key,
      offset,
      end: endOfLine(text, close),
      written: text.slice(start + 1, close),
      start: start + 1,
      quote,
      escapes,
    };

  // A quote that was left open ends wherever the next one happens to be. So the opening line is named, and only that
  // line is given up.
  const end = endOfLine(text, start);
  const cause = close < 0 ? "a quote is not closed" : "expected the end of the line after the closing quote";
  const isEscaped = quote === '"' && text.slice(start, end).trimEnd().endsWith('\\"');
  const hint = isEscaped ? ' (the backslash in \\" hides the quote; put a Windows path in single quotes)' : "";
  return { key, offset, end, fault: [cause + hint, start] };
}

/** Reads the statement that starts at `start`, which is not white space. */
export function statementAt(text: string, start: number): Statement {
  const end = endOfLine(text, start);
  if (text[start] === "#") return { key: undefined, offset: start, end };
  const line = text.slice(start, end);
  const [head, exported = "", key] = ASSIGNMENT.exec(line) ?? [];
  if (!head || !key) return unassigned(line, start);
  const offset = start + exported.length;
  const rest = line.slice(head.length);
  const value = rest.trimStart();
  if (/^["'`]/.test(value)) return quoted(text, key, offset, end - value.length);
  const comment = rest.search(/\s#/);
  return { key, offset, end, start: end - value.length, written: (comment < 0 ? rest : rest.slice(0, comment)).trim() };
}

/** The value of a well-formed statement. */
export function textOf({ written = "", quote, escapes }: Statement): string {
  return quote === '"' || escapes ? unescaped(written, quote as string) : written;
}

/** `${NAME}`, or `$NAME` in capitals at the start of a word, which a password's `$` seldom is. */
const REFERENCE = /(?<!\\)\$\{[A-Za-z_]|(?<![\w$\\])\$[A-Z_][A-Z\d_]*\b/;

/** What its author may have meant otherwise. */
export function doubtsOf({ written = "", quote }: Statement): DocumentEntry["doubts"] {
  const doubts: ("reference" | "escape" | "backslash")[] = [];
  if ((!quote || quote === '"') && REFERENCE.test(written)) doubts.push("reference");
  if (quote !== '"') return doubts;
  // Where every backslash is doubled, its author knew of escapes.
  const single = written.split("\\\\").join("");
  const isEscaped = /\\[nrt]/.test(single);
  if (isEscaped) doubts.push("escape");
  const losesOne = isEscaped || single.includes("\\$") || (single !== written && /\\\w/.test(single));
  if (losesOne && /^(?:[A-Za-z]:\\|\\\\\w)/.test(written)) doubts.push("backslash");
  return doubts;
}

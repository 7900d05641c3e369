import { type DocumentValue, heapGuard, MAX_DEPTH, type Refuse } from "@bunting/config";
import type { CST, ErrorCode } from "yaml";
import { Composer, Lexer, Parser } from "./library.js";
import { TOO_DEEP, toValue } from "./values.js";

// The library's own messages may quote the text, and so a secret.
const FAULTS: Partial<Record<ErrorCode, string>> = {
  BAD_DIRECTIVE: "a % directive is not understood",
  BAD_DQ_ESCAPE: String.raw`an unknown escape in double quotes; write a backslash as \\, or use single quotes`,
  BAD_INDENT: "the indentation is wrong, or a bracket is not closed",
  BAD_SCALAR_START: "a value that starts with this character must be quoted",
  BLOCK_AS_IMPLICIT_KEY: 'a key cannot start here; check the indentation, and quote a value that holds ": "',
  BLOCK_IN_FLOW: 'expected "," between the items in brackets',
  KEY_OVER_1024_CHARS: "a key is longer than 1024 characters",
  MISSING_CHAR: 'a closing bracket, a ":" after a key, a "-", a "," or a space is missing',
  MULTILINE_IMPLICIT_KEY: 'expected "key: value", with a space after the colon',
  TAB_AS_INDENT: "a tab cannot indent; use spaces",
};
const UNCLOSED = "a string's quote is not closed";
const NOT_EQUALS = 'use ": " after a key, not "="';
const UNEXPECTED = "unexpected text; check the indentation and the quotes";

/** The library needs hundreds of bytes for each, so 10 MiB of nothing but commas and digits would fill the heap. */
const MOST_TOKENS = 4_000_000;

/** The library marks the start of a plain or block scalar with this lexeme. */
const SCALAR_MARK = "\x1f";

/** About the bytes of the nodes that the composer makes for each sign. */
const NODE_BYTES: Readonly<Record<string, number>> = { ",": 200, ":": 480, "?": 330, "-": 300, "*": 300 };

/** The parser rebuilds all items of a list in brackets when it ends, each this much larger. */
const CLOSING_BYTES = 480;

/** The heap is looked at after this many lexemes. */
const BATCH = 4096;

/** About the bytes that the composer needs for a lexeme. It builds a string in double quotes a character at a time. */
function costOf(lexeme: string): number {
  let bytes = (NODE_BYTES[lexeme.charAt(0)] ?? 0) + lexeme.length * (lexeme[0] === '"' ? 36 : 2);
  if (lexeme.length < 2) return bytes;
  for (let at = lexeme.indexOf("\n"); at >= 0; at = lexeme.indexOf("\n", at + 1)) bytes += 160;
  for (let at = lexeme.indexOf("''"); at >= 0; at = lexeme.indexOf("''", at + 2)) bytes += 64;
  return bytes;
}

function closingCost({ stack }: Parser): number {
  return (
    stack.reduce((sum, token) => sum + (token.type === "flow-collection" ? token.items.length : 0), 0) * CLOSING_BYTES
  );
}

/** The library would blame the place where it gave up looking for the closing quote. */
function isUnclosed(lexeme: string): boolean {
  const quote = lexeme[0];
  return (quote === '"' || quote === "'") && (lexeme.length === 1 || !lexeme.endsWith(quote));
}

/** Whether a line is written as in TOML or an INI file. */
function assignsAt(text: string, offset: number): boolean {
  return /^[\w.-]+ *=/.test(text.slice(offset, offset + 256));
}

/** The text's top-level tokens. The parser is fed by hand, to stop it at the first sign of runaway nesting. */
function* tokensOf(text: string, refuse: Refuse): Generator<CST.Token> {
  const parser = new Parser();
  const guard = heapGuard();
  let [count, toCompose, previous] = [0, 0, ""];
  for (const lexeme of new Lexer().lex(text)) {
    if (++count > MOST_TOKENS) refuse("it holds more than the limit of 4 million tokens", parser.offset);
    if (previous !== SCALAR_MARK && isUnclosed(lexeme)) refuse(UNCLOSED, parser.offset);
    previous = lexeme;
    // The composer cannot be interrupted, so room for its work is asked for as the tokens pile up.
    toCompose += costOf(lexeme);
    if (count % BATCH === 0) guard(toCompose + closingCost(parser));
    yield* parser.next(lexeme);
    // The stack also holds the document and the scalar that is being read.
    if (parser.stack.length > MAX_DEPTH + 2) refuse(TOO_DEEP, parser.offset - 1);
  }
  guard(toCompose + closingCost(parser));
  yield* parser.end();
}

function* oneDocument(tokens: Iterable<CST.Token>, refuse: Refuse): Generator<CST.Token> {
  let documents = 0;
  for (const token of tokens) {
    if (token.type === "error") refuse(UNEXPECTED, token.offset);
    if (token.type === "document" && ++documents > 1) {
      refuse("a second document starts here; a config file holds only one", token.offset);
    }
    yield token;
  }
}

type Place = number | readonly number[] | { readonly offset: number };

/** Reads any YAML, with the library. */
export function composeYaml(text: string, refuse: Refuse): DocumentValue {
  // The failsafe schema leaves every scalar as text. The library's check for repeated keys is quadratic.
  const composer = new Composer({ schema: "failsafe", uniqueKeys: false, merge: false, resolveKnownTags: false });
  let first: [message: string, offset: number | undefined] | undefined;
  // Left to itself the composer keeps an Error for each fault, and a file can hold millions.
  Object.assign(composer, {
    onError(place: Place, code: ErrorCode, message: string, isWarning?: boolean) {
      if (isWarning) return;
      const offset = typeof place === "number" ? place : "offset" in place ? place.offset : place[0];
      const lacksColon = code === "MISSING_CHAR" || code === "MULTILINE_IMPLICIT_KEY";
      if (/^Missing closing .quote/.test(message)) first ??= [UNCLOSED, offset];
      first ??= [lacksColon && assignsAt(text, offset ?? 0) ? NOT_EQUALS : (FAULTS[code] ?? UNEXPECTED), offset];
      refuse(...first);
    },
  });
  const [document] = [...composer.compose(oneDocument(tokensOf(text, refuse), refuse))];
  const [error] = document?.errors ?? [];
  if (error) refuse(UNEXPECTED, error.pos[0]);
  return toValue(document?.contents ?? null, refuse);
}

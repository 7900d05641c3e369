import { MAX_BYTES, MAX_DEPTH } from "@bunting/config";
import { GrowingText } from "./growing-text.js";
import { unescaped } from "./quotes.js";

const NAME = /[A-Za-z_]\w*/y;
const SIGN = /[\\$}"']/g;

const FORMS = "expected ${NAME} or ${NAME:-fallback}; write \\$ for a dollar sign";
const QUOTE_INSIDE = "a fallback cannot have quotes of its own; put the whole value in double quotes";
const TOO_LARGE = "with its variables filled in, the value is larger than the limit of 10 MiB";
const TOO_DEEP = `fallbacks are nested deeper than the limit of ${MAX_DEPTH} levels`;

/** A value that is being filled in. It yields each name that it needs, and is sent that variable's text. */
export type Filling = Generator<string, string, string>;

/** Fills in a value as it was written, less its quotes. `refuse` gets an index into that text. */
export function* fill(written: string, isQuoted: boolean, refuse: (message: string, at: number) => never): Filling {
  const text = new GrowingText();
  /** The fallbacks that are open: where each starts, and whether the text around it counts. */
  const open: { readonly start: number; readonly counts: boolean }[] = [];
  // A fallback that is not needed is still checked.
  let counts = true;
  let at = 0;
  const add = (piece: string) => {
    if (!counts) return;
    if (text.length + piece.length > MAX_BYTES) refuse(TOO_LARGE, 0);
    text.add(piece);
  };
  const take = (length: number, meaning = written.slice(at, at + length)) => {
    add(meaning);
    at += length;
  };
  const takeEscape = () => {
    const next = written.charAt(at + 1);
    if (next === "$" || (next === "}" && open.length > 0)) take(2, next);
    else if (isQuoted) take(2, unescaped(`\\${next}`, '"'));
    else take(1);
  };

  function* takeReference(): Generator<string, void, string> {
    const start = at;
    const isBraced = written[start + 1] === "{";
    NAME.lastIndex = start + (isBraced ? 2 : 1);
    const name = NAME.exec(written)?.[0];
    if (!name) return isBraced ? refuse(FORMS, start) : take(1);
    const end = NAME.lastIndex;
    const hasFallback = isBraced && written.startsWith(":-", end);
    if (isBraced && !hasFallback && written[end] !== "}") refuse(FORMS, start);
    const value = counts ? yield name : "";
    add(value);
    at = end + (hasFallback ? 2 : isBraced ? 1 : 0);
    if (!hasFallback) return;
    if (open.push({ start, counts }) > MAX_DEPTH) refuse(TOO_DEEP, start);
    counts &&= value === "";
  }

  while (at < written.length) {
    SIGN.lastIndex = at;
    take((SIGN.exec(written)?.index ?? written.length) - at);
    const sign = written[at];
    const fallback = open.at(-1);
    if (sign === "\\") takeEscape();
    else if (sign === "$") yield* takeReference();
    else if (sign === "}" && fallback) {
      take(1, "");
      counts = fallback.counts;
      open.pop();
    } else if (sign && fallback && !isQuoted) refuse(QUOTE_INSIDE, at);
    else take(1);
  }
  if (open[0]) refuse("a ${ is not closed by }", open[0].start);
  return text.toString();
}

import type { DocumentEntry, DocumentValue, Refuse } from "@bunting/config";

const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", '"': '"', "\\": "\\", $: "$", "\n": "" };

/** The index of the quote that closes the one at `start`, or -1. */
function closingQuote(text: string, start: number): number {
  const quote = text[start];
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === quote) return at;
    if (text[at] === "\\" && quote === '"') at++;
  }
  return -1;
}

/** An unknown escape keeps its backslash, as in a shell. `replace` would hold every match in memory at once. */
function unescaped(text: string): string {
  const pieces: string[] = [];
  let from = 0;
  for (let at = text.indexOf("\\"); at >= 0; at = text.indexOf("\\", from)) {
    pieces.push(text.slice(from, at) + (ESCAPES[text.charAt(at + 1)] ?? text.slice(at, at + 2)));
    from = at + 2;
  }
  return pieces.join("") + text.slice(from);
}

export function parseDotenv(text: string, refuse: Refuse): DocumentValue {
  const entries: DocumentEntry[] = [];
  let at = 0;
  const take = (pattern: RegExp): string => {
    pattern.lastIndex = at;
    const taken = pattern.exec(text)?.[0] ?? "";
    at += taken.length;
    return taken;
  };
  const blanks = () => take(/[^\S\n]*/y);
  const restOfLine = () => take(/[^\n]*/y);

  const quoted = (): string => {
    const start = at;
    const end = closingQuote(text, start);
    if (end < 0) refuse("a quote is not closed", start);
    at = end + 1;
    // The opening line is named, since a quote that was left open ends wherever the next one happens to be.
    if (/^[^#]/.test(restOfLine().trim())) refuse("expected the end of the line after the closing quote", start);
    const inner = text.slice(start + 1, end);
    return text[start] === '"' ? unescaped(inner) : inner;
  };
  const value = (): string => {
    const gap = blanks();
    if (/["'`]/.test(text.charAt(at))) return quoted();
    return ((gap + restOfLine()).split(/\s#/, 1)[0] as string).trim();
  };

  for (take(/\s*/y); at < text.length; take(/\s*/y)) {
    if (text[at] === "#") {
      restOfLine();
      continue;
    }
    take(/export[ \t]+(?=[\w.-])/y);
    const offset = at;
    const key = take(/[\w.-]*/y);
    blanks();
    if (!key || text[at] !== "=") refuse("expected NAME=value, or a comment that starts with #", offset);
    at++;
    entries.push({ key, offset, value: value() });
  }
  return { entries };
}

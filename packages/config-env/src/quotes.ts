const ESCAPES: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  '"': { n: "\n", r: "\r", t: "\t", '"': '"', "\\": "\\", $: "$", "\n": "" },
  "'": { "'": "'" },
};

/** Pieces are joined once there are this many, since each takes far more memory than its text. */
const MOST_PIECES = 4096;

/** The index of the quote that closes the one at `start`, or -1. */
export function closingQuote(text: string, start: number, escapes: boolean): number {
  const quote = text[start];
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === quote) return at;
    if (escapes && text[at] === "\\") at++;
  }
  return -1;
}

/** An unknown escape keeps its backslash, as in a shell. `replace` would hold every match in memory at once. */
export function unescaped(text: string, quote: string): string {
  const pieces: string[] = [];
  let joined = "";
  let from = 0;
  for (let at = text.indexOf("\\"); at >= 0; at = text.indexOf("\\", from)) {
    pieces.push(text.slice(from, at), ESCAPES[quote]?.[text.charAt(at + 1)] ?? text.slice(at, at + 2));
    if (pieces.length >= MOST_PIECES) joined += pieces.splice(0).join("");
    from = at + 2;
  }
  return joined + pieces.join("") + text.slice(from);
}

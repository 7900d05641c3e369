// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters to find
const UNSAFE = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

// biome-ignore lint/suspicious/noControlCharactersInRegex: it is how a colour code starts
const COLOR = /(\x1b\[[\d;]*m)/;

function spelledOut(text: string): string {
  return text.replaceAll("\r\n", "\n").replace(UNSAFE, (character) => {
    const hex = character.charCodeAt(0).toString(16);
    return hex.length > 2 ? `\\u${hex}` : `\\x${hex.padStart(2, "0")}`;
  });
}

/** Drops colour codes, and spells out the other control characters that a terminal would obey. Tabs and line breaks stay. */
export function printable(text: string): string {
  return text
    .split(COLOR)
    .map((piece, index) => (index % 2 ? "" : spelledOut(piece)))
    .join("");
}

/** As `printable`, but an author's colours stay, and end where the text does. */
export function printableInColor(text: string): string {
  const pieces = text.split(COLOR).map((piece, index) => (index % 2 ? piece : spelledOut(piece)));
  return pieces.length > 1 ? `${pieces.join("").trimEnd()}\x1b[0m` : pieces.join("");
}

/** As `printable`, for a name or a heading: each run of white space with a tab or a line break becomes one space. */
export function printableLine(text: string): string {
  return printable(text).replace(/ *[\t\n][\t\n ]*/g, " ");
}

/** As `printable`, for a user's value or a file's name, of which nothing may be lost: a line break becomes `\n`. */
export function printableValue(text: string): string {
  return spelledOut(text.replaceAll("\r", "\\r").replaceAll("\n", "\\n").replaceAll("\t", "\\t"));
}

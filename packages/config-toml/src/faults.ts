import { MAX_DEPTH } from "@bunting/config";

export const TOO_DEEP: string = `it is nested deeper than the limit of ${MAX_DEPTH} levels`;
const NEEDS_QUOTES = "text needs quotes";
const COMMENT = "a comment starts with #";

/** The line of a fault, cut in two where the library stopped. */
interface Place {
  readonly before: string;
  readonly after: string;
}

function keyFault({ before, after }: Place): string {
  const isHeader = /^\s*\[/.test(before);
  if (!before.trim() && /^(;|\/[/*])/.test(after)) return COMMENT;
  if (after[0] === ":" && !isHeader) return 'use "=" between a key and its value, not ":"';
  if (isHeader && !after.includes("]")) return 'expected "]" after the name of the table';
  if (!isHeader && !after.includes("=")) return 'expected "key = value"';
  return 'a key needs quotes unless it has only the letters A to Z, digits, "-" and "_"';
}

function valueFault({ after }: Place): string {
  if (/^(true|false)\b/i.test(after)) return `true and false are written in lower case, and ${NEEDS_QUOTES}`;
  if (/^(null|nil|none)\b/i.test(after)) return `TOML has no null, so leave the key out; ${NEEDS_QUOTES}`;
  return /^(#|$)/.test(after) ? "expected a value on the line of its key" : `expected a value; ${NEEDS_QUOTES}`;
}

/** The library takes the start of a word for a value where it can, as `inf` of `info`, and then stops at the rest. */
function surplusFault({ before, after }: Place, expected: string): string {
  if (/^(;|\/[/*])/.test(after)) return `${expected}; ${COMMENT}`;
  const followsWord = /\w/.test(before.trimEnd().slice(-1));
  return followsWord && /^[^,\]}]/.test(after) ? `${expected}; ${NEEDS_QUOTES}` : expected;
}

/** The library's reasons by how they start, each with the cause in a user's terms. */
const CAUSES: readonly (readonly [RegExp, string | ((place: Place) => string)])[] = [
  [/^document contains excessively nested/, TOO_DEEP],
  [/^illegal character in key/, keyFault],
  [/^incomplete key-value/, ({ before, after }) => keyFault({ before: before + after, after: "" })],
  [/^invalid value/, valueFault],
  [/^illegal leading zero/, `a number cannot start with 0; ${NEEDS_QUOTES}`],
  [/^(illegal character in numeric|illegal underscore|unfinished numeric)/, `that is no number; ${NEEDS_QUOTES}`],
  [/^invalid date/, `that is no date or time such as 2030-01-31 or 09:30:00; ${NEEDS_QUOTES}`],
  [/^each key-value declaration/, (place) => surplusFault(place, "expected the end of the line")],
  [/^expected comma/, (place) => surplusFault(place, 'expected "," or a closing bracket')],
  [/^unfinished (array|table)/, "a bracket is not closed"],
  [/^unfinished string/, "a string's quote is not closed"],
  [
    /^control characters are not allowed in strings/,
    ({ after }) =>
      after ? "a control character in a string must be escaped" : "a string's quote is not closed on its line",
  ],
  [
    /^(unrecognised escape|invalid non-hex character)/,
    String.raw`an unknown escape in a string; write a backslash as \\, or use single quotes`,
  ],
];

/** Words the reason that the library gave for stopping at an offset. It never quotes the text. */
export function causeOf(reason: string, text: string, offset: number): string {
  const cause = CAUSES.find(([pattern]) => pattern.test(reason))?.[1] ?? reason;
  if (typeof cause === "string") return cause;
  const before = text.slice(0, offset);
  const after = text.slice(offset).split("\n", 1)[0] as string;
  return cause({ before: before.slice(before.lastIndexOf("\n") + 1), after });
}

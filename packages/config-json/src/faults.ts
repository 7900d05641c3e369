const EXPECTED = {
  key: "expected a key in double quotes",
  value: "expected a value",
  ":": 'expected ":" after the key',
  ",": 'expected "," or a closing bracket',
  "}": 'expected "}"',
  "]": 'expected "]"',
  end: "expected the end of the file",
};

/** What people write where a value belongs, by how it starts. The first that fits is the cause. */
const VALUES: readonly (readonly [RegExp, string])[] = [
  [/^(true|false|null)\b(?![-.])/i, "that is no JSON value; true, false and null are written in lower case"],
  [/^(none|nil|undefined)\b(?![-.])/i, "that is no JSON value; write null, or put text in double quotes"],
  [/^[-+]?(nan|inf|infinity)\b(?![-.])/i, "that is no JSON value; write a finite number, or put text in double quotes"],
  [/^[-+.]*\d/, "that is no JSON number; write one such as 12, -0.5 or 1e3, or put text in double quotes"],
  [/^[^{}[\]:,]/, "that is no JSON value; text needs double quotes"],
];

/** Why the text at an offset is not what the reader expected. It never quotes the text. */
export function unexpected(expected: keyof typeof EXPECTED, text: string, offset: number): string {
  const ahead = text.slice(offset, offset + 16);
  if (ahead[0] === "#") return "a comment starts with //, not #";
  if (ahead[0] === "'") return "keys and strings need double quotes, not single ones";
  if (expected === ":" && ahead[0] === "=") return 'use ":" between a key and its value, not "="';
  if (expected === "key" && /^[^{}[\]:,]/.test(ahead)) return "unexpected text; keys and strings need double quotes";
  if (expected === "," && text[offset - 1] === '"' && /^\w/.test(ahead)) {
    return String.raw`${EXPECTED[","]}; a quote inside a string is written \"`;
  }
  return (expected === "value" && VALUES.find(([pattern]) => pattern.test(ahead))?.[1]) || EXPECTED[expected];
}

/** What is wrong with the faulty string that opens at `start`. */
export function stringFault(text: string, start: number): string {
  for (let at = start + 1; at < text.length && !"\n\r".includes(text.charAt(at)); at++) {
    if (text.charAt(at) < " ") return "a control character in a string must be escaped";
    if (text[at] !== "\\") continue;
    const escaped = text.slice(++at, at + 5);
    if (/^u(?![\da-fA-F]{4})/.test(escaped))
      return String.raw`expected four hex digits after \u; write a backslash as \\`;
    if (/^[^"\\/bfnrtu]/.test(escaped)) return String.raw`an unknown escape in a string; write a backslash as \\`;
  }
  return "a string's quote is not closed on its line";
}

import { type DocumentEntry, type DocumentValue, MAX_DEPTH, type Refuse } from "@bunting/config";
import { printParseErrorCode, visit } from "jsonc-parser";

const FAULTS: Readonly<Record<string, string>> = {
  InvalidSymbol: "unexpected text; keys and strings need double quotes",
  InvalidNumberFormat: "a malformed number",
  PropertyNameExpected: "expected a key in double quotes",
  ValueExpected: "expected a value",
  ColonExpected: 'expected ":" after the key',
  CommaExpected: 'expected "," or a closing bracket',
  CloseBraceExpected: 'expected "}"',
  CloseBracketExpected: 'expected "]"',
  EndOfFileExpected: "expected the end of the file",
  UnexpectedEndOfComment: "a comment is not closed",
  UnexpectedEndOfString: "a string is not closed on its line",
  UnexpectedEndOfNumber: "a number is cut short",
  InvalidUnicode: String.raw`expected four hex digits after \u`,
  InvalidEscapeCharacter: String.raw`an unknown escape in a string; write a backslash as \\`,
  InvalidCharacter: "a control character in a string must be escaped",
};

export function parseJson(text: string, refuse: Refuse): DocumentValue {
  const top: DocumentValue[] = [];
  const open: (DocumentValue[] | { entries: DocumentEntry[] })[] = [top];
  let property = { key: "", offset: 0 };
  const add = (value: DocumentValue) => {
    const holder = open.at(-1) ?? top;
    if (Array.isArray(holder)) holder.push(value);
    else holder.entries.push({ key: property.key, offset: property.offset, value });
  };
  const begin = (holder: (typeof open)[number], offset: number) => {
    add(holder);
    // The library recurses, so it is stopped before it runs out of stack.
    if (open.push(holder) > MAX_DEPTH + 1) refuse(`it is nested deeper than the limit of ${MAX_DEPTH} levels`, offset);
  };
  const end = () => void open.pop();
  visit(
    text,
    {
      onObjectBegin: (offset) => begin({ entries: [] }, offset),
      onArrayBegin: (offset) => begin([], offset),
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty: (key, offset) => {
        property = { key, offset };
      },
      onLiteralValue: (value, offset, length) =>
        add(typeof value === "string" || value === null ? value : text.slice(offset, offset + length)),
      onError: (code, offset) => refuse(FAULTS[printParseErrorCode(code)] ?? "a syntax error", offset),
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return top[0] ?? null;
}

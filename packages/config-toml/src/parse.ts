import { type DocumentValue, MAX_DEPTH, type Refuse } from "@bunting/config";
import { parse, TomlError } from "smol-toml";
import { locate } from "./locate.js";
import { overlongKey } from "./scanner.js";

const TOO_DEEP = `it is nested deeper than the limit of ${MAX_DEPTH} levels`;

const REWORDED: Readonly<Record<string, string>> = {
  "document contains excessively nested structures. aborting.": TOO_DEEP,
  "invalid value": "expected a value; text needs quotes",
  "unrecognised escape sequence": String.raw`an unknown escape in a string; write a backslash as \\, or use single quotes`,
};

function offsetOf(text: string, { line, column }: TomlError): number {
  let start = 0;
  for (let passed = 1; passed < line; passed++) start = text.indexOf("\n", start) + 1;
  return start + column - 1;
}

/** The library decides what is valid. It keeps neither positions nor a number's text, so `locate` reads those. */
export function parseToml(text: string, refuse: Refuse): DocumentValue {
  // The library limits brackets, but would make a table for every name of a dotted key.
  const overlong = overlongKey(text, MAX_DEPTH);
  if (overlong !== undefined) refuse(TOO_DEEP, overlong);
  try {
    parse(text, { integersAsBigInt: "asNeeded", maxDepth: MAX_DEPTH });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    // The lines after the first quote the file.
    const reason = (error.message.split("\n", 1)[0] as string).replace("Invalid TOML document: ", "");
    const offset = offsetOf(text, error);
    if (reason.includes("redefine")) return locate(text, offset);
    refuse(REWORDED[reason] ?? reason, offset);
  }
  return locate(text);
}

import { type DocumentValue, heapGuard, MAX_DEPTH, type Refuse } from "@bunting/config";
import { parse, TomlError } from "smol-toml";
import { causeOf, TOO_DEEP } from "./faults.js";
import { locate } from "./locate.js";
import { survey } from "./survey.js";

function offsetOf(text: string, { line, column }: TomlError): number {
  let start = 0;
  for (let passed = 1; passed < line; passed++) start = text.indexOf("\n", start) + 1;
  return start + column - 1;
}

/** The library decides what is valid. It keeps neither positions nor a number's text, so `locate` reads those. */
export function parseToml(text: string, refuse: Refuse): DocumentValue {
  // The library limits brackets, but would make a table for every name of a dotted key.
  const { overlong, bytes } = survey(text, MAX_DEPTH);
  if (overlong !== undefined) refuse(TOO_DEEP, overlong);
  heapGuard()(bytes);
  try {
    parse(text, { integersAsBigInt: "asNeeded", maxDepth: MAX_DEPTH });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    // The lines after the first quote the file.
    const reason = (error.message.split("\n", 1)[0] as string).replace("Invalid TOML document: ", "");
    const offset = offsetOf(text, error);
    if (reason.includes("redefine")) return locate(text, offset);
    refuse(causeOf(reason, text, offset), offset);
  }
  return locate(text);
}

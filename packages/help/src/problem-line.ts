import { paint } from "./paint.js";
import { printable } from "./printable.js";
import type { TextStyle } from "./style.js";

const OFFENDING =
  /(?<=\b(?:(?:invalid|default) value|unknown [a-z]+|unexpected arguments?) )(?:"(?:\\"|[^"\n])*"|-[^\s;]+)/;
const SUGGESTED = /(?<=; did you mean (?:the command )?)(?!the command ).+(?=\?$)/;

/** An error or a warning as Bunting prints it. In colour, what was refused and what is suggested stand out. */
export function problemLine(severity: "error" | "warning", message: string, style: TextStyle): string {
  const marked = printable(message)
    .replace(SUGGESTED, (text) => style.heading(paint(style, "good", text)))
    .replace(OFFENDING, (text) => style.heading(paint(style, "warning", text)));
  return `${style.heading(paint(style, severity, `${severity}:`))} ${marked}`;
}

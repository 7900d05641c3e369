import { type HelpBlock, printableLine } from "@bunting/help";
import type { Sections } from "./sections.js";

// Left bare, most of these are typeset as look-alikes that cannot be pasted into a shell.
const GLYPHS: Readonly<Record<string, string>> = {
  "\\": "\\e",
  "-": "\\-",
  "'": "\\(aq",
  '"': "\\(dq",
  "`": "\\(ga",
  "^": "\\(ha",
  "~": "\\(ti",
  "\t": "    ",
};

function escaped(text: string): string {
  return text.replace(/[-\\'"`^~]|[^ -~]/gu, (character) => {
    const point = character.codePointAt(0) as number;
    const isHalf = point >= 0xd800 && point <= 0xdfff;
    return GLYPHS[character] ?? `\\[u${(isHalf ? 0xfffd : point).toString(16).toUpperCase().padStart(4, "0")}]`;
  });
}

/** A line of text. `\&` stops a leading dot from being a request, and a leading space or no text from being a break. */
const line = (text: string) => escaped(text.trimEnd()).replace(/^(?=[. ]|$)/, "\\&");

const heading = (macro: string, title: string) => `.${macro} "${escaped(title)}"`;
const unfilled = (text: string) => [".nf", ...text.split("\n").map(line), ".fi"];

/** Text with its own line breaks, and `macro` between its paragraphs. */
function filled(text: string, macro: string): string {
  return text
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.split("\n").map(line).join("\n.br\n"))
    .join(`\n${macro}\n`);
}

function content(block: HelpBlock): string[] {
  switch (block.kind) {
    case "table":
      return block.rows.flatMap(({ label, summary }) => [
        ".TP",
        `\\fB${escaped(label)}\\fR`,
        ...(summary ? [filled(summary, ".IP")] : []),
      ]);
    case "examples":
      return block.examples.flatMap(({ command, description }, index) => [
        ...(index > 0 ? [".PP"] : []),
        ...(description ? [filled(description, ".PP"), ".RS 4", ...unfilled(command), ".RE"] : unfilled(command)),
      ]);
    default:
      return block.topic === "text" ? unfilled(block.text) : [filled(block.text, ".PP")];
  }
}

/** The `.TH` line: title, section, date, source and manual. */
export function roffTitle(fields: readonly (string | undefined)[]): string {
  const quoted = fields
    .filter((field) => field !== undefined)
    // mandoc cannot parse a date whose hyphens are escaped.
    .map((field) => `"${/^[\d-]+$/.test(field) ? field : escaped(printableLine(field))}"`);
  return `.TH ${quoted.join(" ")}\n`;
}

export function roffBody(sections: Sections): string {
  const lines = [...sections].flatMap(([title, blocks]) => [
    heading("SH", title),
    ...blocks.flatMap((block, index) => {
      if (block.header) return [heading("SS", block.header), ...content(block)];
      return index > 0 && block.kind !== "table" ? [".PP", ...content(block)] : content(block);
    }),
  ]);
  // With no hyphenation and no justifying, flags and paths stay as they are typed.
  return `.nh\n.ad l\n${lines.join("\n")}\n`;
}

import { type HelpBlock, isCommandLine, printableLine } from "@bunting/help";
import type { Sections } from "./sections.js";
import { typeset } from "./synopsis.js";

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

const inFonts = (text: string) =>
  typeset(text, {
    typed: (part) => `\\fB${escaped(part)}\\fR`,
    placeholder: (part) => `\\fI${escaped(part)}\\fR`,
    sign: escaped,
  });

/** mandoc finds fault with a longer line of source. */
const LONGEST_LINE = 76;

/** A line of text that will be filled, on as many lines of source as it needs. */
function sourceLines(text: string): string[] {
  const lines: string[] = [];
  for (const word of line(text).split(/(?<=\S) (?=\S)/)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < LONGEST_LINE) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word.replace(/^\./, "\\&."));
  }
  // At the end of a line of source, a full stop would be followed by two spaces.
  return lines.map((each, index) => (index < lines.length - 1 && /[.!?]/.test(each.slice(-6)) ? `${each}\\&` : each));
}

/** A paragraph's lines. Commands among them are not filled, so that each stays one line when it is pasted. */
function broken(paragraph: string): string {
  const lines = paragraph.split("\n");
  const isCommand = (index: number) => isCommandLine(lines[index] ?? "");
  return lines
    .flatMap((text, index) => {
      if (!isCommand(index))
        return index > 0 && !isCommand(index - 1) ? [".br", ...sourceLines(text)] : sourceLines(text);
      return [...(isCommand(index - 1) ? [] : [".nf"]), line(text), ...(isCommand(index + 1) ? [] : [".fi"])];
    })
    .join("\n");
}

/** Text with its own line breaks, and `macro` between its paragraphs. */
function filled(text: string, macro: string): string {
  return text
    .split(/\n\s*\n/)
    .map(broken)
    .join(`\n${macro}\n`);
}

function content(block: HelpBlock): string[] {
  switch (block.kind) {
    case "table":
      return block.rows.flatMap(({ label, summary }) => [
        ".TP",
        label.startsWith("-")
          ? inFonts(label)
          : `\\f${block.topic === "configFiles" || block.topic === "arguments" ? "I" : "B"}${escaped(label)}\\fR`,
        ...(summary ? [filled(summary, ".IP")] : []),
      ]);
    case "examples":
      return block.examples.flatMap(({ command, description }, index) => [
        ...(index > 0 ? [".PP"] : []),
        ...(description ? [filled(description, ".PP"), ".RS 4", ...unfilled(command), ".RE"] : unfilled(command)),
      ]);
    default:
      if (block.topic === "usage") {
        const lines = block.text.split("\n").filter((text) => text.trim());
        return [lines.map((text) => inFonts(text.trim()).replace(/^\./, "\\&.")).join("\n.br\n")];
      }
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

import { displayWidth } from "./width.js";

// Chinese and Japanese have no spaces, so a line may end after any of their characters, but not ahead of a closing mark.
const PIECE =
  / *(?:[\u3040-\u30ff\u3400-\u9fff][\u3001\u3002\u300d\uff01\uff09\uff0c\uff1a\uff1b\uff1f]*|[^ \u3040-\u30ff\u3400-\u9fff]+)/g;

// A wrapped list item lines up under its own text.
const LEAD = /^ *(?:(?:[-*\u2022]|\d+[.)]) +)?/;

const UNFINISHED = /:$|^ *\(?["`][^"`]*$/;

// No sentence, list item or row of a table. A pipe, or a redirection to the home folder, tells `Ship x | y` from a sentence.
const COMMAND_LINE =
  /^\s*\$ |^\s+(?=\S)(?!.*\S {2}|.*\w[.:]$)(?:(?![A-Z][a-z ])[A-Za-z.~/$^&']|[^-*\u2022].* (?:\| |> ~))/;

/** Whether a line of prose is a command to paste, which must not be broken: it starts with `$ `, or is indented and no sentence. */
export function isCommandLine(line: string): boolean {
  return COMMAND_LINE.test(line);
}

/** The pieces that a line may break between. `default:` stays with its value, and quoted words together, if they fit in `room`. */
function piecesOf(line: string, room: number): string[] {
  const pieces: string[] = [];
  for (const piece of line.match(PIECE) ?? []) {
    const last = pieces.at(-1);
    if (last && UNFINISHED.test(last) && displayWidth((last + piece).trimStart()) <= room)
      pieces[pieces.length - 1] += piece;
    else pieces.push(piece);
  }
  return pieces;
}

function wrapLine(line: string, width: number, hang: number): string[] {
  if (displayWidth(line) <= width) return [line];
  const indent = " ".repeat((LEAD.exec(line)?.[0].length ?? 0) + hang);
  const lines: string[] = [];
  let current = "";
  let used = 0;
  for (const piece of piecesOf(line, width - indent.length)) {
    const size = displayWidth(piece);
    if (current && used + size > width) {
      lines.push(current);
      current = indent + piece.replace(/^ +/, "");
      used = displayWidth(current);
    } else {
      current += piece;
      used += size;
    }
  }
  return [...lines, current];
}

/**
 * Breaks text into lines of at most `width` cells, keeping its own line breaks and indents.
 * A word that is wider, such as a URL, stays whole on a line of its own.
 * `hang` indents the continuation of each broken line by that much more.
 */
export function wrap(text: string, width: number, hang = 0): string[] {
  return text.split("\n").flatMap((line) => wrapLine(line.replaceAll("\t", "    ").trimEnd(), width, hang));
}

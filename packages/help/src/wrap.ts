import { displayWidth } from "./width.js";

// Chinese and Japanese have no spaces, so a line may end after any of their characters, but not ahead of a closing mark.
const PIECE =
  / *(?:[\u3040-\u30ff\u3400-\u9fff][\u3001\u3002\u300d\uff01\uff09\uff0c\uff1a\uff1b\uff1f]*|[^ \u3040-\u30ff\u3400-\u9fff]+)/g;

function wrapLine(line: string, width: number): string[] {
  if (displayWidth(line) <= width) return [line];
  const indent = " ".repeat(line.length - line.trimStart().length);
  const lines: string[] = [];
  let current = "";
  let used = 0;
  for (const piece of line.match(PIECE) ?? []) {
    const size = displayWidth(piece);
    if (current && used + size > width) {
      lines.push(current);
      current = indent + piece.trimStart();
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
 */
export function wrap(text: string, width: number): string[] {
  return text.split("\n").flatMap((line) => wrapLine(line.replaceAll("\t", "    ").trimEnd(), width));
}

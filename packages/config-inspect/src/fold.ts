import { displayWidth } from "@bunting/help";

/** The places at which a line may end, best first: after a space, after a comma or a slash, anywhere. */
const BREAKS = [/(?<= )/, /(?<=[,/\\])/, /(?=\P{M})/u];

function piecesOf(text: string, width: number, [pattern, ...finer] = BREAKS): string[] {
  if (!pattern || displayWidth(text.trimEnd()) <= width) return [text];
  return text.split(pattern).flatMap((piece) => piecesOf(piece, width, finer));
}

/** Breaks one line into several of at most `width` cells. Unlike `wrap`, it also breaks a long value or path. */
export function fold(text: string, width: number): string[] {
  const lines: string[] = [];
  let used = Infinity;
  for (const piece of piecesOf(text, width)) {
    if (lines.length === 0 || used + displayWidth(piece.trimEnd()) > width) {
      lines.push("");
      used = 0;
    }
    lines[lines.length - 1] += piece;
    used += displayWidth(piece);
  }
  return lines.map((line) => line.trimEnd());
}

import { stringEnd } from "./scanner.js";

/** About the bytes that the library holds for each thing that it reads. It keeps two dictionaries for a table. */
const COST = {
  key: 420,
  table: 640,
  inlineKey: 120,
  bracket: 200,
  item: 20,
  datePart: 60,
  escape: 64,
  character: 3,
  line: 32,
};

export interface Survey {
  /** Where the first key with too many names is. */
  readonly overlong?: number;
  /** About the memory that the library needs for the text. */
  readonly bytes: number;
}

/** Looks over a text that need not be valid, for what the library cannot be stopped from doing once it has begun. */
export function survey(text: string, mostLevels: number): Survey {
  const signs = /["'.,=\n[\]{}:-]|#[^\n]*/g;
  let bytes = text.length * COST.character;
  let [dots, depth, inValue] = [0, 0, false];
  for (let at = text.indexOf("\\"); at >= 0; at = text.indexOf("\\", at + 2)) bytes += COST.escape;
  // To word an error, the library splits the whole text into lines.
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) bytes += COST.line;
  for (let found = signs.exec(text); found; found = signs.exec(text)) {
    switch (found[0]) {
      case '"':
      case "'":
        signs.lastIndex = stringEnd(text, found.index);
        continue;
      case ".":
        if (++dots >= mostLevels) return { overlong: found.index, bytes };
        continue;
      case ":":
      case "-":
        if (inValue) bytes += COST.datePart;
        continue;
      case "=":
        bytes += inValue ? COST.inlineKey + dots * COST.bracket : COST.key + dots * COST.table;
        inValue = true;
        break;
      case "[":
      case "{":
        if (inValue) bytes += COST.bracket;
        // The library stops here too. It does not count a header's brackets.
        if (++depth > mostLevels + 2) return { bytes };
        break;
      case "]":
      case "}":
        depth--;
        if (!inValue && text[found.index - 1] !== "]") bytes += (dots + 1) * COST.table;
        break;
      case ",":
        bytes += COST.item;
        break;
      case "\n":
        inValue &&= depth > 0;
    }
    dots = 0;
  }
  return { bytes };
}

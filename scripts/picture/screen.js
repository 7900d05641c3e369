// Reads coloured output as a terminal would show it.

const COLORS = { 31: "red", 32: "green", 33: "yellow", 34: "blue", 35: "magenta", 36: "cyan", 39: undefined };
const CHANGES = {
  0: { bold: false, dim: false, italic: false, color: undefined },
  1: { bold: true },
  2: { dim: true },
  3: { italic: true },
  22: { bold: false, dim: false },
  23: { italic: false },
};

function changed(look, code) {
  if (code in COLORS) return { ...look, color: COLORS[code] };
  if (code in CHANGES) return { ...look, ...CHANGES[code] };
  throw new Error(`The picture cannot show the colour code ${code}: add it to scripts/picture/screen.js`);
}

const classesOf = ({ color, ...others }) =>
  [color, ...Object.keys(others).filter((name) => others[name])].filter(Boolean);

/** The rows of a screen, each a list of `{ column, text, classes }`. Every character counts as one cell. */
export function screen(output, columns) {
  const rows = [[]];
  let look = CHANGES[0];
  let column = 0;
  // biome-ignore lint/suspicious/noControlCharactersInRegex: it is how a colour code starts
  for (const [character, codes] of output.trimEnd().matchAll(/\x1b\[([\d;]*)m|./gsu)) {
    if (codes !== undefined) {
      look = codes.split(";").map(Number).reduce(changed, look);
      continue;
    }
    if (character === "\n" || column === columns) {
      rows.push([]);
      column = 0;
      if (character === "\n") continue;
    }
    const last = rows.at(-1).at(-1);
    const gap = last?.look === look ? column - last.column - [...last.text].length : Infinity;
    // A wider gap starts a new run, so that columns line up in any font.
    if (character !== " " && gap <= 1) last.text += " ".repeat(gap) + character;
    else if (character !== " ") rows.at(-1).push({ column, text: character, look });
    column += 1;
  }
  return rows.map((runs) => runs.map(({ column, text, look }) => ({ column, text, classes: classesOf(look) })));
}

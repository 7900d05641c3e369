// Beside each file of code is a `.places` file. Its first line lists the sources, as JSON. Each further line is for one
// line of code, and has `column,source,line,column` for each place there, with spaces between.

const tables = new Map<string, { readonly sources: string[]; readonly lines: string[] }>();

function sourceOf(code: string, line: number, column: number): string | undefined {
  let table = tables.get(code);
  if (!table) {
    const lines = process.getBuiltinModule("node:fs").readFileSync(`${code}.places`, "utf8").split("\n");
    table = { sources: JSON.parse(lines[0] ?? ""), lines };
    tables.set(code, table);
  }
  const places = table.lines[line]?.split(" ").map((place) => place.split(",").map(Number)) ?? [];
  const [, source = -1, ...position] = places.findLast(([start = 0]) => start <= column) ?? places[0] ?? [];
  return table.sources[source] && [table.sources[source], ...position].join(":");
}

/** A stack trace with the places in the bundle turned into places in the source. */
export function mapStack(stack: string, codeFolder: string): string {
  const { sep } = process.getBuiltinModule("node:path");
  const [first, ...pieces] = stack.replaceAll(`file://${codeFolder}`, codeFolder).split(codeFolder + sep);
  const mapped = pieces.map((piece) => {
    const [whole, name, line, column] = /^([\w-]+)\.mjs:(\d+):(\d+)/.exec(piece) ?? [];
    const source = whole && sourceOf(`${codeFolder}/${name}`, Number(line), Number(column));
    return source ? source + piece.slice(whole.length) : codeFolder + sep + piece;
  });
  return first + mapped.join("");
}

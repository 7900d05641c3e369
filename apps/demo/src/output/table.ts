import { displayWidth, printableValue } from "@bunting/cli/help";

/** Lines up rows under a header: the first column on the left, the numbers on the right. */
export function table(header: readonly string[], rows: readonly (readonly (string | number)[])[]): string {
  const cells = [header, ...rows].map((row) =>
    row.map((cell) => (typeof cell === "number" ? cell.toLocaleString("en") : printableValue(cell))),
  );
  const widths = header.map((_, column) =>
    cells.reduce((widest, row) => Math.max(widest, displayWidth(row[column] ?? "")), 0),
  );
  const pad = (cell: string, column: number) => {
    const space = " ".repeat((widths[column] ?? 0) - displayWidth(cell));
    return column === 0 ? cell + space : space + cell;
  };
  return cells.map((row) => `${row.map(pad).join("  ")}\n`).join("");
}

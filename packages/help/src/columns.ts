import { displayWidth } from "./width.js";
import { wrap } from "./wrap.js";

/** How `columns` lays out its rows. */
export interface ColumnOptions {
  readonly width: number;
  /** Spaces ahead of each label. 2 unless set. */
  readonly indent?: number | undefined;
  /** Spaces between the widest label and the text. 3 unless set. */
  readonly gap?: number | undefined;
  /** How much further in than its label a text starts when all texts are below their labels. 8 unless set. */
  readonly hang?: number | undefined;
  /** Colours a label once it has been measured. */
  readonly paint?: ((label: string, row: number) => string) | undefined;
}

type Rows = readonly (readonly [label: string, text: string])[];

const NARROWEST_TEXT = 24;
const WIDEST_LABEL = 40;

/** As `columns`, with the lines of each row kept apart. */
export function columnRows(rows: Rows, options: ColumnOptions): string[][] {
  const { width, indent = 2, gap = 3, hang = 8, paint = (label) => label } = options;
  const room = Math.min(WIDEST_LABEL, width - indent - gap - NARROWEST_TEXT);
  const sizes = rows.filter(([, text]) => text).map(([label]) => displayWidth(label));
  const fitting = sizes.filter((size) => size <= room);
  const stacked = fitting.length * 2 < sizes.length;
  const widest = rows.map(([label]) => displayWidth(label)).reduce((a, b) => (b > a && b <= room ? b : a), 0);
  const start = indent + (stacked ? hang : widest + gap);
  const margin = " ".repeat(indent);

  return rows.map(([label, text], row) => {
    const lines = text ? wrap(text, width - start) : [];
    const padding = start - indent - displayWidth(label);
    const head =
      stacked || padding < gap || !text
        ? wrap(label, width - indent, 2).map((line) => margin + paint(line, row))
        : [margin + paint(label, row) + " ".repeat(padding) + lines.shift()];
    return [...head, ...lines.map((line) => line && " ".repeat(start) + line)];
  });
}

/**
 * Lays out rows of a label and a text, with the texts lined up and wrapped.
 * A label too wide for its column has its text below it, and so have all labels where most are too wide.
 */
export function columns(rows: Rows, options: ColumnOptions): string[] {
  return columnRows(rows, options).flat();
}

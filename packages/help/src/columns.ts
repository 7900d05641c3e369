import { displayWidth } from "./width.js";
import { wrap } from "./wrap.js";

/** How `columns` lays out its rows. */
export interface ColumnOptions {
  readonly width: number;
  /** Spaces ahead of each label. 2 unless set. */
  readonly indent?: number;
  /** Spaces between the widest label and the text. 3 unless set. */
  readonly gap?: number;
  /** Colours a label once it has been measured. */
  readonly paint?: (label: string) => string;
}

const NARROWEST_TEXT = 24;
const WIDEST_LABEL = 40;
const STACKED_INDENT = 8;

/**
 * Lays out rows of a label and a text, with the texts lined up and wrapped.
 * A label too wide for its column has its text below it, and so have all labels where most are too wide.
 */
export function columns(rows: readonly (readonly [label: string, text: string])[], options: ColumnOptions): string[] {
  const { width, indent = 2, gap = 3, paint = (label) => label } = options;
  const room = Math.min(WIDEST_LABEL, width - indent - gap - NARROWEST_TEXT);
  const fitting = rows.map(([label]) => displayWidth(label)).filter((size) => size <= room);
  const stacked = fitting.length * 2 < rows.length;
  const start = indent + (stacked ? STACKED_INDENT : fitting.reduce((a, b) => Math.max(a, b), 0) + gap);
  const margin = " ".repeat(indent);

  return rows.flatMap(([label, text]) => {
    const lines = text ? wrap(text, width - start) : [];
    const padding = start - indent - displayWidth(label);
    const head =
      stacked || padding < gap || !text
        ? wrap(label, width - indent).map((line) => margin + paint(line))
        : [margin + paint(label) + " ".repeat(padding) + lines.shift()];
    return [...head, ...lines.map((line) => line && " ".repeat(start) + line)];
  });
}

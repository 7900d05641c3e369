import { summaryLines } from "./facts.js";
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
  /** The width of the column of labels, where several tables share one. */
  readonly labelWidth?: number | undefined;
  /** Colours the facts that end a text. */
  readonly dim?: ((text: string) => string) | undefined;
  /** Colours a label once it has been measured. */
  readonly paint?: ((label: string, row: number) => string) | undefined;
}

type Rows = readonly (readonly [label: string, text: string, facts?: readonly string[] | undefined])[];

const NARROWEST_TEXT = 24;
const WIDEST_LABEL = 40;

/** With less room for labels than this, a table may put all its texts below them although it shares a column. */
const CRAMPED = 20;

const roomFor = ({ width, indent = 2, gap = 3 }: ColumnOptions) =>
  Math.min(WIDEST_LABEL, width - indent - gap - NARROWEST_TEXT);

/** The width of the widest label that leaves room for a text beside it. */
export function widestLabel(labels: readonly string[], options: ColumnOptions, most: number = WIDEST_LABEL): number {
  const room = Math.min(most, roomFor(options));
  return labels.map(displayWidth).reduce((a, b) => (b > a && b <= room ? b : a), 0);
}

/** As `columns`, with the lines of each row kept apart. */
export function columnRows(rows: Rows, options: ColumnOptions): string[][] {
  const { width, indent = 2, gap = 3, hang = 8, labelWidth, paint = (label) => label, dim = (text) => text } = options;
  const room = roomFor(options);
  const sizes = rows.filter(([, text]) => text).map(([label]) => displayWidth(label));
  const fitting = sizes.filter((size) => size <= room);
  const stacked = labelWidth === 0 || (fitting.length * 2 < sizes.length && !(labelWidth && room >= CRAMPED));
  const widest =
    labelWidth ??
    widestLabel(
      rows.map(([label]) => label),
      options,
    );
  const start = indent + (stacked ? hang : widest + gap);
  const margin = " ".repeat(indent);

  return rows.map(([label, text, facts = []], row) => {
    const lines = text ? summaryLines(text, width - start, facts, dim) : [];
    const padding = start - indent - displayWidth(label);
    const head =
      stacked || padding < gap || !text
        ? wrap(label, width - indent, 2).map((line) => margin + paint(line, row))
        : [margin + paint(label, row) + " ".repeat(padding) + lines.shift()];
    return [...head, ...lines.map((line) => line && " ".repeat(start) + line)];
  });
}

/**
 * Lays out rows of a label and a text, with the texts lined up and wrapped. The facts that end a text stay whole.
 * A label too wide for its column has its text below it, and so have all labels where most are too wide.
 */
export function columns(rows: Rows, options: ColumnOptions): string[] {
  return columnRows(rows, options).flat();
}

import type { EditScalar } from "../change.js";
import type { Span } from "./draft.js";

/** Where a value is written. */
export interface Outline extends Span {
  /** `"other"` is one whose own text does not tell its value, such as an alias. */
  readonly kind: "scalar" | "null" | "list" | "table" | "other";
  readonly items: readonly OutlineItem[];
  /** What must come ahead of a new value, where the old one has no text. */
  readonly lead?: string | undefined;
}

/** Where an entry of a table, with its key, or an item of a list is written. */
export interface OutlineItem extends Span {
  /** None in a list, and several for a dotted key. */
  readonly keys: readonly string[];
  readonly value: Outline;
  /** Where the comma after it is. */
  readonly comma?: number | undefined;
}

/** How a format, and the file at hand, write things. `like` is written text whose quotes are to be followed. */
export interface Syntax {
  /** A key with the sign and the space that follow it. It gets several only if `dottedKeys` is set. */
  key(keys: readonly string[], like: string): string;
  scalar(value: EditScalar, like: string): string;
  readonly dottedKeys?: boolean | undefined;
  /** A table in braces has no room for a line break or a comment between its entries. */
  readonly oneLineTables?: boolean | undefined;
  /** The space after a comma. */
  readonly gap: string;
  /** The space inside the braces of a table on one line. */
  readonly padding: string;
  /** One level of indentation. */
  readonly unit: string;
  /** A new list or table takes a line for each member. */
  readonly spreads?: boolean | undefined;
}

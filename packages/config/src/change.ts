/** A value to write that is no list and no table. `{ number: "1.50" }` gives a number's digits, in JSON's syntax. */
export type EditScalar = string | number | bigint | boolean | { readonly number: string };

/** A table to write, with its keys in order. */
export interface EditTable {
  readonly entries: readonly { readonly key: string; readonly value: EditValue }[];
}

/** A value to write. Its numbers are finite, and its text has no lone surrogate. */
export type EditValue = EditScalar | readonly EditValue[] | EditTable;

/** One change to a document. */
export interface ConfigChange {
  /** One or more keys, as `parse` gives them. `["a.b"]` is one key with a dot in it. */
  readonly path: readonly string[];
  /** `undefined` removes the key. */
  readonly value: EditValue | undefined;
}

/** Puts `text` in place of the characters from `start` up to `end`. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

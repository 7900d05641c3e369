import type { Doubt, Env, Found, MaybePromise, RunScope } from "@bunting/core";
import type { ConfigChange, Splice } from "./change.js";

/** A value in a document. A format gives each scalar as the text that was written, and `null` for an absent one. */
export type DocumentValue = string | number | bigint | boolean | Date | null | readonly DocumentValue[] | DocumentTable;

/** Keys with their values, in the order in which they were written. Leave repeated keys in: they are reported. */
export interface DocumentTable {
  readonly entries: readonly DocumentEntry[];
  /** For a format of `variables`: finds one in place of `entries`, in any letter case. It may refuse that one's line. */
  variable?(name: string, env?: Env): DocumentEntry | undefined;
  /** For a format of `variables`: only a flag's own variable names match, in their own letter case. */
  readonly exact?: boolean | undefined;
  /**
   * On the top table, in place of `typed` and `items` on each entry: works them out for the scalar or the list whose
   * key starts at this offset. It is called only for the values that need them.
   */
  detail?(offset: number): DocumentDetail | undefined;
}

/** What the text of a value does not tell. Each member is read only when it is needed, so it may be a getter. */
export interface DocumentDetail {
  /** The value as the format types it, such as `false` for the text `false`. Any value is handed on as it is. */
  readonly typed?: unknown;
  /** For a list: the same about each item, in order. */
  readonly items?: readonly DocumentDetail[] | undefined;
  /** Where an item starts, as an index into the text that was parsed. */
  readonly offset?: number | undefined;
}

/** One key of a table. */
export interface DocumentEntry extends DocumentDetail {
  readonly key: string;
  readonly value: DocumentValue;
  /** Where the key starts, as an index into the text that was parsed. */
  readonly offset?: number | undefined;
  /** The origin's name for this key and those below it, for a store that has no lines. */
  readonly name?: string | undefined;
  /** Keeps this value, and those below it, out of all output. */
  readonly secret?: boolean | undefined;
  /** For a format of `variables`: what the line's author may have meant otherwise. */
  readonly doubts?: readonly Doubt["kind"][] | undefined;
  /** For a format of `variables`: whether text was filled in from a variable that holds a secret, or a part of one. */
  readonly holdsSecret?: Found["holdsSecret"] | undefined;
}

/** Refuses a text. The message must not quote the text, which may hold secrets. */
export type Refuse = (message: string, offset?: number) => never;

/** A file format. It only turns text into a document with positions. */
export interface ConfigFormat {
  /** As errors name it: `"JSON"`. */
  readonly name: string;
  /** With no dot, the usual one first. */
  readonly extensions: readonly string[];
  /** Its keys are environment variables, as in a `.env` file, and are looked up as such. */
  readonly variables?: boolean | undefined;
  /** The text has no byte-order mark, and its lines end in `\n`. An empty document is `null`. */
  parse(text: string, refuse: Refuse): MaybePromise<DocumentValue>;
  /**
   * Makes one change to a text that `parse` accepts, and leaves the rest as it is. The splices point into that text,
   * in order, and do not overlap. A format without it cannot be written.
   */
  edit?(text: string, change: ConfigChange, refuse: Refuse): MaybePromise<readonly Splice[]>;
  /**
   * For a format that is code: runs a regular file, in place of `parse`, which is left to refuse all other text.
   * It gives an object, which is read as `fromMap` reads one. It is not called for Tab.
   */
  load?(file: ConfigModule, scope: RunScope): MaybePromise<object>;
  /** Tells apart formats of one name that read the same text differently. */
  readonly variant?: string | undefined;
}

/** A file that a format loads by its path. */
export interface ConfigModule {
  /** It is absolute. */
  readonly path: string;
  /** What errors and origins call it. */
  readonly name: string;
}

/** A document with what is needed to say where each value came from. */
export interface ConfigDocument {
  readonly name: string;
  readonly root: DocumentTable;
  /** The text that the entries' offsets point into. */
  readonly text?: string | undefined;
  /** Works out the types and items of the entry at an offset. It is the root's own `detail` unless set. */
  readonly detail?: DocumentTable["detail"] | undefined;
  /** The folder that relative paths start from. */
  readonly base?: string | undefined;
  /** Its keys are environment variables. */
  readonly variables?: boolean | undefined;
  /** It cannot have come with a checkout, so it may set a `trustedOnly` flag. */
  readonly trusted?: boolean | undefined;
  /** Where `root` is one table of a larger document: that table's dotted key, which origins then hold. */
  readonly section?: string | undefined;
}

export function isTable(value: DocumentValue): value is DocumentTable {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

import type { Origin } from "./origin.js";

/** A value, or a promise of one. */
export type MaybePromise<T> = T | PromiseLike<T>;

/** Environment variables by name. */
export type Env = Readonly<Record<string, string | undefined>>;

/** What a source holds for a key. Hand over text as it was written: core converts it by the flag's type. */
export type ConfigData =
  | string
  | number
  | bigint
  | boolean
  | Date
  | null
  | readonly ConfigData[]
  | { readonly [key: string]: ConfigData | undefined };

/** The flag that a resolver is asked about. */
export interface ConfigKey {
  /** `"db-host"` */
  readonly name: string;
  /** The flag's groups and its own name: `["db", "host"]`. */
  readonly parts: readonly string[];
  /** The running command's path below the root: `["serve"]`. */
  readonly command: readonly string[];
  /** The flag's environment names. */
  readonly env: readonly string[];
  /** Present when an empty environment variable counts as a value for this flag. */
  readonly allowEmpty?: true;
  /** Present when the name starts with a command's name, so that a table of that name is the command's section. */
  readonly flat?: true;
  /**
   * What another name, in any spelling, means to the running command: a flag that takes a whole table as its data, one
   * that takes a value, or none. It is not enumerable, so hand the key on as it is.
   */
  takes?(name: string): "table" | "value" | undefined;
}

/** A way in which a source's text may not say what its author meant. The flag decides what comes of it. */
export interface Doubt {
  /**
   * - `empty-entry`: a map's entry has no value, and is left out. A warning.
   * - `enclosed`: the variable's line is inside another's quotes. A warning.
   * - `reference`: the value names a variable, which is not expanded. A warning, unless the value is secret.
   * - `backslash`: a Windows path has lost a backslash to an escape. A warning.
   * - `escape`: an escape gave a tab or a line break. An error in a path.
   * - `shared-name`: other programs may use this name too. A bad value is passed over, with a warning.
   */
  readonly kind: "empty-entry" | "enclosed" | "reference" | "backslash" | "escape" | "shared-name";
  /** The entry's key, or the variable's name. */
  readonly name: string;
  /** Where it is, if not at the value's own origin. */
  readonly origin?: Origin;
}

/** A value with its origin. A `null` value is absent. */
export interface Found {
  readonly value: ConfigData;
  readonly origin: Origin;
  /** The same value with its scalars typed as the format types them, so that `false` is not `"false"`. */
  readonly typed?: unknown;
  /** Where a member of the value is, by the keys and indexes that lead to it, or else the nearest one above it. */
  locate?(path: readonly (string | number)[]): Origin | undefined;
  /** The source cannot have come with a checkout, so it may set a `trustedOnly` flag. `false` is final. */
  readonly trusted?: boolean;
  /** Where `trusted` is `false` only because an untrusted line picked the value's profile: that line. */
  readonly pickedBy?: Origin;
  /** Keeps the value out of all output, whatever the flag says. */
  readonly secret?: boolean;
  /** For a value with variables filled in: whether it holds a secret, given which variables are secret flags' own. */
  holdsSecret?(isSecret: (variable: string) => boolean): boolean;
  /** The folder that a relative path in the value starts from. */
  readonly base?: string;
  /** Other values of the same source that this one beat, highest first. */
  readonly overrides?: readonly Found[];
  /** They count only if the value is used, or the run is being explained. */
  readonly doubts?: readonly Doubt[];
}

/** A key that a source holds. */
export interface SourceKey {
  /** The names that lead to a scalar or a list, as written: `["serve", "port"]`. */
  readonly path: readonly string[];
  readonly origin: Origin;
  /** It holds `null` or an empty table, so it may be a section or a group with nothing in it. */
  readonly empty?: boolean;
}

/** A file or an address that a resolver tried. */
export interface Lookup {
  readonly name: string;
  readonly status: "found" | "missing" | "skipped" | "failed";
  /** The dotted key of the one table that was wanted from it. */
  readonly section?: string;
  /** The line of another file that names this one as its base. */
  readonly extendedBy?: Origin;
  /** Present on the one record that is no file or address: what `withProfile` found. */
  readonly profiles?: {
    readonly names: readonly string[];
    /** The profile in use, with where it was named if that is known. */
    readonly picked: { readonly name: string; readonly origin: Origin | undefined } | undefined;
    /** Puts another profile in use for the inspector's later calls. */
    select(name: string): void;
  };
}

/** One object for each run, so a resolver can cache by it. */
export interface RunScope {
  readonly cwd: string;
  readonly env: Env;
  readonly signal: AbortSignal;
  /** Prints a warning on stderr. The same text is printed once. */
  warn(message: string): void;
  /** Present when the run is being explained. Call it for each file or address that is tried. */
  readonly record?: (lookup: Lookup) => void;
  /** Present for Tab, which nobody expects to run anything. A source that is code must then give no values. */
  readonly dataOnly?: true;
}

/** A source of values. Throw a `UsageError` for a fault that the user can mend. */
export interface ConfigResolver {
  (key: ConfigKey, scope: RunScope): MaybePromise<string | Found | undefined>;
  /**
   * Lists the keys that the source holds, so that misspelled ones are caught. A string is a dotted path.
   * It is called on every run, so a broken source is reported even when no flag needs it.
   */
  keys?(scope: RunScope): MaybePromise<readonly (string | SourceKey)[]>;
  /** For a resolver made of others: its members, highest first. Core then asks them, and so can rank their values. */
  layers?(scope: RunScope): MaybePromise<readonly ConfigResolver[]>;
  /** For one of a flag's `sources` that reads a key under another name: that key, which is then not unknown. */
  readonly reads?: readonly string[];
}

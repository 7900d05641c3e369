import type { HelpExample, HelpRenderer, HelpSection } from "@bunting/help";
import type { MaybePromise } from "../base/resolver.js";

/** What a parent's help and the parser need to know of a command. A `lazy` stub holds these. */
export interface CommandSummary {
  /** One line that says what the command does. */
  readonly description?: string | undefined;
  /** Further names for the command. */
  readonly aliases?: readonly string[] | undefined;
  /** The heading to list it under in its parent's help. */
  readonly category?: string | undefined;
  /** Leaves it out of help, completion and suggestions. */
  readonly hidden?: boolean | undefined;
  /** Warns when it is used. A string says what to use instead. */
  readonly deprecated?: boolean | string | undefined;
  /** What running it does: it only reads, it changes something, or it may destroy something. Help and agents are told. */
  readonly effect?: "read" | "write" | "destructive" | undefined;
}

/** Changes the built-in help or version flag. */
export interface BuiltInFlagOptions {
  readonly name?: string | undefined;
  /** `false` leaves it with no short name. */
  readonly short?: string | false | undefined;
  readonly aliases?: readonly string[] | undefined;
  readonly description?: string | undefined;
  /** A variable that acts as the flag when it is true. */
  readonly env?: string | readonly string[] | undefined;
}

/** Changes the built-in version flag. */
export interface VersionFlagOptions extends BuiltInFlagOptions {
  /** Gives the whole output. A line break is added if it ends in none. */
  readonly format?: ((about: { readonly name: string; readonly version: string }) => string) | undefined;
}

/** How a command's words are read. */
export interface ParsingOptions {
  /** `-lang es` is the flag `--lang`, and there are no clusters. Subcommands inherit this. */
  readonly singleDashLong?: boolean | undefined;
  /** Accepts any unique abbreviation of a long flag or a subcommand. Subcommands inherit this. */
  readonly prefixes?: boolean | undefined;
  /** Every word from the first argument on is an argument, `--help` and `--` too. */
  readonly stopAtFirstArg?: boolean | undefined;
  /** Every word is an argument. */
  readonly raw?: boolean | undefined;
  /**
   * Every flag is `greedy` unless it says otherwise, as in yargs: a list also goes on after `--tag=a`, and a cluster of
   * declared flags stays a cluster. Subcommands inherit this, but for standalone ones.
   */
  readonly greedy?: boolean | undefined;
  /** `--outDir` works beside `--out-dir`. Subcommands inherit this. */
  readonly camelCase?: boolean | undefined;
  /** A group is joined by a dot, `--db.host`, and a map also takes `--define.key=value`. Subcommands inherit this. */
  readonly dots?: boolean | undefined;
  /** With `"pass"` an unknown flag is an argument, as typed and in its place. */
  readonly unknownFlags?: "error" | "pass" | undefined;
  /** The word `@path` stands for the words in that file. Subcommands inherit this. */
  readonly argFiles?: boolean | undefined;
}

/** A rule over flags, named by key. A default and a boolean that is `false` do not count as set. */
export type Constraint<Key = string> =
  | { /** At most one may be set. */ readonly exclusive: readonly Key[] }
  | { /** All or none must be set. */ readonly together: readonly Key[] }
  | { /** Exactly one must be set. */ readonly oneOf: readonly Key[] };

/** A rule that applies once the flag `if` is set. */
export type Condition<Key = string, Values = Readonly<Record<string, unknown>>> = { readonly if: Key } & (
  | { /** These must be set too. */ readonly requires: readonly Key[] }
  | { /** These get values, unless the same source or a higher one gives theirs. */ readonly implies: Values }
);

/** The options of a command whose types do not depend on its flags. */
export interface CommandSettings extends CommandSummary {
  /** The program's name. A subcommand is named by its key in `commands`. */
  readonly name?: string | undefined;
  /** Adds `--version`. */
  readonly version?: string | (() => MaybePromise<string>) | undefined;
  /** Paragraphs for the command's own help. */
  readonly longDescription?: string | undefined;
  /** Replaces the generated usage lines. */
  readonly usage?: string | readonly string[] | undefined;
  readonly examples?: readonly (string | HelpExample)[] | undefined;
  readonly authors?: readonly string[] | undefined;
  readonly copyright?: string | undefined;
  /** The author's own data, which hooks find in `command.metadata`. */
  readonly metadata?: Readonly<Record<string, unknown>> | undefined;
  /** The subcommand that runs when none is named. */
  readonly defaultCommand?: string | undefined;
  /** `"APP"` gives `--db-host` the variable `APP_DB_HOST`, here and in subcommands, unless the flag has its own `env`. */
  readonly envPrefix?: string | undefined;
  /** What to do with config keys that no command declares. `"warn"`, the default, warns of near misses. */
  readonly unknownKeys?: "error" | "warn" | "ignore" | undefined;
  readonly parsing?: ParsingOptions | undefined;
  /** A renderer for this command and those below it, or this command's whole help text. */
  readonly help?: HelpRenderer | string | undefined;
  /** The options that the `config` hook gives to `discover`, so that a man page can list the files. It reads none. */
  readonly configFiles?:
    | {
        readonly name?: string | undefined;
        readonly formats: readonly { readonly extensions: readonly string[] }[];
        readonly files?: readonly string[] | undefined;
        readonly packageKey?: string | undefined;
        readonly section?: string | undefined;
        readonly systemDir?: string | undefined;
      }
    | undefined;
  /** Sections to put first of all, and after the examples. */
  readonly helpSections?:
    | { readonly before?: readonly HelpSection[] | undefined; readonly after?: readonly HelpSection[] | undefined }
    | undefined;
  /** Changes `-h, --help` here and in subcommands. `false` removes it, and the `help` command with it. */
  readonly helpFlag?: BuiltInFlagOptions | false | undefined;
  /** Changes `-V, --version`. `false` removes it. */
  readonly versionFlag?: VersionFlagOptions | false | undefined;
}

import type { ConfigResolver, Env, MaybePromise, RunScope } from "../base/resolver.js";

/** A word that Tab can offer. */
export type Candidate = string | { readonly value: string; readonly description?: string | undefined };

/** What a `complete` function sees. Values come from the line so far, the environment and defaults. */
export interface CompletionInput<Flags = Readonly<Record<string, unknown>>, Args = Readonly<Record<string, unknown>>> {
  /** What has been typed of the value. */
  readonly partial: string;
  readonly flags: Flags;
  readonly args: Args;
  readonly cwd: string;
  readonly env: Env;
  /** Aborts when the shell will wait no longer. */
  readonly signal: AbortSignal;
  /**
   * The values as a run would have them, with config, `sources` and default functions. It counts against the time
   * limit, and rejects if a source cannot be read. Tab always supplies it.
   */
  readonly withConfig?: (() => Promise<{ readonly flags: Flags; readonly args: Args }>) | undefined;
}

/** The options of every flag and argument. */
export interface ValueOptions<Value> {
  /** For help. `${default}`, `${enum}` and `${env}` are filled in, and a back-quoted upper-case word is the placeholder. */
  readonly description?: string | undefined;
  /** The word that stands for the value in help. */
  readonly placeholder?: string | undefined;
  /** What help shows in place of the default. */
  readonly defaultText?: string | undefined;
  /** Leaves it out of help, completion and suggestions. */
  readonly hidden?: boolean | undefined;
  /** Keeps the value out of everything that Bunting prints. */
  readonly secret?: boolean | undefined;
  /** Checks a value that a user gave, and returns the problem if there is one. Defaults are not checked. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a check that finds nothing need not return
  readonly validate?: ((value: Value) => MaybePromise<string | undefined | void>) | undefined;
  /**
   * Under `withPrompts`, the question to ask where no source gives a value, even if it is not required.
   * `true` asks by its description, and `false` never asks.
   */
  readonly prompt?: string | boolean | undefined;
  /** Supplies the words that Tab offers for the value. */
  readonly complete?: ((input: CompletionInput) => MaybePromise<readonly Candidate[]>) | undefined;
}

/** The options of every flag. */
export interface FlagOptions<Value, Required, Local> extends ValueOptions<Value> {
  /** A one-character name, typed with one dash. */
  readonly short?: string | undefined;
  /** Its exact long name, with no group's prefix, or `false` for none. Its variable and config key follow its key. */
  readonly long?: string | false | undefined;
  /** Further names. One of a single character is typed with one dash. One that starts with `--` gets no group's prefix. */
  readonly aliases?: readonly string[] | undefined;
  /** The heading to list it under in help. */
  readonly category?: string | undefined;
  /** Warns when it is used. A string says what to use instead. */
  readonly deprecated?: boolean | string | undefined;
  /** Some source must give a value. */
  readonly required?: Required | undefined;
  /** Subcommands do not inherit it. */
  readonly local?: Local | undefined;
  /** Giving it twice on the command line is an error. */
  readonly once?: boolean | undefined;
  /** Its environment variable, or a list in which the first that is set wins. `false` shuts the environment out. */
  readonly env?: string | readonly string[] | false | undefined;
  /** An empty environment variable counts as a value. */
  readonly allowEmpty?: boolean | undefined;
  /** Resolvers for this flag alone, asked in order after the environment and ahead of config. */
  readonly sources?: readonly ConfigResolver[] | undefined;
  /** `false` shuts the command line out. */
  readonly argv?: boolean | undefined;
  /** `false` shuts config files and remote config out. */
  readonly config?: boolean | undefined;
  /** Its dotted key in config, in place of the one from its name, or a list in which the first that is there wins. */
  readonly configKey?: string | readonly string[] | undefined;
  /** A file that may have come with a checkout cannot set it. Use it for a server's address or a program to run. */
  readonly trustedOnly?: boolean | undefined;
}

/** The options of every argument. */
export interface ArgOptions<Value, Required> extends ValueOptions<Value> {
  /** `false` lets it be left out. An argument with a `default` can always be left out. */
  readonly required?: Required | undefined;
  /** The variable that gives it a value where the line has no word for it, or a list in which the first that is set wins. */
  readonly env?: string | readonly string[] | undefined;
  /** `true` lets config give it a value, under its key, where the line and its variable do not. */
  readonly config?: boolean | undefined;
}

/** An option that can be `true` only where `Allowed` is. */
type OnlyIf<Allowed, Why extends string> = (true extends Allowed ? boolean : false | Record<Why, never>) | undefined;

export interface AfterDashesOption<Multiple> {
  /** Gets the words after `--` and no others. The other arguments then get only those ahead of it. */
  readonly afterDashes?: OnlyIf<NoInfer<Multiple>, "afterDashes needs multiple">;
}

export interface MergeOption<Multiple> {
  /** Collects from every source, lowest first. The default counts only where no source has a value. */
  readonly merge?: OnlyIf<NoInfer<Multiple>, "merge needs multiple">;
}

export interface GreedyOption {
  /**
   * Takes words that follow it with no `=`. A list or a map takes all of them up to the next flag, a flag with
   * `implicit` the next one, and a boolean the next if that is `true` or `false`.
   */
  readonly greedy?: boolean | undefined;
}

export interface NegatableOption<Negatable, Multiple> {
  /** Accepts `--no-name`, and a boolean `false` in a file. The value is then `false`. */
  readonly negatable?:
    | (Negatable & OnlyIf<NoInfer<Multiple> extends true ? false : true, "A list cannot be negatable">)
    | undefined;
}

export interface BareNumberOption {
  /** A dash and digits set it, as in `head -3`. */
  readonly bareNumber?: boolean | undefined;
}

export interface SeparatorOptions {
  /** Splits each word, variable or single config value of a list at this text. */
  readonly separator?: string | undefined;
  /** Drops the spaces round each item that `separator` splits off, and empty items. */
  readonly trim?: boolean | undefined;
}

export interface ListOptions<Multiple> extends SeparatorOptions {
  /** Collects every value into a list. */
  readonly multiple?: Multiple | undefined;
}

export interface WordOptions<Implicit> extends GreedyOption {
  /** What the bare flag means. A value then needs `=`, as in `--color=never`, unless the flag is `greedy`. */
  readonly implicit?: Implicit | undefined;
  /** Takes the next word as its value even if that looks like a flag. */
  readonly allowDash?: boolean | undefined;
}

export interface RangeOptions<Bound> {
  /** The smallest value that is accepted. */
  readonly min?: Bound | undefined;
  /** The largest value that is accepted. */
  readonly max?: Bound | undefined;
}

export interface BooleanOptions<Optional = boolean> extends GreedyOption {
  /** With no value from any source it is `undefined`, and not `false`. */
  readonly optional?: Optional | undefined;
  /** Accepts `--no-name`. A `true` default turns this on. */
  readonly negatable?: boolean | undefined;
}

export interface DurationOptions {
  /** What a number with no unit means in a user's text. The value, and a number that you declare, are milliseconds. */
  readonly unit?: "ms" | "s" | "m" | "h" | "d" | "w" | undefined;
}

export interface DataOptions {
  /** Reads the text of the command line or a variable, for the schema. It throws to refuse. JSON is read unless set. */
  readonly parse?: ((text: string) => unknown) | undefined;
}

export interface DateOptions {
  /**
   * A pattern in place of ISO 8601, of `YYYY`, `MM`, `M`, `MMM` or `MMMM` (an English name), `DD`, `D`, `HH`, `H`,
   * `hh` or `h` with `A` (AM or PM), `mm`, `ss`, `SSS` and `Z`.
   */
  readonly format?: string | undefined;
  /** The zone of a date that names none. `"utc"` unless set. */
  readonly zone?: "utc" | "local" | undefined;
}

export interface PathOptions {
  /** The path must exist, or be a file or a folder. `-` is never checked. */
  readonly exists?: boolean | "file" | "directory" | undefined;
  /** Tab offers only folders, as it does for `exists: "directory"`. */
  readonly directoriesOnly?: boolean | undefined;
  /** Tab offers only folders and files with these extensions, such as `["json"]`. Other paths are still accepted. */
  readonly extensions?: readonly string[] | undefined;
}

/** No value has this type. It makes TypeScript keep the `"a"` of `() => "a"`, which it would widen to `string`. */
export type LiteralHint = "" & { readonly "~none": never };

// Two shapes in place of one optional member, from which TypeScript would drop a default's own `undefined`.
export type DefaultOption<Default, Required> =
  | {
      /** The value when no source gives one, or a function that makes it. */
      readonly default: [Required] extends [true]
        ? { "A required value cannot have a default": never }
        : Default | ((scope: RunScope) => MaybePromise<Default | LiteralHint>);
    }
  | { readonly default?: undefined };

/** Any validator that follows [Standard Schema](https://standardschema.dev), as Zod, Valibot and ArkType do. */
export interface StandardSchema<Output> {
  readonly "~standard": {
    readonly validate: (
      value: unknown,
    ) => MaybePromise<
      | { readonly value: Output; readonly issues?: undefined }
      | { readonly issues: readonly { readonly message: string }[] }
    >;
  };
}

/** What `custom` takes: a schema, or a function that throws to refuse the text. */
export type Parser = StandardSchema<unknown> | ((text: string) => unknown);

/** Every option of every builder, with the value's type erased. */
export interface ParameterOptions
  extends FlagOptions<unknown, boolean, boolean>,
    ListOptions<boolean>,
    WordOptions<unknown>,
    RangeOptions<number | bigint>,
    BooleanOptions,
    BareNumberOption,
    AfterDashesOption<true>,
    MergeOption<true>,
    DurationOptions,
    DataOptions,
    DateOptions,
    PathOptions {
  readonly default?: unknown;
  /** For an add-on that gives a flag to another's program: a subcommand's own flag of that name takes its place. */
  readonly overridable?: boolean | undefined;
}

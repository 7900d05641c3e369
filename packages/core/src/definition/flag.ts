import { builders } from "./builders.js";
import type { Anything, Many, ManyDeclared, Parsed, ReachOf, ValueOf } from "./inference.js";
import type {
  BareNumberOption,
  BooleanOptions,
  DataOptions,
  DateOptions,
  DefaultOption,
  DurationOptions,
  FlagOptions,
  ListOptions,
  MergeOption,
  NegatableOption,
  Parser,
  PathOptions,
  RangeOptions,
  SeparatorOptions,
  StandardSchema,
  WordOptions,
} from "./options.js";
import type { Arg, Flag, FlagGroup, FlagSet } from "./parameter.js";

// Each option that changes the value's type has a type parameter of its own. The options object is then an ordinary
// type, so TypeScript itself reports a misspelled option and suggests the right one.

type ItemOptions<Item, Declared, Multiple, Required, Local, Default, Negatable> = FlagOptions<
  Many<Item, Multiple>,
  Required,
  Local
> &
  ListOptions<Multiple> &
  MergeOption<Multiple> &
  WordOptions<Declared> &
  NegatableOption<Negatable, Multiple> &
  DefaultOption<Default, Required>;

/** The value of a flag that has been negated. */
type Off<Negatable> = true extends Negatable ? false : never;

type Declarable<Declared, Multiple, Negatable> = ManyDeclared<Declared, Multiple> | Off<Negatable> | undefined;

/** Builds a flag that takes a word. `Declared` is how an author may write one of its values. */
type ItemBuilder<Item, Extra = unknown, Declared = Item> = <
  Multiple extends boolean = false,
  Required extends boolean = false,
  Local extends boolean = false,
  Default extends Declarable<Declared, Multiple, Negatable> = never,
  Negatable extends boolean = false,
>(
  options?: ItemOptions<Item, Declared, Multiple, Required, Local, Default, Negatable> & Extra,
) => Flag<ValueOf<Item, Multiple, Required, NoInfer<Default>> | Off<NoInfer<Negatable>>, ReachOf<Local, Required>>;

/** Builds a flag that has a value even when nothing sets it. */
type TotalBuilder<Value, Extra> = <Required extends boolean = false, Local extends boolean = false>(
  options?: FlagOptions<Value, Required, Local> & Extra & DefaultOption<Readonly<Value> | undefined, Required>,
) => Flag<Value, ReachOf<Local, Required>>;

/** Any value but `undefined`, which an argument that may be left out has. */
type Present = NonNullable<unknown> | null;

type TupleOf<Places> = { -readonly [At in keyof Places]: Places[At] extends Arg<infer Value> ? Value : never };

interface FlagBuilders {
  /** Any text, unchanged. */
  readonly string: ItemBuilder<string>;
  /** A whole number below 2^53: decimal, or with `0x`, `0o` or `0b`. `_` may stand between digits. */
  readonly int: ItemBuilder<number, RangeOptions<number> & BareNumberOption>;
  /** A whole number of any size. */
  readonly bigint: ItemBuilder<bigint, RangeOptions<bigint | number>>;
  /** A finite number, with a fraction or an exponent if need be. */
  readonly number: ItemBuilder<number, RangeOptions<number>>;
  /** A switch. It is `false` unless set, and takes the next word only if it is `greedy`. */
  readonly boolean: <Required extends boolean = false, Local extends boolean = false, Optional extends boolean = false>(
    options?: FlagOptions<boolean, Required, Local> &
      BooleanOptions<Optional> &
      DefaultOption<boolean | undefined, Required>,
  ) => Flag<boolean | (true extends NoInfer<Optional> ? undefined : never), ReachOf<Local, Required>>;
  /** The number of times that it is given, as in `-vvv`. */
  readonly count: TotalBuilder<number, RangeOptions<number>>;
  /** A length of time such as `500ms` or `1h30m`, in milliseconds. */
  readonly duration: ItemBuilder<number, RangeOptions<number> & DurationOptions, number | string>;
  /** A date in ISO 8601 or in a `format`. */
  readonly date: ItemBuilder<Date, DateOptions, Date | string>;
  /** An absolute URL. */
  readonly url: ItemBuilder<URL, unknown, URL | string>;
  /** A path, with `~` expanded. A relative path in a config file starts from that file's folder. */
  readonly path: ItemBuilder<string, PathOptions>;
  /** Repeated `key=value` words, or a table in a config file. */
  readonly map: TotalBuilder<
    Record<string, string>,
    SeparatorOptions & MergeOption<true> & Pick<WordOptions<never>, "allowDash" | "greedy">
  >;
  /** One of the given words. */
  choice<
    const Choices extends readonly string[],
    Multiple extends boolean = false,
    Required extends boolean = false,
    Local extends boolean = false,
    const Default extends Declarable<Choices[number], Multiple, Negatable> = never,
    Negatable extends boolean = false,
  >(
    choices: Choices,
    options?: ItemOptions<Choices[number], Choices[number], Multiple, Required, Local, Default, Negatable>,
  ): Flag<
    ValueOf<Choices[number], Multiple, Required, NoInfer<Default>> | Off<NoInfer<Negatable>>,
    ReachOf<Local, Required>
  >;
  /** Whatever a function or a Standard Schema makes of the text. The function may be async, and throws to refuse. */
  custom<
    P extends Parser,
    Multiple extends boolean = false,
    Required extends boolean = false,
    Local extends boolean = false,
    Default extends Declarable<Parsed<P>, Multiple, Negatable> = never,
    Negatable extends boolean = false,
  >(
    parser: P,
    options?: ItemOptions<Parsed<P>, Parsed<P>, Multiple, Required, Local, Default, Negatable>,
  ): Flag<ValueOf<Parsed<P>, Multiple, Required, NoInfer<Default>> | Off<NoInfer<Negatable>>, ReachOf<Local, Required>>;
  /**
   * One word for each place, as in `--point 1 2`. A file gives a list, and a variable is split at `separator`.
   *
   * @example
   * flag.tuple([arg.string(), arg.int()]) // [string, number]
   */
  tuple<
    const Places extends readonly [Arg<Present>, ...Arg<Present>[]],
    Multiple extends boolean = false,
    Required extends boolean = false,
    Local extends boolean = false,
    Default extends ManyDeclared<Readonly<TupleOf<Places>>, Multiple> | undefined = never,
  >(
    places: Places,
    options?: FlagOptions<Many<TupleOf<Places>, Multiple>, Required, Local> &
      ListOptions<Multiple> &
      MergeOption<Multiple> &
      Pick<WordOptions<never>, "allowDash"> &
      DefaultOption<Default, Required>,
  ): Flag<ValueOf<TupleOf<Places>, Multiple, Required, NoInfer<Default>>, ReachOf<Local, Required>>;
  /**
   * A structured value, which a Standard Schema checks. A file gives it as data, and the command line as JSON.
   *
   * @example
   * flag.data(z.array(z.object({ pattern: z.string(), zone: z.string() })), { default: [] })
   */
  data<
    Value extends Anything,
    Required extends boolean = false,
    Local extends boolean = false,
    Default extends Value | undefined = never,
  >(
    schema: StandardSchema<Value>,
    options?: FlagOptions<NoInfer<Value>, Required, Local> & DataOptions & DefaultOption<Default, Required>,
  ): Flag<ValueOf<Value, false, Required, NoInfer<Default>>, ReachOf<Local, Required>>;
  /** Prefixes its members: `db: flag.group({ host })` is `--db-host`, and `flags.db.host`. Groups nest. */
  group<Members extends FlagSet>(members: Members): FlagGroup<Members>;
}

/** Declares flags. The key `dryRun` in a command's `flags` is typed as `--dry-run`. */
export const flag: FlagBuilders = builders as unknown as FlagBuilders;

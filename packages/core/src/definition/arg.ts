import { builders } from "./builders.js";
import type { Many, ManyDeclared, Parsed, ValueOf } from "./inference.js";
import type {
  AfterDashesOption,
  ArgOptions,
  DateOptions,
  DefaultOption,
  DurationOptions,
  ListOptions,
  Parser,
  PathOptions,
  RangeOptions,
  SeparatorOptions,
} from "./options.js";
import type { Arg } from "./parameter.js";

type ItemOptions<Item, Multiple, Required, Default> = ArgOptions<Many<Item, Multiple>, Required> &
  ListOptions<Multiple> &
  AfterDashesOption<Multiple> &
  DefaultOption<Default, Required>;

/** With neither `required` nor `default`, an argument is required. */
type ArgOf<Item, Multiple, Required, Default> = ValueOf<
  Item,
  Multiple,
  false extends Required ? false : [Exclude<Default, undefined>] extends [never] ? true : false,
  Default
>;

type ItemBuilder<Item, Extra = unknown, Declared = Item> = <
  Multiple extends boolean = false,
  Required extends boolean | undefined = undefined,
  Default extends ManyDeclared<Declared, Multiple> | undefined = never,
>(
  options?: ItemOptions<Item, Multiple, Required, Default> & Extra,
) => Arg<ArgOf<Item, Multiple, Required, NoInfer<Default>>>;

interface ArgBuilders {
  /** Any text, unchanged. */
  readonly string: ItemBuilder<string>;
  /** A whole number below 2^53: decimal, or with `0x`, `0o` or `0b`. `_` may stand between digits. */
  readonly int: ItemBuilder<number, RangeOptions<number>>;
  /** A whole number of any size. */
  readonly bigint: ItemBuilder<bigint, RangeOptions<bigint | number>>;
  /** A finite number, with a fraction or an exponent if need be. */
  readonly number: ItemBuilder<number, RangeOptions<number>>;
  /** `true`, `false`, `yes`, `no`, `on`, `off`, `1` or `0`. */
  readonly boolean: ItemBuilder<boolean>;
  /** A length of time such as `500ms` or `1h30m`, in milliseconds. */
  readonly duration: ItemBuilder<number, RangeOptions<number> & DurationOptions, number | string>;
  /** A date in ISO 8601 or in a `format`. */
  readonly date: ItemBuilder<Date, DateOptions, Date | string>;
  /** An absolute URL. */
  readonly url: ItemBuilder<URL, unknown, URL | string>;
  /** A path, with `~` expanded. */
  readonly path: ItemBuilder<string, PathOptions>;
  /** Any number of `key=value` words. */
  map<Required extends boolean | undefined = undefined>(
    options?: ArgOptions<Record<string, string>, Required> &
      SeparatorOptions &
      AfterDashesOption<true> &
      DefaultOption<Readonly<Record<string, string>> | undefined, Required>,
  ): Arg<Record<string, string>>;
  /** One of the given words. */
  choice<
    const Choices extends readonly string[],
    Multiple extends boolean = false,
    Required extends boolean | undefined = undefined,
    const Default extends ManyDeclared<Choices[number], Multiple> | undefined = never,
  >(
    choices: Choices,
    options?: ItemOptions<Choices[number], Multiple, Required, Default>,
  ): Arg<ArgOf<Choices[number], Multiple, Required, NoInfer<Default>>>;
  /** Whatever a function or a Standard Schema makes of the text. The function may be async, and throws to refuse. */
  custom<
    P extends Parser,
    Multiple extends boolean = false,
    Required extends boolean | undefined = undefined,
    Default extends ManyDeclared<Parsed<P>, Multiple> | undefined = never,
  >(
    parser: P,
    options?: ItemOptions<Parsed<P>, Multiple, Required, Default>,
  ): Arg<ArgOf<Parsed<P>, Multiple, Required, NoInfer<Default>>>;
}

/** Declares arguments. One is required unless it has a `default` or `required: false`. */
export const arg: ArgBuilders = builders as unknown as ArgBuilders;

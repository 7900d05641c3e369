import type { Origin } from "../base/origin.js";
import type { LiteralHint, StandardSchema } from "./options.js";
import type { Arg, Flag, FlagGroup, Reach } from "./parameter.js";

// The `& {}` after each mapped type makes an editor show the members in place of the alias.

/** No flags, arguments or context. The detour through a tuple keeps this name out of hovers and declarations. */
// biome-ignore lint/complexity/noBannedTypes: it must vanish from intersections and refuse every key
export type Empty = [{}][0];

export type Many<Item, Multiple> = Multiple extends true ? Item[] : Item;
export type ManyDeclared<Item, Multiple> = Multiple extends true ? readonly Item[] : Item;

type Fallback<Default> = [Default] extends [never] ? undefined : undefined extends Default ? undefined : never;

/** The type of a value, given the options that decide whether it is a list and whether it can be missing. */
export type ValueOf<Item, Multiple, Required, Default> = Multiple extends true
  ? Item[]
  : Item | ([Required] extends [true] ? never : Fallback<Default>);

export type ReachOf<Local, Required> = true extends Local
  ? true extends Required
    ? "required-local"
    : "local"
  : "inherited";

export type Parsed<P> =
  P extends StandardSchema<unknown>
    ? Extract<Awaited<ReturnType<P["~standard"]["validate"]>>, { value: unknown; issues?: undefined }>["value"]
    : P extends (text: string) => infer Result
      ? Awaited<Result>
      : never;

type ValueIn<F> = F extends Flag<infer Value, Reach> ? Value : never;

/** The values of a set of flags. `Unsure` names the flags that may be missing even though they are required. */
export type FlagValues<Flags, Unsure extends Reach = never> = {
  -readonly [Key in keyof Flags]: Flags[Key] extends { members: infer Members }
    ? FlagValues<Members, Unsure>
    : ValueIn<Flags[Key]> | (Flags[Key] extends Flag<unknown, Unsure> ? undefined : never);
} & {};

/** The values of a set of flags while any of them may still be missing. */
export type PartialFlagValues<Flags> = {
  -readonly [Key in keyof Flags]: Flags[Key] extends { members: infer Members }
    ? PartialFlagValues<Members>
    : ValueIn<Flags[Key]> | undefined;
} & {};

export type FlagOrigins<Flags> = {
  -readonly [Key in keyof Flags]: Flags[Key] extends { members: infer Members }
    ? FlagOrigins<Members>
    : Origin | undefined;
} & {};

export type ArgValues<Args, Missing = never> = {
  -readonly [Key in keyof Args]: Args[Key] extends Arg<infer Value> ? Value | Missing : never;
} & {};

/** The dotted key of each flag. */
export type FlagKey<Flags> = {
  [Key in keyof Flags & string]: Flags[Key] extends { members: infer Members } ? `${Key}.${FlagKey<Members>}` : Key;
}[keyof Flags & string];

/** The flags that subcommands get. */
export type Inheritable<Flags> = {
  [Key in keyof Flags as Flags[Key] extends Flag<unknown, "local" | "required-local">
    ? never
    : Key]: Flags[Key] extends { members: infer Members } ? FlagGroup<Inheritable<Members>> : Flags[Key];
} & {};

/** If an error names this type, move `before` above `run`, `after`, `middleware` and `commands`. */
export type WriteBeforeAboveTheHooksThatUseItsContext = { readonly "~order": never } | void | Promise<void>;

type Plain<T> = { [Key in keyof T]: T[Key] } & {};

type Merged<Context, Added> = [Extract<Added, object>] extends [never]
  ? Context
  : [Added] extends [object]
    ? Plain<Omit<Context, keyof Added> & Added>
    : MaybeMerged<Context, Extract<Added, object>>;

type MaybeMerged<Context, Added> = Plain<
  { [Key in keyof Context]: Context[Key] | Added[Key & keyof Added] } & Partial<Omit<Added, keyof Context>>
>;

/** The context once a `before` hook has returned `Result`. */
export type ContextAfter<Context, Result> = WriteBeforeAboveTheHooksThatUseItsContext extends Result
  ? Context
  : Merged<Context, Awaited<Result>>;

type FlagAt<Flags, Key> = Key extends keyof Flags
  ? Flags[Key]
  : Key extends `${infer Group extends keyof Flags & string}.${infer Rest}`
    ? Flags[Group] extends { members: infer Members }
      ? FlagAt<Members, Rest>
      : never
    : never;

/** Values for some flags, by dotted key. */
export type Implied<Flags> = { readonly [Key in FlagKey<Flags>]?: Exclude<ValueIn<FlagAt<Flags, Key>>, undefined> };

/** Makes TypeScript keep the `"open"` of `{ state: "open" }`, which a schema may ask for, at any depth. */
type Literals = LiteralHint | true | { readonly [key: string]: Literals } | readonly Literals[];

/** Any value at all. */
// biome-ignore lint/suspicious/noConfusingVoidType: most actions return nothing
export type Anything = Literals | NonNullable<unknown> | null | undefined | void;

/** What `run` may return where its result has this shape. */
export type Yielding<Shape> = Shape | PromiseLike<Shape> | Generator<Shape> | AsyncIterable<Shape>;

/** What `output` is given: the result of `run`, or each item of it if it is a stream. */
export type ItemOf<Result> = Result extends AsyncIterable<infer Item> | Generator<infer Item> ? Item : Result;

import type { MaybePromise } from "../resolve/resolver.js";
import type { CommandHooks, CommandSettings, CommandSummary, Constraint } from "./command-options.js";
import type {
  ArgValues,
  ContextAfter,
  Empty,
  FlagOrigins,
  FlagValues,
  Inheritable,
  WriteBeforeAboveTheHooksThatUseItsContext,
} from "./inference.js";
import type { CommandInput } from "./input.js";
import type { ArgSet, FlagSet } from "./parameter.js";

/** Something that can be mounted under a parent that offers `Parent`. */
interface Needing<Parent> {
  /** For the type checker only: what the command needs of its parent. */
  readonly "~needs": (parent: Parent) => void;
}

/** A command that offers `Flags` and `Context` to its subcommands, and `Needs` as much of its parent. */
export interface Command<Flags = unknown, Context = unknown, Needs = never> extends Needing<Needs> {
  /** The options that it was made from. */
  readonly definition: CommandDefinition;
  /** For the type checker only: what the command offers to its subcommands. */
  readonly "~offers": { flags: Flags; context: Context };
  /** A copy with more subcommands. Use it for children that import their parent. */
  withCommands(commands: Subcommands<Flags, Context>): Command<Flags, Context, Needs>;
}

/** A command that needs nothing of a parent, and so can be run. */
export type RootCommand = Command<unknown, unknown, { flags: Empty; context: Empty }>;

/** A command that is loaded when a run reaches it. */
export interface LazyCommand<Needs = never> extends Needing<Needs> {
  readonly load: () => MaybePromise<Command | { readonly default: Command }>;
  readonly stub: CommandSummary | undefined;
}

type Children<Parent> = Readonly<Record<string, Needing<Parent>>>;

type Subcommands<Flags, Context> =
  | Children<{ flags: Flags; context: Context }>
  | ((parent: Command<Flags, Context>) => Children<{ flags: Flags; context: Context }>);

export type CommandTable = Readonly<Record<string, Command | LazyCommand>>;

/** A command's options, with the types of its values erased. */
export interface CommandDefinition
  extends CommandSettings,
    Omit<CommandHooks<Empty, Empty, Empty, unknown, Empty>, "constraints"> {
  readonly parent?: Command | undefined;
  readonly standalone?: boolean | undefined;
  readonly flags?: FlagSet | undefined;
  readonly args?: ArgSet | undefined;
  readonly constraints?: readonly Constraint[] | undefined;
  readonly commands?: CommandTable | ((parent: Command) => CommandTable) | undefined;
}

type FlagsOf<Parent> = Parent extends Command ? Parent["~offers"]["flags"] : Empty;
type ContextOf<Parent> = Parent extends Command ? Parent["~offers"]["context"] : Empty;

/**
 * The input of a handler that is written apart from its command: what `Parent` offers, and the command's own
 * `flags` and `args`.
 *
 * @example
 * function serve({ flags, context }: InputOf<typeof root, typeof serveFlags>) {}
 */
export type InputOf<
  Parent extends Command | undefined,
  Flags extends FlagSet = Empty,
  Args extends ArgSet = Empty,
> = CommandInput<
  FlagValues<FlagsOf<Parent> & Flags>,
  ArgValues<Args>,
  ContextOf<Parent>,
  FlagOrigins<FlagsOf<Parent> & Flags>
>;

interface CommandOptions<Parent, Flags, Args, Result>
  extends CommandSettings,
    CommandHooks<FlagsOf<Parent> & Flags, Args, ContextOf<Parent>, Result, ContextAfter<ContextOf<Parent>, Result>> {
  /** Gives this command the types of its parent's flags and context. It does not mount the command. */
  readonly parent?: Parent;
  /** Runs without its ancestors' required flags, config and hooks. Its own flags may shadow theirs. */
  readonly standalone?:
    | ([Parent] extends [undefined] ? boolean : false | { "A standalone command cannot have a parent": never })
    | undefined;
  readonly flags?: Flags;
  readonly args?: Args;
  /** Subcommands by name. As a function it receives this command, for the children's `parent`. */
  readonly commands?:
    | Subcommands<Inheritable<FlagsOf<Parent> & Flags>, ContextAfter<ContextOf<Parent>, Result>>
    | undefined;
}

/** A command's subcommands, calling the function that makes them if there is one. */
export function subcommandsOf({ commands }: Pick<CommandDefinition, "commands">, parent: Command): CommandTable {
  return typeof commands === "function" ? commands(parent) : (commands ?? {});
}

function withCommands(this: Command, commands: CommandDefinition["commands"]): unknown {
  const { definition } = this;
  const merged = (parent: Command) => ({
    ...subcommandsOf(definition, parent),
    ...subcommandsOf({ commands }, parent),
  });
  return { definition: { ...definition, commands: definition.commands ? merged : commands }, withCommands };
}

/**
 * Declares a command: a whole program, or one of its subcommands.
 *
 * @example
 * const greet = command({
 *   name: "greet",
 *   flags: { loud: flag.boolean() },
 *   args: { who: arg.string() },
 *   run: ({ flags, args, stdout }) => stdout.write(`Hello, ${args.who}${flags.loud ? "!" : "."}\n`),
 * });
 */
export function command<
  Parent extends Command | undefined = undefined,
  Flags extends FlagSet = Empty,
  Args extends ArgSet = Empty,
  Result = WriteBeforeAboveTheHooksThatUseItsContext,
>(
  options: CommandOptions<Parent, Flags, Args, Result>,
): Command<
  Inheritable<FlagsOf<Parent> & Flags>,
  ContextAfter<ContextOf<Parent>, Result>,
  { flags: FlagsOf<Parent>; context: ContextOf<Parent> }
> {
  return { definition: options, withCommands } as never;
}

type NeedsOf<Loaded> = Loaded extends { readonly default: Needing<infer Needs> } | Needing<infer Needs> ? Needs : never;

/**
 * Mounts a command that is loaded only when a run reaches it. The stub is what its parent's help shows.
 *
 * @example
 * root.withCommands({ serve: lazy(() => import("./serve.js"), { description: "Start the server" }) });
 */
export function lazy<Loaded extends Command | { readonly default: Command }>(
  load: () => MaybePromise<Loaded>,
  stub?: CommandSummary,
): LazyCommand<NeedsOf<Loaded>> {
  return { load, stub } as never;
}

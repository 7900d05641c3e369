import type { MaybePromise } from "../base/resolver.js";
import type {
  Command,
  CommandDefinition,
  CommandHooks,
  CommandInput,
  CommandTable,
  LazyCommand,
  Needing,
  Subcommands,
} from "./command-types.js";
import type {
  Anything,
  ArgValues,
  ContextAfter,
  Empty,
  FlagOrigins,
  FlagValues,
  Inheritable,
  WriteBeforeAboveTheHooksThatUseItsContext,
  Yielding,
} from "./inference.js";
import type { StandardSchema } from "./options.js";
import type { ArgSet, FlagSet } from "./parameter.js";
import type { CommandSettings, CommandSummary } from "./settings.js";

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

interface CommandOptions<Parent, Flags, Args, Result, Shape, Returned>
  extends CommandSettings,
    CommandHooks<
      FlagsOf<Parent> & Flags,
      Args,
      ContextOf<Parent>,
      Result,
      ContextAfter<ContextOf<Parent>, Result>,
      Returned
    > {
  /** Gives this command the types of its parent's flags and context. It does not mount the command. */
  readonly parent?: Parent;
  /** Runs without its ancestors' required flags, config and hooks. Its own flags may shadow theirs. */
  readonly standalone?:
    | ([Parent] extends [undefined] ? boolean : false | { "A standalone command cannot have a parent": never })
    | undefined;
  readonly flags?: Flags;
  readonly args?: Args;
  /** The shape of what `run` returns, or of each item that it yields. The compiler holds `run` to it, and help shows it. */
  readonly outputSchema?: StandardSchema<Shape> | undefined;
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
  Shape extends Anything = Anything,
  Returned extends Yielding<Shape> = Shape,
>(
  options: CommandOptions<Parent, Flags, Args, Result, Shape, Returned>,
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

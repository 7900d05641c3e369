import type { HelpSection } from "@bunting/help";
import type { UsageError } from "../base/errors.js";
import type { ConfigResolver, Env, MaybePromise } from "../base/resolver.js";
import type {
  ArgValues,
  Empty,
  FlagKey,
  FlagOrigins,
  FlagValues,
  Implied,
  ItemOf,
  PartialFlagValues,
} from "./inference.js";
import type { Candidate, CompletionInput, StandardSchema } from "./options.js";
import type { ArgSet, FlagSet } from "./parameter.js";
import type { CommandSettings, CommandSummary, Condition, Constraint } from "./settings.js";
import type { InputStream, NodeReadable, NodeWritable, OutputStream } from "./streams.js";

// These types are one knot: a command has hooks, a hook has an input, and the input holds the root command.

/** Something that can be mounted under a parent that offers `Parent`. */
export interface Needing<Parent> {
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

/**
 * What can stand below a parent that offers this much. A bare `Command` does not say what it needs, and is trusted: a
 * method's parameter is compared both ways, and the last member leaves `never` as the only one that fits backwards.
 */
interface Fitting<Flags, Context> {
  "~needs"(parent: { flags: Flags & Empty; context: Context & Empty; "~parent": true }): void;
}

/** A `RootCommand`, or a command that is annotated as a bare `Command`. */
export type Program = Omit<Command, "~needs"> & Fitting<Empty, Empty>;

type Children<Flags, Context> = Readonly<Record<string, Fitting<Flags, Context>>>;

export type Subcommands<Flags, Context> =
  Children<Flags, Context> | ((parent: Command<Flags, Context>) => Children<Flags, Context>);

export type CommandTable = Readonly<Record<string, Command | LazyCommand>>;

/** A command's options, with the types of its values erased. */
export interface CommandDefinition
  extends CommandSettings,
    Omit<CommandHooks<Empty, Empty, Empty, unknown, Empty>, "constraints"> {
  readonly parent?: Command | undefined;
  readonly standalone?: boolean | undefined;
  readonly flags?: FlagSet | undefined;
  readonly args?: ArgSet | undefined;
  readonly outputSchema?: StandardSchema<unknown> | undefined;
  /** For an add-on's command that has rules for the program round it: what breaks them, for `checkDefinition`. */
  readonly mistakes?: ((root: RootCommand) => MaybePromise<readonly string[]>) | undefined;
  /** An add-on's `instructions` in help data, given the names of the program and of the command where it is mounted. */
  readonly instructions?: ((program: string, command: string) => MaybePromise<readonly HelpSection[]>) | undefined;
  /** Those with an `if` are here too. */
  readonly constraints?: readonly Constraint[] | undefined;
  /**
   * For an add-on that gives commands to another's root: their names, each with further words that belong after it.
   * A line that starts with one, and that is not meant for it, goes to the root's arguments.
   */
  readonly yielding?: Readonly<Record<string, readonly string[]>> | undefined;
  /** For an add-on that asks questions, in this command and all below it. Each function may throw to end the run. */
  readonly prompts?:
    | {
        /** Called once the values are resolved, if there is a fault or one with `prompt` has not been given. */
        readonly ask: (input: CommandInput) => MaybePromise<void>;
        /** Called for a command with `confirm`, after the `validate` hooks and ahead of `before`. */
        readonly confirm: (input: CommandInput) => MaybePromise<void>;
      }
    | undefined;
  readonly commands?: CommandTable | ((parent: Command) => CommandTable) | undefined;
}

/** A command on the path of a run. */
export interface CommandInfo {
  readonly name: string;
  /** The names that lead to it from the root, which has none: `["db", "migrate"]`. */
  readonly path: readonly string[];
  readonly metadata: Readonly<Record<string, unknown>>;
  /** Its help, as `--help` would print it. */
  help(): Promise<string>;
}

/** The command that is running. */
export interface RunningCommand extends CommandInfo {
  /** The commands above it, the root first. */
  readonly ancestors: readonly CommandInfo[];
  /** The whole program, to run another of its commands: `run(command.root, ["build"], input)`. */
  readonly root: RootCommand;
}

/** What `run` and every hook receive. */
export interface CommandInput<Flags = Empty, Args = Empty, Context = Empty, Origins = Empty> {
  /** The values of the command's own and inherited flags. */
  readonly flags: Flags;
  /** The values of the running command's arguments. */
  readonly args: Args;
  /** Where each flag's value came from, in the shape of `flags`. It is `undefined` where nothing gave one. */
  readonly origins: Origins;
  /** What the `before` hooks have returned. */
  readonly context: Context;
  /** The words after `--`, which are also the last of the arguments. It is `undefined` if there was no `--`. */
  readonly afterDashes: readonly string[] | undefined;
  readonly command: RunningCommand;
  readonly env: Env;
  readonly cwd: string;
  /** Aborts on Ctrl-C, SIGTERM or a closed terminal. Reading it tells Bunting to wait for the command to stop by itself. */
  readonly signal: AbortSignal;
  /** A Node stream, which can be piped. Under `main` it is the process's own, as the next two are. */
  readonly stdin: NodeReadable & InputStream;
  readonly stdout: NodeWritable & OutputStream;
  readonly stderr: NodeWritable & OutputStream;
}

/** Runs around a command's action. It calls `next` to go on, or leaves it out to skip the action. */
export type Middleware<Input = CommandInput> = (input: Input, next: () => Promise<void>) => MaybePromise<unknown>;

/** The input of a hook that also runs for subcommands. */
type HookInput<Flags, Args, Context> = CommandInput<
  FlagValues<Flags, "required-local">,
  ArgValues<Args>,
  Context,
  FlagOrigins<Flags>
>;

/** The input of a hook that is called while values may still be missing. */
type EarlyInput<Flags, Args> = CommandInput<
  PartialFlagValues<Flags>,
  ArgValues<Args, undefined>,
  Empty,
  FlagOrigins<Flags>
>;

/** The options of a command that see its flags. `Inherited` is the context ahead of `before`, `Context` after it. */
export interface CommandHooks<Flags, Args, Inherited, Result, Context, Returned = unknown> {
  readonly constraints?:
    | readonly (Constraint<NoInfer<FlagKey<Flags>>> | Condition<NoInfer<FlagKey<Flags>>, NoInfer<Implied<Flags>>>)[]
    | undefined;
  /** Names the config source. It sees flags as all other sources give them, so `--config` can name the file. */
  readonly config?: ((input: EarlyInput<Flags, Args>) => MaybePromise<ConfigResolver | undefined>) | undefined;
  /** Checks the values together once each is valid, and returns the problem if there is one. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a check that finds nothing need not return
  readonly validate?: ((input: HookInput<Flags, Args, Empty>) => MaybePromise<string | undefined | void>) | undefined;
  /**
   * A question that must be answered with yes, or with `--yes`, before this command runs. A function gives the
   * question, or `undefined` where none is needed. It needs `withPrompts`, and is not for subcommands.
   */
  readonly confirm?:
    | string
    | ((
        input: CommandInput<FlagValues<Flags>, ArgValues<Args>, Empty, FlagOrigins<Flags>>,
      ) => MaybePromise<string | undefined>)
    | undefined;
  /** Runs ahead of this command or any below it. What it returns is added to `context`. Write it above `run`. */
  readonly before?: ((input: HookInput<Flags, Args, Inherited>) => Result) | undefined;
  /** Runs around the action of this command or any below it. The root's is outermost. */
  readonly middleware?: readonly Middleware<HookInput<Flags, Args, Context>>[] | undefined;
  /** The command's action. Throw to fail: what it returns is awaited, and is used only where there is an `output`. */
  readonly run?:
    | ((input: CommandInput<FlagValues<Flags>, ArgValues<Args>, Context, FlagOrigins<Flags>>) => Returned)
    | undefined;
  /**
   * Gives the text for people from what `run` returns, or from each item that it yields. The command then has `--json`,
   * which prints the data in its place. Write it below `run`.
   */
  readonly output?:
    | ((
        result: NoInfer<ItemOf<Awaited<Returned>>>,
        input: CommandInput<FlagValues<Flags>, ArgValues<Args>, Context, FlagOrigins<Flags>>,
        // biome-ignore lint/suspicious/noConfusingVoidType: one that prints by itself need not return
      ) => MaybePromise<string | undefined | void>)
    | undefined;
  /** Cleans up if `before` finished, also on failure or a signal. `error` is what went wrong, if anything did. */
  readonly after?: ((input: HookInput<Flags, Args, Context> & { readonly error: unknown }) => unknown) | undefined;
  /** Prints a usage error in Bunting's place. The exit code is 2 unless it throws. */
  readonly onUsageError?: ((error: UsageError, input: EarlyInput<Flags, Args>) => unknown) | undefined;
  /** Runs in place of the error for an unknown subcommand, with the words after it as typed. Return `false` to decline. */
  readonly onUnknownCommand?: ((name: string, rest: string[], input: EarlyInput<Flags, Args>) => unknown) | undefined;
  /** Supplies further words that Tab offers for the command's arguments. */
  readonly complete?:
    | ((
        input: CompletionInput<PartialFlagValues<Flags>, ArgValues<Args, undefined>>,
      ) => MaybePromise<readonly Candidate[]>)
    | undefined;
}

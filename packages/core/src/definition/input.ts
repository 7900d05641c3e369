import type { Env, MaybePromise } from "../resolve/resolver.js";
import type { RootCommand } from "./command.js";
import type { Empty } from "./inference.js";

/** Somewhere to write. */
export interface OutputStream {
  write(chunk: string | Uint8Array): unknown;
  readonly isTTY?: boolean | undefined;
  readonly columns?: number | undefined;
}

/** Something to read with `for await`. */
export interface InputStream extends AsyncIterable<string | Uint8Array> {
  readonly isTTY?: boolean | undefined;
}

// Node's own stream types, where a program has them. Naming them would make core's types depend on Node's.
type NodeStdin = typeof globalThis extends { process: { stdin: infer Stdin } } ? Stdin : unknown;
type NodeWritable = NodeStdin extends { unpipe(destination?: infer Stream): unknown } ? NonNullable<Stream> : unknown;
type NodeReadable = NodeStdin extends { wrap(stream: infer Stream): unknown } ? Stream : unknown;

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
  /** Aborts on Ctrl-C or SIGTERM. Reading it tells Bunting to wait for the command to stop by itself. */
  readonly signal: AbortSignal;
  /** A Node stream, which can be piped. Under `main` it is the process's own, as the next two are. */
  readonly stdin: NodeReadable & InputStream;
  readonly stdout: NodeWritable & OutputStream;
  readonly stderr: NodeWritable & OutputStream;
}

/** Runs around a command's action. It calls `next` to go on, or leaves it out to skip the action. */
export type Middleware<Input = CommandInput> = (input: Input, next: () => Promise<void>) => MaybePromise<unknown>;

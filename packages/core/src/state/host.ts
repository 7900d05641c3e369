import type { HelpRenderer } from "@bunting/help";
import type { ConfigResolver, Env } from "../base/resolver.js";
import type { InputStream, OutputStream } from "../definition/streams.js";
import type { Slot } from "../tree/model.js";
import type { Entry } from "./entry.js";

/** What a run is given in place of the process. */
export interface RunOptions {
  /** Empty unless set. */
  readonly env?: Env | undefined;
  /** The folder that relative paths start from. The working folder unless set. */
  readonly cwd?: string | undefined;
  /** Empty unless set. */
  readonly stdin?: InputStream | undefined;
  /** Output is dropped unless this is set. */
  readonly stdout?: OutputStream | undefined;
  /** Errors and warnings are dropped unless this is set. */
  readonly stderr?: OutputStream | undefined;
  readonly signal?: AbortSignal | undefined;
  /** A config source that ranks below those of every command. */
  readonly config?: ConfigResolver | undefined;
  /** The help renderer for commands that name none. */
  readonly help?: HelpRenderer | undefined;
}

/** How a run ended. */
export interface RunResult {
  /** 0 for success, 2 for a fault in the command line, environment or config, else 1 or the error's own code. */
  readonly exitCode: number;
  /** What was thrown, or a `UsageError` with every problem. It has already been printed. */
  readonly error: unknown;
  /** What the action returned, or a list of what it yielded. It is there only for a command with `output`. */
  readonly result?: unknown;
}

/** How `main` cuts a run short. */
export interface Supervisor {
  /** Set once a signal or a closed pipe has interrupted the run. */
  reason: Error | undefined;
  isPipeClosed(): boolean;
  /** Starts the work and settles as it does, or rejects when the run may wait for it no longer. */
  race(work: () => Promise<unknown>): Promise<unknown>;
  /** Lets a signal be heard that came while the process was busy, if one is listened for. */
  catchUp(): Promise<unknown> | undefined;
  /** Says that the run has something to do before the process ends. */
  hold(why: "after" | "signal"): void;
  /** Keeps the secrets among these entries out of an uncaught exception, as they stand when it comes. */
  hide(entries: ReadonlyMap<Slot, Entry>): Promise<void>;
  /** What must be printed if the process ends now. */
  readonly lastWords: Set<() => void>;
}

/** The surroundings of a run. Its members may be getters that are costly, so each is read only when it is needed. */
export interface Host {
  readonly env: Env;
  readonly cwd: string;
  readonly stdin: InputStream;
  readonly stdout: OutputStream;
  readonly stderr: OutputStream;
  readonly signal: AbortSignal;
  readonly config: ConfigResolver | undefined;
  readonly help: HelpRenderer | undefined;
  readonly supervisor?: Supervisor | undefined;
  /** The `Run` whose handler started this one. */
  readonly outer?: object | undefined;
  /** The run is the process's own, so nobody waits for its result. */
  readonly isMain?: boolean;
  /** The run is under `--json`. Its `stdout` is then standard error, and errors and warnings are JSON too. */
  readonly json?: boolean;
}

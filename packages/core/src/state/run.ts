import type { Problem } from "../base/errors.js";
import type { RunScope } from "../base/resolver.js";
import type { CommandInput, RunningCommand } from "../definition/command-types.js";
import type { Line } from "../parse/line.js";
import type { Fault } from "../tree/fault.js";
import type { Slot } from "../tree/model.js";
import type { Entry } from "./entry.js";
import type { Host } from "./host.js";

/** Prints what a command returns. */
export interface Presenter {
  /** Takes what the action returned. A stream is printed as it comes. */
  take(returned: unknown, input: CommandInput): Promise<void>;
  /** Prints the last value that was taken. It waits for the middleware, which may call the action again. */
  show(): Promise<void>;
  /** What the run resolves to besides its exit code. */
  readonly outcome: { result?: unknown };
}

/** All that one run knows. Nothing about a run is kept anywhere else. */
export interface Run {
  /** `--json` replaces it. */
  host: Host;
  readonly line: Line;
  /** The line's command, as hooks see it. */
  readonly command: RunningCommand;
  readonly scope: RunScope;
  readonly entries: Map<Slot, Entry>;
  /** What is wrong with the line and the values, once they are resolved. Answers to questions may mend it. */
  faults?: readonly Fault[];
  /** Warnings that have not been printed yet. */
  readonly warnings: Fault[];
  /** Set where the command has `output`. */
  presenter?: Presenter;
  /** Failures after the first, which is the one that is thrown. They have not been printed yet. */
  furtherErrors?: readonly unknown[];
  /** The problems that Bunting itself has worded. */
  reported?: Problem[];
  /** Overrides what the commands say. */
  unknownKeys?: "error" | "warn" | "ignore" | undefined;
}

import type { Problem } from "../base/errors.js";
import type { RunScope } from "../base/resolver.js";
import type { RunningCommand } from "../definition/command-types.js";
import type { Line } from "../parse/line.js";
import type { Fault } from "../tree/fault.js";
import type { Slot } from "../tree/model.js";
import type { Entry } from "./entry.js";
import type { Host } from "./host.js";

/** All that one run knows. Nothing about a run is kept anywhere else. */
export interface Run {
  readonly host: Host;
  readonly line: Line;
  /** The line's command, as hooks see it. */
  readonly command: RunningCommand;
  readonly scope: RunScope;
  readonly entries: Map<Slot, Entry>;
  /** Warnings that have not been printed yet. */
  readonly warnings: Fault[];
  /** Failures after the first, which is the one that is thrown. They have not been printed yet. */
  furtherErrors?: readonly unknown[];
  /** The problems that Bunting itself has worded. */
  reported?: Problem[];
  /** Overrides what the commands say. */
  unknownKeys?: "error" | "warn" | "ignore" | undefined;
}

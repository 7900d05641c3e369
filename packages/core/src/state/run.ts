import type { Problem } from "../base/errors.js";
import type { RunScope } from "../base/resolver.js";
import type { RunningCommand } from "../definition/command-types.js";
import type { Line } from "../parse/line.js";
import type { Fault } from "../tree/fault.js";
import type { Slot } from "../tree/model.js";
import type { Conversion } from "../values/convert.js";
import type { Offer } from "../values/items.js";
import type { Host } from "./host.js";

/** A flag or an argument on its way to a value. */
export interface Entry extends Conversion {
  readonly slot: Slot;
  /** What its sources hold, highest first. A plain run stops asking at the first. */
  readonly offers: Offer[];
  /** The offer that `value` was made from. */
  chosen?: Offer | undefined;
  /** An exclusive flag from a higher source has sent this one back to its default. */
  overruled?: boolean;
  /** Its default, once that has been asked for. */
  fallback?: Promise<Offer | undefined>;
}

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
  /** The problems that Bunting itself has worded. */
  reported?: Problem[];
  /** Overrides what the commands say. */
  unknownKeys?: "error" | "warn" | "ignore" | undefined;
}

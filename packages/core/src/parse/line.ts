import type { Origin } from "../base/origin.js";
import type { Fault } from "../tree/fault.js";
import type { Level, Slot } from "../tree/model.js";

/** One mention of a flag. With no `text` it stood bare. */
export interface Mention {
  readonly slot: Slot;
  readonly spelling: string;
  readonly text: string | undefined;
  /** What it gives where that is not its `text`: a tuple's words, or a map's pair that must not be split. */
  readonly item?: string | { readonly parts: readonly string[] };
  /** Its place in an argument file. */
  readonly origin?: Origin | undefined;
}

/** What the words that follow can be. */
export type Phase =
  /** Flags, and commands until there is an argument. */
  | { readonly kind: "open" }
  /** Arguments, since the command stops at its first one. */
  | { readonly kind: "after-first-argument" }
  /** Arguments, since `--` has been read. `start` is how many stood ahead of it. */
  | { readonly kind: "after-dashes"; readonly start: number }
  /** Nothing: `name` names no command, so the `rest` is left as typed. */
  | { readonly kind: "stopped"; readonly name: string; readonly rest: string[] };

/** A command line as far as it has been read. Faults are data, so an unfinished line has one too. */
export interface Line {
  /** The command that would run. */
  level: Level;
  /** The last command that was named. It differs from `level` once a default command has been entered. */
  named: Level;
  phase: Phase;
  /** It is `"help"` once that word has stood where a command could. */
  purpose: "run" | "help";
  /** The greedy flag that would take another word, where the line has ended. */
  open?: Slot;
  /** The flag that led into the default command. */
  leadingFlag: string | undefined;
  readonly mentions: Map<Slot, Mention[]>;
  /** The flags' mentions in the order typed, each with the number of arguments ahead of it. */
  readonly order: [Mention, number][];
  /** The words that are arguments. */
  readonly words: string[];
  /** The places of those that came from an argument file, by their index. */
  readonly origins: Origin[];
  /** The words that were left unread, because each may be the value of an unknown flag. */
  readonly passedOver: string[];
  readonly faults: Fault[];
  /** What was read, and may have been meant otherwise. */
  readonly warnings: Fault[];
}

export function emptyLine(level: Level): Line {
  return {
    level,
    named: level,
    phase: { kind: "open" },
    purpose: "run",
    leadingFlag: undefined,
    mentions: new Map(),
    order: [],
    words: [],
    origins: [],
    passedOver: [],
    faults: [],
    warnings: [],
  };
}

/** Whether the next word can be anything but an argument. */
export function readsFlags({ phase, level }: Line): boolean {
  return phase.kind === "open" && !level.definition.parsing?.raw;
}

/** Whether a help or version flag was mentioned. */
export function hasBuiltIn({ mentions }: Line): boolean {
  for (const { role } of mentions.keys()) if (role === "help" || role === "version") return true;
  return false;
}

import type { Fault } from "../tree/fault.js";
import type { Level } from "../tree/model.js";
import type { Mention } from "./line.js";

/** The flags that one word names: one for a long flag, any number for a cluster. Or why it names none. */
export type FlagStep =
  | { readonly kind: "flags"; readonly mentions: readonly Mention[] }
  | { readonly kind: "refused-flag"; readonly fault: Fault };

/** What one word turns out to be. Working that out changes nothing; `advance` acts on it. */
export type Step =
  | FlagStep
  | { readonly kind: "argument" | "dashes" | "help-command" }
  | { readonly kind: "command"; readonly level: Level }
  | { readonly kind: "refused-command"; readonly fault: Fault }
  /** The word is for the default command, which reads it afresh. `flag` is what showed that, if it is a flag. */
  | { readonly kind: "default-command"; readonly level: Level; readonly flag?: string };

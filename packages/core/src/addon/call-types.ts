import type { HelpParameter } from "@bunting/help";
import type { Problem } from "../base/errors.js";
import type { Program } from "../definition/command-types.js";
import type { CommandSummary } from "../definition/settings.js";
import type { CommandView, ParameterView } from "./views.js";

/** A flag or an argument that a call can give a value. */
export interface CallableParameter {
  readonly view: ParameterView;
  readonly help: HelpParameter;
  /** The flags that it gives values to, by an `implies` constraint. */
  readonly implies: readonly ParameterView[];
}

/** A command that has an action. Its summary is its own, or else its stub's. */
export interface Callable extends Pick<CommandSummary, "description" | "deprecated" | "effect"> {
  readonly view: CommandView;
  /** All that its command line could give, but for a flag that would answer `confirm`. */
  readonly parameters: readonly CallableParameter[];
}

/** The flags of one command line, on their way to calls. It can be sent as JSON, and may hold secrets. */
export type CarriedFlags = readonly {
  /** The path of the command that declares the flag. */
  readonly owner: readonly string[];
  readonly key: string;
  /** What was typed, in a form that is core's own. */
  readonly typed: unknown;
}[];

/** One run of a command, from values in place of words. */
export interface Call {
  /** The program, if it is not that of the run that calls. */
  readonly root?: Program | undefined;
  /** The exact names that lead to the command. */
  readonly path: readonly string[];
  /** Data as a JSON config file would hold it, by dotted key. It ranks as the command line. */
  readonly flags?: Readonly<Record<string, unknown>> | undefined;
  readonly args?: Readonly<Record<string, unknown>> | undefined;
  /** Flags that count as typed ahead of those. */
  readonly carried?: CarriedFlags | undefined;
  /** A result whose JSON is larger is the error `result-too-large`. A stream is stopped there. */
  readonly maxBytes?: number | undefined;
  /** Is told the run's secrets ahead of any hook that could print one, and again at the end. */
  readonly onSecrets?: ((secrets: readonly string[]) => unknown) | undefined;
}

/** How a call ended. */
export interface CallOutcome {
  readonly exitCode: number;
  /**
   * For a command with `output`: the data that `--json` would print, with each string that equals a secret masked.
   * Beside errors, it is what had been given by then.
   */
  readonly result?: unknown;
  /** The result is the list of a stream's items. */
  readonly isStream?: boolean | undefined;
  /** What `--json` would print under `error`, the first failure first. */
  readonly errors: readonly {
    readonly code: string;
    readonly message: string;
    readonly exitCode: number;
    readonly problems: readonly Problem[];
  }[];
}

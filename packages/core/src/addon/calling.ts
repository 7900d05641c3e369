// Every Tab loads the add-on subpath, so the code of calls is loaded when it is used.
import type { CommandInput, RootCommand } from "../definition/command-types.js";
import type { Call, Callable, CallOutcome, CarriedFlags } from "./call-types.js";

type Caller = Pick<CommandInput, "command">;

/** Every command that has an action, parents first. It loads all lazy commands, and rejects if a definition is faulty. */
export async function listCallables(root: RootCommand): Promise<Callable[]> {
  return (await import("./callables.js")).callablesOf(root);
}

/**
 * The ancestors' flags that were typed in a handler's run, for calls in other processes. It rejects if a value is
 * wrong, or if `main` did not start the run. A flag that would answer `confirm` is left out, with a warning.
 */
export async function carriedFlags(input: Caller): Promise<CarriedFlags> {
  return (await import("./callables.js")).carriedBy(input);
}

/**
 * Runs one command from values, with its config, checks and hooks, on the streams and signals of a handler's run.
 * No value is read as a flag, a subcommand or an argument file. The result and the errors are returned, not printed.
 *
 * @example
 * const { result } = await callCommand(input, { path: ["repo", "list"], flags: { limit: 5 } });
 */
export async function callCommand(input: Caller, call: Call): Promise<CallOutcome> {
  return (await import("./call.js")).performCall(input, call);
}

/** Masks secrets in text, as Bunting does in an error. */
export async function maskSecrets(text: string, secrets: readonly string[]): Promise<string> {
  return (await import("./callables.js")).maskerOf(secrets)(text);
}

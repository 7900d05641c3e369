import type { Candidate, CommandInput, CompletionInput } from "@bunting/core";
import type { UnfinishedLine } from "@bunting/core/addon";
import type { Offer } from "./exchange.js";

type CompleteFunction = (input: CompletionInput) => readonly Candidate[] | PromiseLike<readonly Candidate[]>;

/** Calls an author's `complete` function. One that fails or is late gives nothing. */
export type Ask = (complete: CompleteFunction, partial: string) => Promise<Offer[]>;

/** How long the functions of one Tab get. It is below the five seconds after which a script kills the program. */
const PATIENCE_MS = 2000;

function toOffers(result: unknown): Offer[] {
  const expected = "expected a list of strings or { value, description } objects";
  if (!Array.isArray(result)) throw new TypeError(`${expected}, but got a value of type ${typeof result}`);
  return result.map((candidate, index) => {
    const { value, description } = typeof candidate === "object" ? (candidate ?? {}) : { value: candidate };
    if (typeof value !== "string") throw new TypeError(`${expected}, but item ${index} is neither`);
    return { value, description: typeof description === "string" ? description : undefined };
  });
}

export function explain(error: unknown): string {
  return error instanceof Error ? (error.stack ?? error.message) : String(error);
}

/** Makes the `Ask` for one line. `debug` hears why a function gave nothing. */
export function asker(line: UnfinishedLine, input: CommandInput, debug: (message: string) => void): Ask {
  const { cwd, env, command } = input;
  // The functions of one Tab start together, so they can share the values and the time limit of the first to ask.
  let values: ReturnType<UnfinishedLine["values"]> | undefined;
  let configured: typeof values;
  return async (complete, partial) => {
    let controller: AbortController | undefined;
    let timer: NodeJS.Timeout | undefined;
    // The first controller of a process costs a millisecond, and few functions want one.
    const control = () => (controller ??= new AbortController());
    let hide = (text: string) => text;
    const late = new Promise<never>((_, reject) => {
      timer = setTimeout(() => {
        const message = `it gave no answer within ${PATIENCE_MS} ms`;
        reject(message);
        control().abort(Object.assign(new Error(message), { name: "AbortError" }));
      }, PATIENCE_MS);
    });
    const call = async () => {
      values ??= line.values({ cwd, env });
      const { flags, args, mask } = await values;
      hide = mask;
      const result = await complete({
        partial,
        flags,
        args,
        cwd,
        env,
        get signal() {
          return control().signal;
        },
        async withConfig() {
          configured ??= line.values({ cwd, env, command, signal: control().signal, withConfig: true });
          const full = await configured;
          hide = (text) => mask(full.mask(text));
          return { flags: full.flags, args: full.args };
        },
      });
      return toOffers(result)
        .filter(({ value }) => hide(value) === value)
        .map(({ value, description }) => ({ value, description: description && hide(description) }));
    };
    try {
      return await Promise.race([call(), late]);
    } catch (error) {
      debug(`a complete function failed: ${hide(explain(error))}`);
      return [];
    } finally {
      clearTimeout(timer);
    }
  };
}

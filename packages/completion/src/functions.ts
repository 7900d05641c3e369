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
export function asker(line: UnfinishedLine, { cwd, env }: CommandInput, debug: (message: string) => void): Ask {
  let values: ReturnType<UnfinishedLine["values"]> | undefined;
  return async (complete, partial) => {
    let controller: AbortController | undefined;
    let timer: NodeJS.Timeout | undefined;
    let hide = (text: string) => text;
    const late = new Promise<never>((_, reject) => {
      timer = setTimeout(() => {
        const message = `it gave no answer within ${PATIENCE_MS} ms`;
        reject(message);
        controller ??= new AbortController();
        controller.abort(Object.assign(new Error(message), { name: "AbortError" }));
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
        // The first controller of a process costs a millisecond, and few functions want one.
        get signal() {
          controller ??= new AbortController();
          return controller.signal;
        },
      });
      return toOffers(result)
        .filter(({ value }) => mask(value) === value)
        .map(({ value, description }) => ({ value, description: description && mask(description) }));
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

import { isUsageError } from "../base/errors.js";
import type { MaybePromise } from "../base/resolver.js";
import type { Fault } from "../tree/fault.js";

/** The faults that sources threw. While there are any, a value that seems missing may not be. */
export type Failures = Fault[];

/** Does a source's work. A fault that the user can mend is collected, so that all are reported together. */
export async function attempt<T>(failures: Failures, work: () => MaybePromise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (!isUsageError(error)) throw error;
    for (const problem of error.problems) failures.push({ code: "worded", problem });
    return undefined;
  }
}

import { UsageError } from "../base/errors.js";
import type { Run } from "../state/run.js";
import type { Fault } from "../tree/fault.js";

export const reporter = (): Promise<typeof import("../report/report.js")> => import("../report/report.js");

/** Prints the warnings so far, then throws if there are faults. */
export async function checkpoint(run: Run, faults: readonly Fault[]): Promise<void> {
  if (run.warnings.length > 0) await (await reporter()).printWarnings(run);
  if (faults.length > 0) throw new UsageError(await (await reporter()).problemsOf(run, faults));
}

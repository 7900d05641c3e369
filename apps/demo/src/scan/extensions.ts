import type { Candidate, CompletionInput } from "@bunting/cli";
import { extensionOf, NEVER_COUNTED, walk } from "./walk.js";

/** Tab must answer at once, however large the folder is. */
const MOST_FILES = 5000;

/** The extensions of the files under the folders that are on the line so far. */
export async function completeExtensions({ args, cwd, signal }: CompletionInput): Promise<Candidate[]> {
  const dirs = Array.isArray(args.dirs) ? args.dirs : ["."];
  const found = new Set<string>();
  let seen = 0;
  for await (const { path } of walk(dirs, { cwd, skip: new Set(NEVER_COUNTED), onError() {} })) {
    if (signal.aborted || ++seen > MOST_FILES) break;
    found.add(extensionOf(path));
  }
  return [...found].filter(Boolean).sort();
}

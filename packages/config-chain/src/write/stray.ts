import { removeStrayKey } from "@bunting/config/write";
import { UsageError } from "@bunting/core";
import type { ConfigSettings } from "@bunting/core/addon";
import { placeOf, settingsFile, type Target } from "./target.js";

// A key that a file holds and no flag declares: a slip, a setting of an older version, or `extends`.

/** Whether a key names a part of a data flag's value, which its schema may need. */
async function isInsideData(settings: ConfigSettings, key: string): Promise<boolean> {
  const names = key.replace(/^profiles\.[^.]+\./, "").split(".");
  for (let count = 1; count < names.length; count++) {
    const setting = await settings.find(names.slice(0, count).join(".")).catch(() => undefined);
    if (setting?.uses.some(({ flag }) => flag.schema)) return true;
  }
  return false;
}

/** Why no flag has this key, or nothing if one does. */
export async function whyStray(settings: ConfigSettings, key: string): Promise<UsageError | undefined> {
  try {
    await settings.find(key);
    return undefined;
  } catch (error) {
    const isStray = error instanceof UsageError && ["unknown-key", "misplaced-key"].includes(error.code);
    if (isStray && !(await isInsideData(settings, key))) return error;
    throw error;
  }
}

/** Removes such a key. If it is not there either, the error names the file, as the user may have meant another. */
export async function removeStray(target: Target, key: string, why: UsageError): Promise<void> {
  const file = settingsFile(target, false);
  if (!file) throw why;
  if (await removeStrayKey(file, key)) return;
  const lead = `nothing to remove from ${placeOf(target)}`;
  throw new UsageError(why.problems.map((problem) => ({ ...problem, message: `${lead}: ${problem.message}` })));
}

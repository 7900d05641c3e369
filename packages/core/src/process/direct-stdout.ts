import type { OutputStream } from "../definition/input.js";
import { fs } from "./system.js";

/**
 * Standard output as a bare descriptor, where it is a pipe or a file and nothing can have used or replaced
 * `process.stdout` yet. Setting that stream up takes longer than making help does.
 */
export function directStdout(): OutputStream | undefined {
  const loaded = (process as { moduleLoadList?: string[] }).moduleLoadList;
  const isUntouched = () => loaded?.includes("NativeModule fs") && !loaded.includes("NativeModule stream");
  if (process.platform === "win32" || !isUntouched() || fs().fstatSync(1).isCharacterDevice()) return undefined;
  return {
    write(text) {
      let rest = Buffer.from(text);
      try {
        while (rest.length > 0 && isUntouched()) rest = rest.subarray(fs().writeSync(1, rest));
      } catch {
        // The stream knows what to do about a full or a closed pipe.
      }
      return rest.length === 0 || process.stdout.write(rest);
    },
  };
}

import { masker } from "../report/secrets.js";
import type { Entry } from "../state/entry.js";
import type { Slot } from "../tree/model.js";

/**
 * Prints an uncaught exception or rejection in Node's place, and exits as Node would, if it holds a secret. Any other
 * is left to Node, and every one is left to a program that has a handler of its own.
 */
export function maskUncaught(runs: ReadonlySet<ReadonlyMap<Slot, Entry>>): void {
  process.on("uncaughtExceptionMonitor", (error) => {
    if (process.listenerCount("uncaughtException") > 0 || process.hasUncaughtExceptionCaptureCallback?.()) return;
    // Node cuts long text short, which could leave the start of a secret with nothing to match it by.
    const whole = { depth: 5, maxStringLength: null, breakLength: Infinity };
    const text = process.getBuiltinModule("node:util").inspect(error, whole);
    const masked = masker({ entries: new Map([...runs].flatMap((entries) => [...entries])) })(text);
    if (masked === text) return;
    // The program's other monitors, such as one that reports crashes, come first.
    process.on("uncaughtException", () => {
      process.stderr.write(`${masked}\n`);
      process.exit(1);
    });
  });
}

import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { type Terminal, withKeys } from "./terminal.js";

/** A terminal hands over what it holds at once, so this much silence means that it holds no more. */
const QUIET_MS = 20;

/** Discards what has been typed or pasted so far. Ctrl-C among it still ends the run. */
export async function dropTypeAhead(terminal: Terminal): Promise<void> {
  for (let wasBusy = true; wasBusy; ) {
    wasBusy = await withKeys({ ...terminal, onSurplus() {} }, true, async (keys) => {
      await sleep(QUIET_MS);
      // A timer may fire before the event loop has looked at the input.
      await nextTurn();
      return keys.readableLength > 0;
    });
  }
}

import type { OutputStream } from "@bunting/cli";
import { printableValue } from "@bunting/cli/help";

const CLEAR_LINE = "\r\x1b[K";
/** Work that ends sooner than this shows no progress at all. */
const INTERVAL_MS = 250;

export interface Status {
  /** Keeps a line on the terminal up to date until `stop`. */
  start(text: () => string): void;
  stop(): void;
  warn(message: string): void;
}

export function createStatus(stderr: OutputStream, progress: boolean): Status {
  let timer: NodeJS.Timeout | undefined;
  let shown = false;
  const clear = () => {
    if (shown) stderr.write(CLEAR_LINE);
    shown = false;
  };
  return {
    start(text) {
      if (!progress || !stderr.isTTY) return;
      timer = setInterval(() => {
        stderr.write(CLEAR_LINE + text());
        shown = true;
      }, INTERVAL_MS);
    },
    stop() {
      clearInterval(timer);
      clear();
    },
    warn(message) {
      clear();
      stderr.write(`warning: ${printableValue(message)}\n`);
    },
  };
}

import { toJson } from "../report/json.js";
import { isStream, pump } from "../run/pump.js";
import type { Host } from "../state/host.js";
import type { Presenter } from "../state/run.js";

export interface Kept {
  readonly json: string;
  readonly isStream: boolean;
}

/** A presenter that prints nothing, and keeps the result's JSON. */
export interface ResultKeeper extends Presenter {
  /** What `--json` would have printed by now, if anything and if it is within the limit. */
  kept(): Kept | undefined;
}

function tooLarge(maxBytes: number): Error {
  const message = `the command ran, but its result is larger than the limit of ${maxBytes} bytes; ask for less`;
  return Object.assign(new Error(message), { code: "result-too-large" });
}

export function resultKeeper(host: Host, maxBytes: number): ResultKeeper {
  // Middleware may skip the action, or call it again.
  let value: unknown;
  let items: string[] | undefined;
  let shown: Kept | undefined;
  const list = (all: readonly string[]) => ({ json: `[${all.join(",")}]`, isStream: true });
  const fits = ({ json }: Kept) => Buffer.byteLength(json) <= maxBytes;
  return {
    outcome: {},
    kept() {
      const kept = shown ?? (items?.length ? list(items) : undefined);
      return kept && fits(kept) ? kept : undefined;
    },
    async take(returned) {
      value = await returned;
      items = undefined;
      if (!isStream(value)) return;
      const taken: string[] = [];
      items = taken;
      let bytes = 1;
      await pump(value, host, { write: () => true }, async (item) => {
        const json = toJson(item);
        taken.push(json);
        bytes += Buffer.byteLength(json) + 1;
        if (bytes > maxBytes) throw tooLarge(maxBytes);
      });
    },
    async show() {
      shown = items ? list(items) : { json: toJson(value), isStream: false };
      if (!fits(shown)) throw tooLarge(maxBytes);
    },
  };
}

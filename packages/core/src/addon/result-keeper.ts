import { toJson } from "../report/json.js";
import { isStream, pump } from "../run/pump.js";
import type { Host } from "../state/host.js";
import type { Presenter } from "../state/run.js";

/** A presenter that prints nothing, and keeps the result's JSON. */
export interface ResultKeeper extends Presenter {
  kept: { readonly json: string; readonly isStream: boolean };
}

function tooLarge(maxBytes: number): Error {
  const message = `the command ran, but its result is larger than the limit of ${maxBytes} bytes; ask for less`;
  return Object.assign(new Error(message), { code: "result-too-large" });
}

export function resultKeeper(host: Host, maxBytes: number): ResultKeeper {
  // Middleware may skip the action, or call it again.
  let finish = () => keeper.kept;
  const keeper: ResultKeeper = {
    outcome: {},
    kept: { json: "null", isStream: false },
    async take(returned) {
      const data = await returned;
      if (!isStream(data)) {
        finish = () => ({ json: toJson(data), isStream: false });
        return;
      }
      const items: string[] = [];
      let bytes = 1;
      finish = () => ({ json: `[${items.join(",")}]`, isStream: true });
      await pump(data, host, { write: () => true }, async (item) => {
        const json = toJson(item);
        items.push(json);
        bytes += Buffer.byteLength(json) + 1;
        if (bytes > maxBytes) throw tooLarge(maxBytes);
      });
    },
    async show() {
      keeper.kept = finish();
      if (Buffer.byteLength(keeper.kept.json) > maxBytes) throw tooLarge(maxBytes);
    },
  };
  return keeper;
}

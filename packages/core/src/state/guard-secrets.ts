import type { Run } from "./run.js";

/** Has the run's secrets kept out of an uncaught exception. It is called ahead of hooks, and is free with no secret. */
export function guardSecrets({ host, entries }: Run): Promise<void> | undefined {
  for (const { slot, offers, chosen } of entries.values()) {
    if (slot.options.secret ? chosen || offers[0] : chosen?.secret) return host.supervisor?.hide(entries);
  }
  return undefined;
}

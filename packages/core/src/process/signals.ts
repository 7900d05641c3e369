/** The signals that stop a run, with their numbers. Only Windows has SIGBREAK. */
export const SIGNALS: Readonly<Record<string, number>> = {
  SIGINT: 2,
  SIGTERM: 15,
  SIGHUP: 1,
  ...(process.platform === "win32" && { SIGBREAK: 21 }),
};

/** Whether the program listens for a signal beside us. `signal-exit`, in many libraries, acts only when it is alone. */
export function hasOwnListener(name: string): boolean {
  const counters = [
    Reflect.get(process, "__signal_exit_emitter__"),
    Reflect.get(globalThis, Symbol.for("signal-exit emitter")),
  ];
  return process.listenerCount(name) > counters.reduce((sum, each) => sum + (each?.count ?? 0), 1);
}

/** Ends the process by a signal. The kernel ignores one to process 1 that has no handler, and Windows cannot die by one. */
export function dieBy(name: string): never {
  if (process.pid !== 1 && process.platform !== "win32") {
    process.removeAllListeners(name);
    process.kill(process.pid, name);
  }
  process.exit(128 + (SIGNALS[name] as number));
}

import type { Supervisor } from "../state/host.js";

const SIGNALS = { SIGINT: 2, SIGTERM: 15 } as const;
type Signal = keyof typeof SIGNALS;

/** `false` leaves signals to the author. `graceMs` is how long every command gets to stop. */
export type SignalOptions = false | { readonly graceMs?: number | undefined } | undefined;

/** Stops a run, and then the process, on a signal or a closed pipe. */
export interface ProcessSupervisor extends Supervisor {
  readonly signal: AbortSignal;
  /** Standard output has lost its reader. */
  pipeClosed(): void;
  /** The run is over. Returns whether it was interrupted. */
  finish(): boolean;
  /** Ends the process by the signal that came, or else with its exit code. */
  end(): void;
}

export function supervise(options: SignalOptions, outer: AbortSignal | undefined): ProcessSupervisor {
  const graceMs = options ? options.graceMs : undefined;
  // The kernel ignores a signal to process 1 unless it has a handler, and Windows cannot die by one.
  const isInit = process.pid === 1;
  let controller: AbortController | undefined;
  let signal: AbortSignal | undefined;
  let received: Signal | undefined;
  let abandon: ((reason: unknown) => void) | undefined;
  let timer: NodeJS.Timeout | undefined;
  let keepAlive: NodeJS.Timeout | undefined;
  let held = false;
  let isRead = false;
  let patient = graceMs !== undefined;
  let finished = false;
  let ending = false;
  let closed = false;

  const listen = (method: "on" | "off") => {
    if (options !== false) for (const name in SIGNALS) process[method](name, onSignal);
  };
  const hold = (why?: "after" | "signal") => {
    isRead ||= why === "signal";
    patient ||= isRead;
    if (!held) listen("on");
    held = true;
  };
  const end = () => {
    if (!received) process.exit();
    if (!isInit && process.platform !== "win32") {
      process.removeAllListeners(received);
      process.kill(process.pid, received);
    }
    process.exit(128 + SIGNALS[received]);
  };
  const interrupt = (message: string) => {
    const reason = Object.assign(new Error(message), { name: "AbortError" });
    supervisor.reason = reason;
    controller ??= new AbortController();
    controller.abort(reason);
    // Only while the hooks and the action run is there anything to clean up.
    const stop = () => (abandon && !finished ? abandon(reason) : end());
    if (!patient) return stop();
    timer = setTimeout(stop, graceMs ?? 5000);
    // The action has returned and left something running, such as a server. It is done when nothing is left.
    if (finished) {
      timer.unref();
      process.once("beforeExit", stop);
    }
  };
  /** Nothing is left that could wake the action. Node would exit, unless the action is waiting for a signal. */
  function onIdle(): void {
    if (isRead && options !== false) keepAlive = setInterval(() => {}, 2 ** 30);
    else abandon?.(new Error("the command is waiting for a promise that nothing can settle"));
  }
  function onSignal(name: Signal): void {
    const again = received;
    received = name;
    if (again) end();
    else if (!supervisor.reason) interrupt(`Stopped by ${name}`);
  }

  const supervisor: ProcessSupervisor = {
    reason: undefined,
    isPipeClosed: () => closed,
    hold,
    end,
    get signal() {
      controller ??= new AbortController();
      signal ??= outer ? AbortSignal.any([outer, controller.signal]) : controller.signal;
      return signal;
    },
    // A signal is read when the event loop polls, which it is sure to do between two of these.
    catchUp: () => (held ? new Promise((done) => setImmediate(setImmediate, done)) : undefined),
    race: (work) =>
      new Promise((resolve, reject) => {
        abandon = reject;
        process.once("beforeExit", onIdle);
        work()
          .finally(() => {
            ending = true;
            process.off("beforeExit", onIdle);
            if (keepAlive) clearInterval(keepAlive);
          })
          .then(resolve, reject);
      }),
    pipeClosed() {
      // A run that is about to fail gets the time to say so: its own error counts for more than the pipe.
      if (!closed)
        setImmediate(() => supervisor.reason || (ending && !finished) || interrupt("The output pipe was closed"));
      closed = true;
    },
    finish() {
      finished = true;
      if (timer) clearTimeout(timer);
      void supervisor.catchUp()?.then(() => patient || isInit || received || listen("off"));
      return !!supervisor.reason || closed;
    },
  };
  if (isInit || patient) hold();
  return supervisor;
}

import type { Entry } from "../state/entry.js";
import type { Supervisor } from "../state/host.js";
import type { Slot } from "../tree/model.js";
import { dieBy, hasOwnListener, SIGNALS } from "./signals.js";

/** A repeat this soon is the same signal: npm, for one, passes on the Ctrl-C that the terminal has already sent. */
const ECHO_MS = 250;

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
  // The kernel ignores a signal to process 1 unless it has a handler.
  const isInit = process.pid === 1;
  let controller: AbortController | undefined;
  let signal: AbortSignal | undefined;
  let received: string | undefined;
  let echo: string | undefined;
  let othersUntil: number | undefined;
  let abandon: ((reason: unknown) => void) | undefined;
  let timer: NodeJS.Timeout | undefined;
  let keepAlive: NodeJS.Timeout | undefined;
  const secrets = new Set<ReadonlyMap<Slot, Entry>>();
  let held = false;
  let isRead = false;
  let patient = graceMs !== undefined;
  let finished = false;
  let ending = false;
  let closed = false;

  const listen = (method: "prependListener" | "off") => {
    if (options !== false) for (const name in SIGNALS) process[method](name as NodeJS.Signals, onSignal);
  };
  const hold = (why?: "after" | "signal") => {
    isRead ||= why === "signal";
    patient ||= isRead;
    if (held) return;
    held = true;
    // Ours comes first, while a listener that runs once can still be counted.
    listen("prependListener");
    process.on("exit", sayLastWords);
  };
  const sayLastWords = () => {
    for (const say of supervisor.lastWords) say();
  };
  const die = () => {
    if (!received) process.exit();
    sayLastWords();
    dieBy(received);
  };
  /** The program's own listeners get what is left of the grace period, or until nothing is left to do. */
  const end = () => {
    if (!othersUntil) return die();
    clearInterval(keepAlive);
    setTimeout(die, Math.max(othersUntil - Date.now(), 0)).unref();
    process.once("beforeExit", die);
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
  function onSignal(name: string): void {
    const isShared = hasOwnListener(name);
    // A program listens for SIGHUP to reload, and not to stop.
    if (name === echo || (isShared && (name === "SIGHUP" || name === "SIGBREAK"))) return;
    const again = received;
    received = echo = name;
    if (again) die();
    // A repeat that came while the process was busy is read when the event loop polls, ahead of the immediate.
    setTimeout(setImmediate, ECHO_MS, () => {
      echo = undefined;
    }).unref();
    if (isShared) othersUntil = Date.now() + (graceMs ?? 5000);
    if (!supervisor.reason) interrupt(`Stopped by ${name}`);
  }

  const supervisor: ProcessSupervisor = {
    reason: undefined,
    isPipeClosed: () => closed,
    hold,
    end,
    lastWords: new Set(),
    async hide(entries) {
      const isFirst = secrets.size === 0;
      secrets.add(entries);
      if (isFirst) (await import("./uncaught.js")).maskUncaught(secrets);
    },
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

import { constants } from "node:os";
import { PassThrough, type Readable } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import { type Env, ExitError } from "@bunting/core";

export interface Terminal {
  readonly stdin: NodeJS.ReadStream;
  readonly stderr: NodeJS.WriteStream;
  readonly env: Env;
  /** The run's own signal. */
  readonly signal: AbortSignal;
  /** Called where more came with the Enter, as in a paste. That is then dropped, and not kept for what reads next. */
  readonly onSurplus?: () => void;
}

/** Reads one answer from `keys`, which end with the first Enter. It tidies the screen at once when `signal` aborts. */
export type Reader<Result> = (keys: Readable, signal: AbortSignal) => Promise<Result | undefined>;

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
type Signal = NodeJS.Signals;

const [CTRL_C, CTRL_D, LINE_FEED, RETURN, CTRL_Z] = [3, 4, 10, 13, 26];

/** Lends a reader the keys up to the next Enter, and returns a function that puts the input back as it was. */
function borrow(
  { stdin, onSurplus }: Terminal,
  raw: boolean,
  keys: PassThrough,
  stop: (why: "cancel" | "end") => void,
) {
  const { isRaw, readableFlowing, readableEncoding } = stdin;
  const onEnd = () => stop("end");
  const onData = (chunk: Buffer | string) => {
    const bytes = Buffer.from(chunk);
    const enter = bytes.findIndex((byte) => byte === RETURN || byte === LINE_FEED);
    const typed = enter < 0 ? bytes : bytes.subarray(0, enter);
    if (typed.includes(CTRL_C)) return stop("cancel");
    if (typed.includes(CTRL_D)) return stop("end");
    // Node's line editor would suspend the process, and never read again.
    keys.write(typed.filter((byte) => byte !== CTRL_Z));
    if (enter < 0) return;
    stdin.off("data", onData).pause();
    // What was typed ahead is for the next question, or for the command.
    const rest = bytes.subarray(enter + (bytes[enter] === RETURN && bytes[enter + 1] === LINE_FEED ? 2 : 1));
    if (rest.length > 0 && onSurplus) onSurplus();
    else if (rest.length > 0) stdin.unshift(readableEncoding ? rest.toString() : rest);
    keys.write("\r");
  };
  stdin.on("error", onEnd).on("end", onEnd).on("close", onEnd);
  stdin.setRawMode(raw);
  stdin.on("data", onData).resume();
  return () => {
    stdin.off("data", onData).pause();
    // A terminal that has closed reports an error here, which `onEnd` still takes.
    stdin.setRawMode(!!isRaw);
    stdin.off("error", onEnd).off("end", onEnd).off("close", onEnd);
    if (readableFlowing) stdin.resume();
    // A stream that was paused would not start for the command's own `data` listener, as an untouched one does.
    else Reflect.set(stdin, "readableFlowing", readableFlowing);
  };
}

/** Ends the run as a signal does. `isHeard` says that the program's own listeners have had it already. */
async function endBy(name: Signal, isOurs: boolean, isHeard: boolean): Promise<never> {
  if (isOurs && !isHeard && process.platform !== "win32") {
    process.kill(process.pid, name);
    // A listener hears it when the event loop polls, which it is sure to do between two turns.
    await nextTurn();
    await nextTurn();
  }
  throw new ExitError("", 128 + constants.signals[name]);
}

/** Reads one answer, and leaves the terminal as it was however that ends. */
export async function withKeys<Result>(terminal: Terminal, raw: boolean, read: Reader<Result>): Promise<Result> {
  const { stdin, signal } = terminal;
  signal.throwIfAborted();
  if (!stdin.readable) throw new ExitError("the input ended before an answer was given");
  const isOurs = stdin === process.stdin;
  const keys = new PassThrough();
  const reading = new AbortController();
  let ending: "cancel" | "end" | "abort" | Signal | undefined;
  let isHeard = false;
  let giveBack: (() => void) | undefined;

  const release = () => {
    const once = giveBack;
    giveBack = undefined;
    once?.();
    for (const name of SIGNALS) process.off(name, onSignal);
    process.off("exit", onAbort);
    signal.removeEventListener("abort", onAbort);
  };
  // All of it is done at once, since the next listener for a signal may end the process.
  const stop = (why: typeof ending) => {
    ending ??= why;
    reading.abort();
    release();
  };
  const onAbort = () => stop("abort");
  const onSignal = (name: Signal) => {
    stop(name);
    isHeard = process.listenerCount(name) > 0;
  };

  // `input.signal` is not used for these: reading it would promise that the command stops by itself.
  if (isOurs) for (const name of SIGNALS) process.prependListener(name, onSignal);
  if (isOurs) process.on("exit", onAbort);
  signal.addEventListener("abort", onAbort);
  let result: Result | undefined;
  try {
    giveBack = borrow(terminal, raw, keys, stop);
    if (!ending) result = await read(keys, reading.signal);
  } finally {
    release();
  }
  if (ending === "abort") throw signal.reason;
  if (ending === "end") throw new ExitError("the input ended before an answer was given");
  if (ending && ending !== "cancel") return endBy(ending, isOurs, isHeard);
  return ending || result === undefined ? endBy("SIGINT", isOurs, false) : result;
}

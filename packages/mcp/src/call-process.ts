import type { ChildProcess } from "node:child_process";
import type { CallOutcome } from "@bunting/core/addon";
import type { CallData, Consent, Reply, Report } from "./messages.js";
import { capture } from "./printed.js";

/** How long the pipes are read after the process has ended. Something that it started may hold them for ever. */
const LINGER_MS = 200;

/** All that a call's process left. */
export interface Ending {
  /** It is missing if the process ended in the middle of the command. */
  readonly outcome: CallOutcome | undefined;
  /** Whether the process got as far as the call. */
  readonly began: boolean;
  readonly exitCode: number | null;
  readonly signal: string | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** The process of one call, as the server sees it. */
export interface CallProcess {
  /** Waits until it has a question, or has ended. */
  next(): Promise<Ending | { readonly question: string }>;
  answer(consent: Consent): void;
  /** Asks it to stop, and kills it and all that it started if it has not within this time. */
  stop(graceMs: number): void;
  readonly ended: Promise<Ending>;
}

function signalGroup(child: ChildProcess, signal: "SIGTERM" | "SIGKILL"): void {
  try {
    if (process.platform !== "win32") process.kill(-(child.pid as number), signal);
    else if (signal === "SIGKILL") child.kill();
    else if (child.connected) child.disconnect();
  } catch {
    // Nothing of it is left.
  }
}

function closed(child: ChildProcess): Promise<Error | undefined> {
  return new Promise((resolve) => {
    let timer: NodeJS.Timeout | undefined;
    child.on("error", (error) => child.pid === undefined && resolve(error));
    child.on("exit", () => {
      // What is already in the pipes is read ahead of the immediate, however late the timer is.
      timer = setTimeout(() => setImmediate(() => resolve(undefined)), LINGER_MS);
    });
    child.on("close", () => {
      clearTimeout(timer);
      resolve(undefined);
    });
  });
}

export function startCall(child: ChildProcess, call: CallData, maxBytes: number): CallProcess {
  const stdout = capture(child.stdout, Math.ceil(maxBytes / 2));
  const stderr = capture(child.stderr, Math.ceil(maxBytes / 2));
  const secrets = new Set<string>();
  const deadlines: NodeJS.Timeout[] = [];
  let outcome: CallOutcome | undefined;
  let began = false;
  let isOver = false;
  let hear: (question: { readonly question: string }) => void = () => {};
  const listen = () =>
    new Promise<{ readonly question: string }>((resolve) => {
      hear = resolve;
    });
  let question = listen();
  // A process that is gone cannot be sent to, and its ending says so.
  const reply = (content: CallData | Consent) =>
    child.connected && child.send({ content } satisfies Reply<unknown>, () => {});

  child.on("message", (message) => {
    const report: Report = Object(message);
    if (report.bunting === "ready" && !began) {
      began = true;
      reply(call);
    } else if (report.bunting === "question") hear({ question: report.message });
    else if (report.bunting === "secrets") for (const secret of report.secrets) secrets.add(secret);
    else if (report.bunting === "outcome") outcome = report.outcome;
  });

  const ended = closed(child).then(async (error): Promise<Ending> => {
    isOver = true;
    for (const deadline of deadlines) clearTimeout(deadline);
    if (deadlines.length > 0) signalGroup(child, "SIGKILL");
    child.stdout?.destroy();
    child.stderr?.destroy();
    const printed = { stdout: await stdout([...secrets]), stderr: error?.message ?? (await stderr([...secrets])) };
    return { outcome, began, exitCode: child.exitCode, signal: child.signalCode, ...printed };
  });

  return {
    ended,
    next: () => Promise.race([ended, question]),
    answer(consent) {
      question = listen();
      reply(consent);
    },
    stop(graceMs) {
      if (isOver) return;
      // A second signal would cut its clean-up short.
      if (deadlines.length === 0) signalGroup(child, "SIGTERM");
      deadlines.push(setTimeout(signalGroup, graceMs, child, "SIGKILL"));
    },
  };
}

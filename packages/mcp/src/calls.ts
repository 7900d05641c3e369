import type { ChildProcess } from "node:child_process";
import { randomUUID } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import { type CallProcess, type Ending, startCall } from "./call-process.js";
import type { CallData, Consent } from "./messages.js";
import { turns } from "./turns.js";

/** How long a cancelled command has to clean up. */
const GRACE_MS = 5000;
/** The same when the server ends. Clients kill a server that takes more than a few seconds. */
const CLOSING_MS = 1500;
/** A client need not say that it has given up on a question, so few are kept open, and not for ever. */
const MOST_OPEN = 16;
const ANSWER_MS = 600_000;

/** A question that a call waits on. The ticket stands for that one question of that one call. */
export interface OpenQuestion {
  readonly question: string;
  readonly ticket: string;
}

/** One request of the client's, which starts a call or goes on with one. */
export interface Leg {
  readonly call: CallData;
  readonly signal: AbortSignal;
  readonly canAsk: boolean;
}

/** All the calls of one server. */
export interface Calls {
  start(leg: Leg): Promise<Ending | OpenQuestion>;
  /** Gives `undefined` unless this call waits on that ticket. */
  resume(leg: Leg, ticket: unknown, consent: Consent): Promise<Ending | OpenQuestion> | undefined;
  /** Stops every process, and waits for the last. */
  close(): Promise<unknown>;
}

// A call's process stays while its question is out. Starting it anew would repeat what it did ahead of a nested run.
export function createCalls(launch: () => ChildProcess, maxCalls: number, maxBytes: number): Calls {
  const inTurn = turns(maxCalls);
  const living = new Set<CallProcess>();
  const open = new Map<unknown, { readonly running: CallProcess; readonly call: CallData; forget(): void }>();
  let isClosed = false;

  function keep(running: CallProcess, { call, signal }: Leg, question: string): OpenQuestion {
    const ticket = randomUUID();
    const forget = () => {
      clearTimeout(timer);
      signal.removeEventListener("abort", giveUp);
      open.delete(ticket);
    };
    const giveUp = () => {
      forget();
      running.stop(GRACE_MS);
    };
    const timer = setTimeout(giveUp, ANSWER_MS).unref();
    signal.addEventListener("abort", giveUp);
    const [oldest] = open.values();
    if (open.size >= MOST_OPEN) {
      oldest?.forget();
      oldest?.running.stop(GRACE_MS);
    }
    open.set(ticket, { running, call, forget });
    return { question, ticket };
  }

  async function follow(running: CallProcess, leg: Leg): Promise<Ending | OpenQuestion> {
    const stop = () => running.stop(GRACE_MS);
    leg.signal.addEventListener("abort", stop);
    try {
      for (;;) {
        const event = await running.next();
        if (!("question" in event)) return event;
        if (leg.signal.aborted) return await running.ended;
        if (leg.canAsk) return keep(running, leg, event.question);
        running.answer("unable");
      }
    } finally {
      leg.signal.removeEventListener("abort", stop);
    }
  }

  return {
    start: (leg) =>
      inTurn(() => {
        leg.signal.throwIfAborted();
        if (isClosed) throw new Error("the server is closing");
        const running = startCall(launch(), leg.call, maxBytes);
        living.add(running);
        void running.ended.then(() => living.delete(running));
        return follow(running, leg);
      }),
    resume(leg, ticket, consent) {
      const waiting = open.get(ticket);
      if (!waiting || !isDeepStrictEqual(waiting.call, leg.call)) return undefined;
      const { running } = waiting;
      waiting.forget();
      return inTurn(() => {
        if (!leg.signal.aborted) running.answer(consent);
        else running.stop(GRACE_MS);
        return follow(running, leg);
      });
    },
    close() {
      isClosed = true;
      for (const running of living) running.stop(CLOSING_MS);
      return Promise.all([...living].map(({ ended }) => ended));
    },
  };
}

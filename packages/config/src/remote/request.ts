import { oncePerRun } from "../once.js";
import { withinTime } from "./deadline.js";
import { type Answer, exchange } from "./exchange.js";
import { firstHop, type Hop, nextHop, type RemoteRequest } from "./hop.js";
import { isPassing, networkFault } from "./network-fault.js";
import { fault, isFault, type RemoteSource } from "./source.js";

/** The last answer to a request. */
export interface RemoteResponse extends Answer {
  /** The origin that answered, if a redirect led away from the one that was asked. It was sent no credentials. */
  readonly redirectedTo: string | undefined;
}

const TRIES = 3;
const FIRST_WAIT_MS = 200;
const MOST_REDIRECTS = 10;
const REDIRECTS = [301, 302, 303, 307, 308];
const PASSING_STATUSES = [408, 429, 502, 503, 504];

/** The jitter keeps a fleet that started together from coming back together. */
const backoff = (tried: number) => FIRST_WAIT_MS * 2 ** (tried - 1) * (0.5 + Math.random() / 2);

/** `Retry-After` is a number of seconds, or a date. */
function askedWait({ headers }: Answer): number {
  const text = String(headers["retry-after"] ?? "");
  return (/^\d+(\.\d+)?$/.test(text) ? Number(text) * 1000 : Date.parse(text) - Date.now()) || 0;
}

function send(source: RemoteSource, first: Hop): Promise<RemoteResponse> {
  const { retryOn = PASSING_STATUSES } = first;
  return withinTime(source, async (signal, msLeft) => {
    let hop = first;
    let [tried, redirects] = [0, 0];
    /** Waits for the next try, unless there is to be none. The fault at hand says more than a timeout would. */
    const mayRetry = async (atLeast: number) => {
      const wait = Math.max(atLeast, backoff(++tried));
      if (tried >= TRIES || wait >= msLeft()) return false;
      return process.getBuiltinModule("node:timers/promises").setTimeout(wait, true, { signal });
    };
    for (;;) {
      let answer: Answer;
      try {
        answer = await exchange(source, hop, signal);
      } catch (error) {
        if (isPassing(error) && (await mayRetry(0))) continue;
        throw isFault(error) ? error : networkFault(source, hop.socketPath ?? hop.url.host, error);
      }
      const { location } = answer.headers;
      if (REDIRECTS.includes(answer.status) && typeof location === "string") {
        if (++redirects > MOST_REDIRECTS) throw fault(source, "remote-failed", "the server redirects too many times");
        hop = nextHop(source, first, hop, location);
      } else if (!retryOn.includes(answer.status) || !(await mayRetry(askedWait(answer)))) {
        return { ...answer, redirectedTo: hop.foreign && hop.url.origin };
      }
    }
  });
}

/** Makes a request, at most once a run, with its redirects and retries. Any status is an answer, not an error. */
export async function request(source: RemoteSource, wanted: RemoteRequest): Promise<RemoteResponse> {
  const first = firstHop(source, wanted);
  return oncePerRun(source.scope, [JSON.stringify(first)], () => send(source, first));
}

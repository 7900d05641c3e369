import type { RootCommand } from "../definition/command-types.js";
import { MASK, secretsOf } from "../report/secrets.js";
import { reporter } from "../run/checkpoint.js";
import { isInterruption } from "../run/lifecycle.js";
import { perform } from "../run/pipeline.js";
import { outerRun, startRun } from "../run/start.js";
import type { Host, Supervisor } from "../state/host.js";
import type { Run } from "../state/run.js";
import type { Call, CallOutcome } from "./call-types.js";
import { type Kept, type ResultKeeper, resultKeeper } from "./result-keeper.js";
import { valueLine } from "./value-line.js";

/** A run tells its supervisor of secrets as soon as it has any, so that is where they are heard of. */
function tellingSecrets(host: Host, { onSecrets }: Call): Host {
  const { supervisor } = host;
  if (!supervisor || !onSecrets) return host;
  const hide: Supervisor["hide"] = async (entries) => {
    await supervisor.hide(entries);
    await onSecrets(secretsOf({ entries }));
  };
  return Object.create(host, { supervisor: { value: Object.create(supervisor, { hide: { value: hide } }) } });
}

/** Reports a failure as `--json` does, and takes the error lines back as data. All else is printed. */
async function failure(error: unknown, host: Host, run: Run | undefined): Promise<CallOutcome> {
  const { printWarnings, report } = await reporter();
  if (run) await printWarnings(run);
  const errors: CallOutcome["errors"][number][] = [];
  const write = (text: string) => {
    const isOurs = typeof text === "string" && text.startsWith('{"error":{"code":') && text.endsWith("]}}\n");
    return isOurs ? errors.push(JSON.parse(text).error) : host.stderr.write(text);
  };
  const listening: Host = Object.create(host, { json: { value: true }, stderr: { value: { write } } });
  if (run) run.host = listening;
  return { exitCode: (await report(error, listening, run)).exitCode, errors };
}

/** Data in which each string that equals a secret is masked, the name of a member too. */
function masked(json: string, run: Run | undefined): unknown {
  const secrets = new Set(secretsOf(run).flatMap((secret) => [secret, secret.trim()]));
  secrets.delete("");
  if (secrets.size === 0) return JSON.parse(json);
  return JSON.parse(json, (_, value) => {
    if (typeof value !== "object" || !value || Array.isArray(value)) return secrets.has(value) ? MASK : value;
    let mask = "";
    // Each masked name is longer than the last, so that no member is lost.
    const nextMask = () => {
      do mask = mask ? `${mask}*` : MASK;
      while (Object.hasOwn(value, mask));
      return mask;
    };
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [secrets.has(key) ? nextMask() : key, each]));
  });
}

function resultOf(kept: Kept | undefined, run: Run | undefined): Pick<CallOutcome, "result" | "isStream"> {
  return kept ? { result: masked(kept.json, run), isStream: kept.isStream } : {};
}

export async function performCall(input: object, call: Call): Promise<CallOutcome> {
  const caller = outerRun(input);
  if (!caller) throw new TypeError("callCommand() takes the input of a hook or of run");
  const root = (call.root ?? caller.command.root) as RootCommand;
  const host = tellingSecrets(caller.host, call);
  let run: Run | undefined;
  let keeper: ResultKeeper | undefined;
  try {
    run = startRun(root, host, await valueLine(root, call));
    keeper = run.line.level.definition.output && resultKeeper(host, call.maxBytes ?? Infinity);
    if (keeper) run.presenter = keeper;
    const exitCode = await perform(run);
    return { exitCode, errors: [], ...resultOf(keeper?.kept(), run) };
  } catch (error) {
    // The run that called has been stopped too.
    if (isInterruption({ host }, error)) throw error;
    return { ...(await failure(error, host, run)), ...resultOf(keeper?.kept(), run) };
  } finally {
    const secrets = secretsOf(run);
    if (secrets.length > 0) await call.onSecrets?.(secrets);
  }
}

import type { Parameter, SSMClient } from "@aws-sdk/client-ssm";
import { MAX_BYTES } from "@bunting/config";
import { fault, oncePerRun, type RemoteSource, withinTime } from "@bunting/config/remote";
import { refusal } from "./refusal.js";

/** A call into the SDK, under the time limit and with its errors worded. */
function call<T>(source: RemoteSource, work: (abortSignal: AbortSignal) => Promise<T>): Promise<T> {
  return withinTime(source, (signal) => work(signal).catch((error) => Promise.reject(refusal(source, error))));
}

async function readPages(source: RemoteSource, client: SSMClient, Path: string): Promise<Parameter[]> {
  const { GetParametersByPathCommand } = await import("@aws-sdk/client-ssm").catch((cause) => {
    throw new Error("fromSsm needs the package @aws-sdk/client-ssm, which could not be loaded", { cause });
  });
  const parameters: Parameter[] = [];
  const tokens = new Set<string | undefined>();
  let NextToken: string | undefined;
  let size = 0;
  // A page may be empty while there are more, so only the token says when to stop.
  do {
    if (tokens.has(NextToken)) throw fault(source, "remote-failed", "SSM gives the same page again and again");
    tokens.add(NextToken);
    const command = new GetParametersByPathCommand({ Path, Recursive: true, WithDecryption: true, NextToken });
    const page = await call(source, (abortSignal) => client.send(command, { abortSignal }));
    NextToken = page.NextToken;
    size += Buffer.byteLength(JSON.stringify([page.Parameters, NextToken]));
    if (size > MAX_BYTES) throw fault(source, "too-large", "it is larger than the limit of 10 MiB");
    for (const parameter of page.Parameters ?? []) parameters.push(parameter);
  } while (NextToken);
  return parameters;
}

/** A hook may make a new client each time. Two that sign as one identity, for one place, see the same parameters. */
async function viewOf({ config }: SSMClient): Promise<string> {
  const place = [await config.region(), await config.endpoint?.()];
  return JSON.stringify([...place, (await config.credentials()).accessKeyId]);
}

/** Every parameter below a path. They are fetched at most once a run. */
export async function parametersBelow(source: RemoteSource, client: SSMClient, path: string): Promise<Parameter[]> {
  const { scope } = source;
  // A stand-in that has only `send` is known by its identity.
  const isWhole = typeof client.config?.credentials === "function";
  const view = isWhole ? await oncePerRun(scope, [client], () => call(source, () => viewOf(client))) : client;
  return oncePerRun(scope, [view, path], () => readPages(source, client, path));
}

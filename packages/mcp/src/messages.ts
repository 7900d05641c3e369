// What the server and the process of one call say to each other, over the runtime's own channel.
import type { Call, CallOutcome } from "@bunting/core/addon";

/** The variable that tells `mcp` that it was started to perform one call. */
export const CALL_MARK = "BUNTING_MCP_CALL";

/** The answer to a confirmation. `"unable"` says that the client cannot ask. */
export type Consent = "yes" | "no" | "unable";

export type CallData = Omit<Call, "root" | "onSecrets">;

/** From the call's process. A message with no `bunting` member is the command's own, and is ignored. */
export type Report =
  /** The server replies with the `CallData`. */
  | { readonly bunting: "ready" }
  /** The server replies with a `Consent`. */
  | { readonly bunting: "question"; readonly message: string }
  | { readonly bunting: "secrets"; readonly secrets: readonly string[] }
  | { readonly bunting: "outcome"; readonly outcome: CallOutcome };

export interface Reply<Content> {
  readonly content: Content;
}

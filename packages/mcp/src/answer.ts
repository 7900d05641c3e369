// The process of one call. It never loads the SDK, and is part of the first file, since each further one slows a call.
import { type CommandInput, ExitError, UsageError } from "@bunting/core";
import type { Respondent } from "@bunting/core/addon";
import { CALL_MARK, type CallData, type Consent, type Reply, type Report } from "./messages.js";

/** How long a command has to clean up once its server is gone. */
const ORPHAN_MS = 5000;

const tell = (report: Report) => new Promise<unknown>((sent) => process.send?.(report, sent));

/** The channel keeps the process alive only while a reply is due, so that it ends when a plain run would. */
async function request<Content>(report: Report): Promise<Content> {
  const reply = new Promise<Reply<Content>>((resolve) => process.once("message", resolve));
  process.channel?.ref();
  await tell(report);
  const { content } = await reply;
  process.channel?.unref();
  return content;
}

/** Stops as on SIGTERM, with all that the command has started. */
function stop(): void {
  if (process.platform === "win32") {
    // Windows has no signal that a process can send and then handle.
    if (!process.emit("SIGTERM", "SIGTERM")) process.exit(1);
    setTimeout(() => process.exit(1), ORPHAN_MS).unref();
  } else {
    process.kill(-process.pid, "SIGTERM");
    setTimeout(() => process.kill(-process.pid, "SIGKILL"), ORPHAN_MS).unref();
  }
}

/** Puts confirmations to the client, one at a time. Nothing else is asked. */
function throughClient(): Respondent {
  let last: Promise<unknown> = Promise.resolve();
  return async ({ kind, message }) => {
    if (kind !== "confirm") return undefined;
    const asked = last.then(() => request<Consent>({ bunting: "question", message }));
    last = asked;
    const consent = await asked;
    if (consent !== "unable") return consent === "yes";
    throw new UsageError({
      code: "confirmation-required",
      message:
        `the user must answer ${JSON.stringify(message)}, and this client cannot ask: it does not support ` +
        "elicitation; have the user run the command in a terminal",
    });
  };
}

/** Takes one call from the server that started this process, and performs it. */
export async function answerCall(input: CommandInput): Promise<void> {
  // A program that the command starts may serve MCP itself.
  delete process.env[CALL_MARK];
  process.once("disconnect", stop);
  const [call, { callCommand, withRespondent }] = await Promise.all([
    request<CallData>({ bunting: "ready" }),
    import("@bunting/core/addon"),
  ]);
  const outcome = await callCommand(input, {
    ...call,
    root: withRespondent(input.command.root, throughClient()),
    onSecrets: (secrets) => tell({ bunting: "secrets", secrets }),
  });
  await tell({ bunting: "outcome", outcome });
  if (outcome.exitCode !== 0) throw new ExitError("", outcome.exitCode);
}

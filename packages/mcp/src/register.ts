import type { CarriedFlags, ParameterView } from "@bunting/core/addon";
import type { McpServer, ServerContext, StandardSchemaWithJSON } from "@modelcontextprotocol/server";
import type { Calls } from "./calls.js";
import { callOf, inputProblems } from "./input.js";
import { inputSchema } from "./input-schema.js";
import type { Schema } from "./json-schema.js";
import type { Consent } from "./messages.js";
import { outputSchema, yields } from "./output-schema.js";
import { type ResultCheck, toolError, toolResult } from "./result.js";
import type { Sdk } from "./sdk.js";
import type { Tool } from "./tools.js";

/** What all the tools of a server share. */
export interface Service {
  readonly sdk: Sdk;
  readonly calls: Calls;
  readonly carried: CarriedFlags;
  readonly maxBytes: number;
  /** Whether the server's own line or environment has a value for it. */
  isGiven(view: ParameterView): boolean;
}

type Values = Record<string, unknown>;

/** A schema that the SDK lists and does not enforce. Its own errors would not say which key is wrong. */
function listedOnly(schema: Schema): StandardSchemaWithJSON<Values> {
  const jsonSchema = { input: () => schema, output: () => schema };
  return {
    "~standard": { version: 1, vendor: "bunting", jsonSchema, validate: (value) => ({ value: value as Values }) },
  };
}

function describe({ command: { description, deprecated, view } }: Tool): string | undefined {
  const warning = deprecated && (deprecated === true ? "Deprecated." : `Deprecated: ${deprecated}`);
  return [description, view.definition.longDescription, warning].filter(Boolean).join("\n\n") || undefined;
}

function resultCheck({ fromJsonSchema }: Sdk, { command }: Tool, schema: Schema): ResultCheck {
  let compiled: StandardSchemaWithJSON | undefined;
  return async ({ result, isStream }) => {
    if (isStream && !yields(command.view.definition))
      return "it gave a stream, and its schema is of one item; its author must write run as a generator, with yield*";
    compiled ??= fromJsonSchema(schema);
    const { issues } = await compiled["~standard"].validate(result);
    return issues && `its result does not fit its outputSchema: ${issues[0]?.message.slice(0, 1000)}`;
  };
}

/** Whether the client can show a form. It says so with each request, or in the older revision once. */
function canAsk({ CLIENT_CAPABILITIES_META_KEY }: Sdk, { server }: McpServer, { mcpReq }: ServerContext): boolean {
  const { elicitation } = Object(mcpReq.envelope)[CLIENT_CAPABILITIES_META_KEY] ?? server.getClientCapabilities() ?? {};
  return !!elicitation && (!!elicitation.form || !elicitation.url);
}

function confirmation({ inputRequired }: Sdk, message: string, ticket: string) {
  const confirm = { type: "boolean", title: "Yes, go ahead", default: false } as const;
  const form = inputRequired.elicit({
    message,
    requestedSchema: { type: "object", properties: { confirm }, required: ["confirm"] },
  });
  return inputRequired({ inputRequests: { confirm: form }, requestState: ticket });
}

function consentIn({ acceptedContent }: Sdk, { mcpReq }: ServerContext): Consent {
  return acceptedContent(mcpReq.inputResponses, "confirm")?.confirm === true ? "yes" : "no";
}

/** Offers one tool on a server. */
export function register(server: McpServer, tool: Tool, service: Service): void {
  const { sdk, calls, carried, maxBytes } = service;
  const { name, path, effect, command } = tool;
  const output = outputSchema(command.view.definition);
  const check = output && resultCheck(sdk, tool, output);
  const listing = {
    title: path.join(" ") || command.view.name,
    description: describe(tool) ?? "",
    inputSchema: listedOnly(inputSchema(tool.parameters, service.isGiven)),
    ...(output && { outputSchema: listedOnly(output) }),
    annotations: { readOnlyHint: effect === "read", destructiveHint: effect === "destructive" },
  };
  server.registerTool(name, listing, async (values, context) => {
    const problems = inputProblems(tool, values);
    if (problems[0]) {
      const message = problems.map((problem) => problem.message).join("\n");
      return toolError([{ code: problems[0].code, message, exitCode: 2, problems }]);
    }
    const call = { ...callOf(tool, values), carried, maxBytes };
    const leg = { call, signal: context.mcpReq.signal, canAsk: canAsk(sdk, server, context) };
    const ticket = context.mcpReq.requestState();
    const event = await (ticket === undefined ? calls.start(leg) : calls.resume(leg, ticket, consentIn(sdk, context)));
    if (event) return "question" in event ? confirmation(sdk, event.question, event.ticket) : toolResult(event, check);
    const message = "this answer is to no open question of this call; make the call again";
    return toolError([{ code: "confirmation-required", message, exitCode: 2, problems: [] }]);
  });
}

/** What `showHelp` and `showUsage` give to throw. */
export interface HelpRequest extends Error {
  readonly code: "show-help" | "show-usage";
  readonly exitCode: number;
}

function request(code: HelpRequest["code"], exitCode = 0): HelpRequest {
  return Object.assign(new Error(code), { name: "HelpRequest", code, exitCode });
}

export function isHelpRequest(error: unknown): error is HelpRequest {
  return error instanceof Error && error.name === "HelpRequest";
}

/** `throw showHelp()` ends the run with the command's help: on stdout for exit code 0, the default, else on stderr. */
export function showHelp(options?: { readonly exitCode?: number }): Error {
  return request("show-help", options?.exitCode);
}

/** Like `showHelp`, but prints the usage lines alone. */
export function showUsage(options?: { readonly exitCode?: number }): Error {
  return request("show-usage", options?.exitCode);
}

import { type ConfigResolver, type Origin, type Problem, type RunScope, UsageError } from "@bunting/core";
import { nearName } from "./near-name.js";

/** A profile's name, with who named it. */
export interface Pick {
  readonly name: string;
  readonly origin: Origin | undefined;
  /** As `Found.trusted`. */
  readonly trusted: boolean | undefined;
}

/** No more names than this are listed in an error. */
const MOST_LISTED = 20;

/** The pick of a file's `profile` key, if that has a value. */
export async function pickOf(file: ConfigResolver, scope: RunScope): Promise<Pick | undefined> {
  const answer = await file({ name: "profile", parts: ["profile"], command: [], env: [] }, scope);
  const own: Origin = { kind: "config", name: file.name || "config" };
  const { value, origin, trusted } =
    typeof answer === "object" ? answer : { value: answer, origin: own, trusted: undefined };
  if (value === undefined || value === null) return undefined;
  if (typeof value !== "object") return { name: String(value), origin, trusted };
  const message = '"profile" takes the name of one profile; their settings go under "profiles"';
  throw new UsageError({ code: "bad-profile", message, origin });
}

export function unknownProfile({ name, origin }: Pick, names: readonly string[]): Problem {
  const quoted = (text: string) => JSON.stringify(text.slice(0, 120));
  const suggestion = nearName(name, names);
  const listed = [...names.slice(0, MOST_LISTED).map(quoted), ...(names.length > MOST_LISTED ? ["..."] : [])];
  const known = names.length > 0 ? `expected one of ${listed.join(", ")}` : 'no config file has any under "profiles"';
  const message = `unknown profile ${quoted(name)}; ${suggestion === undefined ? known : `did you mean ${quoted(suggestion)}?`}`;
  return { code: "unknown-profile", message, ...(origin && { origin }), ...(suggestion && { suggestion }) };
}

import {
  type ConfigKey,
  type ConfigResolver,
  type Found,
  formatOrigin,
  type Origin,
  type Problem,
  type RunScope,
  UsageError,
} from "@bunting/core";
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

/**
 * The value of the `profile` flag in a source that lists no keys, such as a `.env` file, and so has not picked. The
 * flag must not name one profile while another is in use.
 */
export async function unlessOtherProfile(
  source: ConfigResolver,
  key: ConfigKey,
  scope: RunScope,
  pick: Pick | undefined,
): Promise<string | Found | undefined> {
  const answer = await source(key, scope);
  const value = typeof answer === "object" ? answer.value : answer;
  if (value === undefined || value === null || value === pick?.name) return answer;
  const place = typeof answer === "object" ? formatOrigin(answer.origin) : source.name || "config";
  scope.warn(`${place}: this cannot pick a profile, and is ignored; use --profile, the environment or a "profile" key`);
  return undefined;
}

export function unknownProfile({ name, origin }: Pick, names: readonly string[]): Problem {
  const quoted = (text: string) => JSON.stringify(text.slice(0, 120));
  const suggestion = nearName(name, names);
  const listed = [...names.slice(0, MOST_LISTED).map(quoted), ...(names.length > MOST_LISTED ? ["..."] : [])];
  const known = names.length > 0 ? `expected one of ${listed.join(", ")}` : 'no config file has any under "profiles"';
  const message = `unknown profile ${quoted(name)}; ${suggestion === undefined ? known : `did you mean ${quoted(suggestion)}?`}`;
  return { code: "unknown-profile", message, ...(origin && { origin }), ...(suggestion && { suggestion }) };
}

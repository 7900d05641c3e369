import type { ConfigKey, Env, Found } from "@bunting/core";
import type { ConfigDocument, DocumentEntry, DocumentTable } from "./document.js";
import { locator } from "./position.js";

/** Finds a variable by its exact name, else in any letter case. The last of a repeated name wins. */
function finder(root: DocumentTable, env: Env): (name: string) => DocumentEntry | undefined {
  if (root.variable) {
    const asked = new Map<string, DocumentEntry | undefined>();
    return (name) => (asked.has(name) ? asked : asked.set(name, root.variable?.(name, env))).get(name);
  }
  const exact = new Map(root.entries.map((entry) => [entry.key, entry]));
  const anyCase = new Map(root.entries.map((entry) => [entry.key.toUpperCase(), entry]));
  return (name) => exact.get(name) ?? anyCase.get(name.toUpperCase());
}

/** Makes the lookup for a document of environment variables. */
export function variableLookup(
  { name, root, text, base }: ConfigDocument,
  environment: Env,
): (key: ConfigKey) => Found | undefined {
  const locate = locator(name, text);
  const find = finder(root, environment);
  return ({ env, name: flag, allowEmpty }) => {
    const toFound = ({ key, value, offset, secret, holdsSecret, doubts = [] }: DocumentEntry): Found => {
      const isShared = env.length > 0 && !env.some((own) => own.toUpperCase() === key.toUpperCase());
      const kinds = isShared ? [...doubts, "shared-name" as const] : doubts;
      return {
        value: value as string,
        origin: locate(offset),
        ...(secret && { secret }),
        ...(holdsSecret && { holdsSecret }),
        ...(base !== undefined && { base }),
        ...(kinds.length > 0 && { doubts: kinds.map((kind) => ({ kind, name: key })) }),
      };
    };
    const names = root.exact ? env : [...env, flag.replace(/[-.]/g, "_").toUpperCase()];
    const entries = names.flatMap((each) => find(each) ?? []);
    const [found, ...overrides] = [...new Map(entries.map((entry) => [entry.key, entry])).values()]
      .filter(({ value }) => value !== "" || allowEmpty)
      // A line that only gives rise to a doubt must not hide one that has a value.
      .sort((a, b) => +(a.value === null) - +(b.value === null))
      .map(toFound);
    return found && overrides.length > 0 ? { ...found, overrides } : found;
  };
}

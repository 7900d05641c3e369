import type { ConfigKey, Found } from "@bunting/core";
import type { ConfigDocument, DocumentEntry } from "./document.js";
import { locator } from "./position.js";

/** Makes the lookup for a document of environment variables, where the last of a repeated name wins. */
export function variableLookup({ name, root, text, base }: ConfigDocument): (key: ConfigKey) => Found | undefined {
  const locate = locator(name, text);
  const exact = new Map(root.entries.map((entry) => [entry.key, entry]));
  const anyCase = new Map(root.entries.map((entry) => [entry.key.toUpperCase(), entry]));
  const toFound = ({ value, offset, secret }: DocumentEntry): Found => ({
    value: value as string,
    origin: locate(offset),
    ...(secret && { secret }),
    ...(base !== undefined && { base }),
  });
  return (key) => {
    const names = [...key.env, key.name.replace(/[-.]/g, "_").toUpperCase()];
    const entries = new Set(names.flatMap((each) => exact.get(each) ?? anyCase.get(each.toUpperCase()) ?? []));
    const [found, ...overrides] = [...entries].filter(({ value }) => value !== "" || key.allowEmpty).map(toFound);
    return found && overrides.length > 0 ? { ...found, overrides } : found;
  };
}

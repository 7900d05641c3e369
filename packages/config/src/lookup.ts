import { type ConfigData, type ConfigKey, type Found, formatOrigin } from "@bunting/core";
import { type DocumentValue, isTable } from "./document.js";
import { fold, type KeyNode, type Written } from "./key-tree.js";
import { configError } from "./position.js";

function toData(value: DocumentValue): ConfigData {
  if (Array.isArray(value)) return value.map(toData);
  // `fromEntries` makes `__proto__` an ordinary key.
  return isTable(value)
    ? Object.fromEntries(value.entries.map(({ key, value }) => [key, toData(value)]))
    : (value as ConfigData);
}

function holdsSecret(value: DocumentValue): boolean {
  return isTable(value) && value.entries.some((entry) => entry.secret || holdsSecret(entry.value));
}

/** Every key that spells these words, whether it nests between them or joins them. */
function spellings(node: KeyNode, words: readonly string[]): Written[] {
  if (words.length === 0) return node.written;
  return words.flatMap((_, index) => {
    const child = node.children.get(fold(words.slice(0, index + 1).join("")));
    return child ? spellings(child, words.slice(index + 1)) : [];
  });
}

function findIn(section: KeyNode, key: ConfigKey, base: string | undefined): Found | undefined {
  const isSection = ({ value }: Written) =>
    key.flat && isTable(value) && section.children.get(fold(key.name))?.children.size;
  const [first, ...others] = spellings(section, key.flat ? [key.name] : key.name.split(/[-_.]/))
    .filter((written) => written.value !== null && !isSection(written))
    .sort((a, b) => (a.origin.line ?? 0) - (b.origin.line ?? 0));
  if (!first) return undefined;
  const value = toData(first.value);
  for (const other of others) {
    if (process.getBuiltinModule("node:util").isDeepStrictEqual(value, toData(other.value))) continue;
    const [earlier, later] = [first, other].map(({ path }) => JSON.stringify(path.join(".")));
    const message = `${later} and ${earlier} at ${formatOrigin(first.origin)} are one setting with two values; keep one`;
    throw configError("conflicting-keys", message, other.origin);
  }
  const secret = first.secret || holdsSecret(first.value);
  return { value, origin: first.origin, ...(secret && { secret }), ...(base !== undefined && { base }) };
}

/** A flag's value: from the running command's own section, else from the sections above it. */
export function lookUp(top: KeyNode, key: ConfigKey, base: string | undefined): Found | undefined {
  const sections = [top];
  for (const name of key.command) {
    const section = sections[0]?.children.get(fold(name));
    if (!section) break;
    sections.unshift(section);
  }
  const [found, ...overrides] = sections.flatMap((section) => findIn(section, key, base) ?? []);
  return found && overrides.length > 0 ? { ...found, overrides } : found;
}

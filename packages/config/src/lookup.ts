import { type ConfigData, type ConfigKey, type Doubt, type Found, formatOrigin } from "@bunting/core";
import { type DocumentValue, isTable } from "./document.js";
import { copyFound, withTypes } from "./found.js";
import { fold, type KeyNode, type Written } from "./key-tree.js";
import { refuseStandIn } from "./live.js";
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

/** Whether a key stands inside a map's table, as `env: { FILE }` does for `--env-file`. */
function isMapData({ path }: Written, key: ConfigKey): boolean {
  const name = fold(key.name);
  return path.some((_, at) => {
    const start = name.length - fold(path.slice(at).join("")).length;
    return at > 0 && start > 0 && key.takes?.(name.slice(0, start)) === "table";
  });
}

/** Whether a table spells a longer flag's name, as `log: { level }` does for `--log-level`. */
function holdsFlag(value: DocumentValue, name: string, key: ConfigKey): boolean {
  return (
    isTable(value) &&
    value.entries.some(
      (entry) => !!fold(entry.key) && (key.takes?.(name + entry.key) || holdsFlag(entry.value, name + entry.key, key)),
    )
  );
}

/** No more than this many of a map's empty entries are reported. */
const MOST_EMPTY = 20;

/** The entries of a map that have no value. Data that has no lines was not typed by hand, and is left alone. */
function emptyEntries(section: KeyNode, words: readonly string[], { value, path }: Written): Doubt[] {
  const empty = isTable(value) ? value.entries.filter((entry) => entry.value === null).slice(0, MOST_EMPTY) : [];
  return empty.flatMap(({ key: name }) => {
    const { origin } =
      spellings(section, [...words, ...name.split(".")]).find(
        (each) => each.path.at(-1) === name && each.path.length === path.length + 1,
      ) ?? {};
    return origin?.line ? { kind: "empty-entry", name, origin } : [];
  });
}

function findIn(section: KeyNode, key: ConfigKey, base: string | undefined): Found | undefined {
  const isSection = ({ value }: Written) =>
    key.flat && isTable(value) && section.children.get(fold(key.name))?.children.size;
  const isMap = key.takes?.(key.name) === "table";
  const isOthers = (written: Written) => isMapData(written, key) || (!isMap && holdsFlag(written.value, key.name, key));
  const words = key.flat ? [key.name] : key.name.split(/[-_.]/);
  const [first, ...others] = spellings(section, words)
    .filter((written) => written.value !== null && !isSection(written) && !isOthers(written))
    .sort((a, b) => (a.origin.line ?? 0) - (b.origin.line ?? 0));
  if (!first) return undefined;
  refuseStandIn(first.value, key, first.origin);
  const value = toData(first.value);
  for (const other of others) {
    if (process.getBuiltinModule("node:util").isDeepStrictEqual(value, toData(other.value))) continue;
    const [earlier, later] = [first, other].map(({ path }) => JSON.stringify(path.join(".")));
    const message = `${later} and ${earlier} at ${formatOrigin(first.origin)} are one setting with two values; keep one`;
    throw configError("conflicting-keys", message, other.origin);
  }
  const secret = first.secret || holdsSecret(first.value);
  const doubts = emptyEntries(section, words, first);
  const found = {
    value,
    origin: first.origin,
    ...(secret && { secret }),
    ...(base !== undefined && { base }),
    ...(doubts.length > 0 && { doubts }),
  };
  return withTypes(found, first.entry, first.reading);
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
  return found && overrides.length > 0 ? copyFound(found, { overrides }) : found;
}

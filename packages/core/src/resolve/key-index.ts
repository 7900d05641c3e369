import { configKeysOf, takesTable } from "../tree/config-keys.js";
import type { Level, Slot } from "../tree/model.js";
import { takesConfig } from "../tree/slot.js";

/** A key without its letter case and punctuation, so that `db-host`, `db_host` and `dbHost` are one. */
export const fold = (key: string): string => key.toLowerCase().replace(/[-_.]/g, "");

/** The keys that config may hold a flag's value under, folded. */
export const foldedKeys = (slot: Slot): string[] => configKeysOf(slot).map((key) => fold(key.join("")));

/** What one section of a document may hold. Every map goes by folded names. */
export interface Section {
  /** The command's name, as it is declared. */
  readonly name: string;
  /** Of several commands' flags with one name, this holds one that config may set if there is one. */
  readonly flags: Map<string, Slot>;
  /** Keys that take any table: those of maps, and those that a flag's `sources` read under another name. */
  readonly tables: Set<string>;
  /** Each group, with one of its members. */
  readonly groups: Map<string, Slot>;
  readonly sections: Map<string, Section>;
  /** The other names that flags and commands have on the command line. They are no keys. */
  readonly flagAliases: Map<string, Slot>;
  readonly sectionAliases: Map<string, Section>;
}

export function emptySection(name = ""): Section {
  return {
    name,
    flags: new Map(),
    tables: new Set(),
    groups: new Map(),
    sections: new Map(),
    flagAliases: new Map(),
    sectionAliases: new Map(),
  };
}

function addFlag({ flags, tables, groups, flagAliases }: Section, slot: Slot): void {
  const names = foldedKeys(slot);
  const settable = slot.options.config !== false;
  for (const name of names) {
    if (!flags.has(name) || (settable && flags.get(name)?.options.config === false)) flags.set(name, slot);
    // A secret that starts with `{` is read as a table, whose keys must not be quoted.
    if (settable && (takesTable(slot) || slot.options.secret)) tables.add(name);
  }
  for (const spelling of slot.spellings) {
    if (!names.includes(fold(spelling)) && !slot.negations.includes(spelling)) flagAliases.set(fold(spelling), slot);
  }
  for (const key of configKeysOf(slot)) {
    for (let end = 1; end < key.length; end++) groups.set(fold(key.slice(0, end).join("")), slot);
  }
}

/** The sections from the top down to a command's, made where they are missing. */
export function sectionsTo(top: Section, path: readonly string[]): Section[] {
  const chain = [top];
  for (const name of path) {
    const { sections } = chain.at(-1) as Section;
    const section = sections.get(fold(name)) ?? emptySection(name);
    sections.set(fold(name), section);
    chain.push(section);
  }
  return chain;
}

/** Adds a command's flags to its own section and to those above it, since any of them may set its flags. */
export function addCommand(top: Section, level: Level): void {
  if (!readsConfig(level)) return;
  const chain = sectionsTo(top, level.path);
  for (const slot of [...level.visible.values(), ...level.args.filter(takesConfig)]) {
    // An inherited flag is already in the sections above.
    for (const section of slot.level === level ? chain : chain.slice(-1)) addFlag(section, slot);
    for (const { reads } of slot.options.sources ?? []) if (reads) top.tables.add(fold(reads.join("")));
  }
  const { parent, definition, stub, name } = level;
  for (const alias of stub?.aliases ?? definition.aliases ?? []) {
    chain.at(-2)?.sectionAliases.set(fold(alias), chain.at(-1) as Section);
  }
  if (parent && definition.unknownKeys === "ignore") chain.at(-2)?.tables.add(fold(name));
}

/** A standalone command reads none of its ancestors' config, but it may have some of its own. */
export function readsConfig({ active }: Level): boolean {
  return !active[0]?.definition.standalone || active.some(({ definition }) => definition.config);
}

/** The characters of a folded name as bits: one for each letter, and six that all others share. */
function charactersOf(name: string): number {
  let bits = 0;
  for (let at = 0; at < name.length; at++) {
    const code = name.charCodeAt(at);
    bits |= 1 << (code >= 97 && code <= 122 ? code - 97 : 26 + (code % 6));
  }
  return bits;
}

/**
 * Makes a quick test for a key that is neither declared nor near anything that is, as most keys of a large file are.
 * A near miss has at most two edits, so its first name has at most two characters that the declared name lacks.
 */
export function foreignTest(top: Section): (path: readonly string[]) => boolean {
  const { flags, tables, sections, flagAliases, sectionAliases } = top;
  const known = [flags, tables, sections, flagAliases, sectionAliases].flatMap((each) => [...each.keys()]);
  const masks = [...new Set(known.map(charactersOf))];
  let [last, isForeign] = ["", false];
  return ([first = ""]) => {
    if (first === last) return isForeign;
    const end = first.search(/[.:=]/);
    const bits = charactersOf(fold(end < 0 ? first : first.slice(0, end)));
    last = first;
    isForeign = masks.every((mask) => {
      let lacking = bits & ~mask;
      // Each step clears one bit.
      lacking &= lacking - 1;
      return (lacking & (lacking - 1)) !== 0;
    });
    return isForeign;
  };
}

/** A key as it reads inside one section. */
export interface Reading {
  readonly section: Section;
  /** The names that lead to the section, and those that follow, as written. */
  readonly prefix: readonly string[];
  readonly rest: readonly string[];
  /** Each run of the rest from its start that ends where a written key does, folded. The whole key is last. */
  readonly starts: readonly string[];
}

/** The ways to read a key: at the top, and inside each section that its path enters. */
export function readings(top: Section, path: readonly string[]): Reading[] {
  const pieces = path.flatMap((written) =>
    written.split(".").map((name, at, all) => ({ name, ends: at === all.length - 1 })),
  );
  const names = pieces.map(({ name }) => name);
  const found: Reading[] = [];
  let section: Section | undefined = top;
  for (let depth = 0; section && depth <= names.length; depth++) {
    let text = "";
    const starts = pieces.slice(depth).flatMap(({ name, ends }) => {
      text += fold(name);
      return ends ? [text] : [];
    });
    found.push({ section, prefix: names.slice(0, depth), rest: names.slice(depth), starts });
    section = section.sections.get(fold(names[depth] ?? ""));
  }
  return found;
}

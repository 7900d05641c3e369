import type { Level } from "../tree/level.js";
import type { Slot } from "../tree/slot.js";

/** A key without its letter case and punctuation, so that `db-host`, `db_host` and `dbHost` are one. */
export const fold = (key: string): string => key.toLowerCase().replace(/[-_.]/g, "");

/** The keys that one section of a document may hold, and the sections inside it. */
export interface Section {
  readonly flags: Map<string, Slot[]>;
  /** Keys that a flag's `sources` read under another name. */
  readonly claimed: Set<string>;
  readonly sections: Map<string, Section>;
}

export const emptySection = (): Section => ({ flags: new Map(), claimed: new Set(), sections: new Map() });

/** Adds a command's flags to its own section and to those above it, since any of them may set its flags. */
export function addCommand(top: Section, level: Level): void {
  if (level.active[0]?.definition.standalone) return;
  const chain = [top];
  for (const name of level.path.map(fold)) {
    const { sections } = chain.at(-1) as Section;
    if (!sections.has(name)) sections.set(name, emptySection());
    chain.push(sections.get(name) as Section);
  }
  for (const slot of level.visible.values()) {
    const name = fold(slot.name);
    // An inherited flag is already in the sections above.
    for (const { flags } of slot.level === level ? chain : chain.slice(-1)) {
      const slots = flags.get(name);
      if (slots) slots.push(slot);
      else flags.set(name, [slot]);
    }
    for (const { reads } of slot.options.sources ?? []) if (reads) top.claimed.add(fold(reads.join("")));
  }
}

/** A key as it reads inside one section: each run of names from its start, the whole key last. */
export interface Reading {
  readonly section: Section;
  /** The names that lead to the section, as written. */
  readonly prefix: readonly string[];
  readonly starts: readonly string[];
}

/** The ways to read a key: at the top, and inside each section that its path enters. */
export function readings(top: Section, path: readonly string[]): Reading[] {
  const names = path.flatMap((written) =>
    written.split(".").map((name, at, all) => ({ name, ends: at === all.length - 1 })),
  );
  const found: Reading[] = [];
  let section: Section | undefined = top;
  for (let depth = 0; section && depth <= names.length; depth++) {
    let text = "";
    const starts = names.slice(depth).flatMap(({ name, ends }) => {
      text += fold(name);
      return ends ? [text] : [];
    });
    found.push({ section, prefix: names.slice(0, depth).map(({ name }) => name), starts });
    section = section.sections.get(fold(names[depth]?.name ?? "."));
  }
  return found;
}

import { type DocumentEntry, MAX_DEPTH } from "@bunting/config";
import type { Name, Source } from "./source.js";

/** A table that blocks add to. Blocks of one name share it, so an attribute that two of them set is a repeated key. */
export interface Section {
  readonly entries: DocumentEntry[];
  blocks?: Map<string, Section>;
  readonly depth: number;
}

export function checkDepth({ refuse }: Source, depth: number, offset: number): void {
  if (depth > MAX_DEPTH) refuse(`it is nested deeper than the limit of ${MAX_DEPTH} levels`, offset);
}

function sectionIn(source: Source, parent: Section, { key, start }: Name): Section {
  parent.blocks ??= new Map();
  let section = parent.blocks.get(key);
  if (!section) {
    section = { entries: [], depth: parent.depth + 1 };
    checkDepth(source, section.depth, start);
    parent.blocks.set(key, section);
    parent.entries.push({ key, value: { entries: section.entries }, offset: start });
  }
  return section;
}

/** The table of a block, with one more level for each of its labels. */
export function blockIn(source: Source, parent: Section, names: readonly Name[]): Section {
  const [type, last] = [names[0], names.at(-1)] as [Name, Name];
  // Otherwise a stray word would become the type of the block below it.
  if (source.outline.slice(type.start, last.start).includes("\n")) {
    source.refuse('expected "=" or "{" after this name; labels go on the line of their block\'s type', type.start);
  }
  return names.reduce((outer, name) => sectionIn(source, outer, name), parent);
}

import type { ConfigChange, EditValue } from "../change.js";
import { replaceValue, valueText } from "./bracketed.js";
import type { Draft } from "./draft.js";
import type { Outline, OutlineItem, Syntax } from "./outline.js";
import { nested } from "./values.js";

const startsWith = (keys: readonly string[], head: readonly string[]) => head.every((key, at) => keys[at] === key);

function entryText(syntax: Syntax, path: readonly string[], value: EditValue, like: string, indent?: string): string {
  const count = syntax.dottedKeys ? path.length : 1;
  return syntax.key(path.slice(0, count), like) + valueText(syntax, nested(path.slice(count), value), indent);
}

function addFirst(draft: Draft, syntax: Syntax, table: Outline, write: (indent?: string) => string): void {
  const [outer, closer] = [draft.indentAt(table.start), table.end - 1];
  const inner = outer + syntax.unit;
  const space = { start: draft.spaceBefore(closer), end: closer };
  if (draft.startsLine(closer)) draft.insert(space.start, `${inner}${write(inner)}\n`);
  else if (syntax.spreads) draft.replace(space, `\n${inner}${write(inner)}\n${outer}`);
  else draft.replace(space, syntax.padding + write() + syntax.padding);
}

function add(draft: Draft, syntax: Syntax, table: Outline, path: readonly string[], value: EditValue): void {
  const last = table.items.at(-1);
  const write = (indent?: string) => entryText(syntax, path, value, last ? draft.slice(last) : "", indent);
  if (!last) {
    addFirst(draft, syntax, table, write);
    return;
  }
  const [end, trailing] = last.comma === undefined ? [last.end, ""] : [last.comma + 1, ","];
  // YAML would take a comma straight after a colon for part of the key.
  if (!trailing) draft.insert(end, draft.text[end - 1] === ":" ? " ," : ",");
  if (draft.startsLine(last.start)) {
    const indent = draft.indentAt(last.start);
    draft.insert(draft.afterComments(end), `\n${indent}${write(indent)}${trailing}`);
  } else {
    draft.insert(end, syntax.gap + write() + trailing);
  }
}

function remove(draft: Draft, table: Outline, items: ReadonlySet<OutlineItem>, shelf: number): void {
  const dropComma = (at: number | undefined) => at !== undefined && draft.replace({ start: at, end: at + 1 }, "");
  const lastKept = table.items.findLast((item) => !items.has(item));
  if (!lastKept && draft.commentsIn(table).length === 0) {
    draft.replace({ start: table.start + 1, end: table.end - 1 }, "");
    return;
  }
  for (const { start, end, comma } of items) {
    const hasNearComma = comma === draft.spaceAfter(end);
    const span = { start, end: hasNearComma ? comma + 1 : end };
    if (!hasNearComma) dropComma(comma);
    if (draft.startsLine(start)) {
      draft.removeLines(span);
      continue;
    }
    draft.rescue(span, shelf);
    const next = draft.spaceAfter(span.end);
    const isFollowed = lastKept && lastKept.start > start && next !== draft.lineEnd(next);
    draft.replace(isFollowed ? { start, end: next } : { start: draft.spaceBefore(start), end: span.end }, "");
  }
  if (table.items.at(-1)?.comma === undefined) dropComma(lastKept?.comma);
}

/** Changes a key that is written as the start of these items' keys, or as all of one. */
function rewrite(draft: Draft, syntax: Syntax, table: Outline, change: ConfigChange, shelf: number): void {
  const { path, value } = change;
  const owned = new Set(table.items.filter(({ keys }) => startsWith(keys, path)));
  const parent = path.slice(0, -1);
  const keepsParent =
    parent.length === 0 || table.items.some((item) => !owned.has(item) && startsWith(item.keys, parent));
  const [first] = owned;
  if (first && (value !== undefined || !keepsParent)) {
    draft.rescue(first, shelf);
    draft.replace(first, entryText(syntax, value === undefined ? parent : path, value ?? { entries: [] }, ""));
    owned.delete(first);
  }
  if (owned.size > 0) remove(draft, table, owned, shelf);
  else if (!first && value !== undefined) add(draft, syntax, table, path, value);
}

/**
 * Changes the value of an item, or with a path a key below it, where lists and tables are written in brackets. A
 * removal needs a path. `above` is the start of a line's content, ahead of which a comment can be put.
 */
export function editInline(draft: Draft, syntax: Syntax, item: OutlineItem, change: ConfigChange, above: number): void {
  const { path, value } = change;
  const table = item.value;
  const shelf = draft.startsLine(item.start) ? item.start : above;
  if (path.length === 0 || table.kind === "null") {
    if (value !== undefined) replaceValue(draft, syntax, item, nested(path, value), shelf);
    return;
  }
  if (table.kind !== "table") {
    if (value !== undefined) draft.refuse("a key on the way to it holds a value that is no table", item.start);
    return;
  }
  const next = table.items.find(({ keys }) => startsWith(path, keys));
  if (next && (value !== undefined || next.keys.length < path.length)) {
    editInline(draft, syntax, next, { path: path.slice(next.keys.length), value }, shelf);
  } else {
    rewrite(draft, syntax, table, change, shelf);
  }
}

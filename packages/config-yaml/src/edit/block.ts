import type { EditValue } from "@bunting/config";
import { type Draft, isSame, type Member, membersOf, rowsOf, type Span, valueText } from "@bunting/config/edit";
import type { Item, Node } from "./outline.js";
import { blockScalarOf } from "./scalars.js";
import { blockText, indentBelow, memberText, type YamlFile } from "./style.js";

/** The value that ends a table or a list without brackets. */
function lastValue(node: Node): Node {
  const last = node.isBlock ? node.items.at(-1) : undefined;
  return last ? lastValue(last.value) : node;
}

/** Passes over the line that `offset` is on, and those after it that are like this. */
function afterLines(draft: Draft, offset: number, belongs: (line: string) => boolean): number {
  let end = draft.lineEnd(offset);
  while (end + 1 < draft.text.length && belongs(draft.text.slice(end + 1, draft.lineEnd(end + 1))))
    end = draft.lineEnd(end + 1);
  return end;
}

const isDeeperComment = (line: string, indent: string) => line.startsWith(`${indent} `) && line.trimStart()[0] === "#";

export function addEntry(file: YamlFile, table: Node, member: Member): void {
  const { draft } = file;
  const indent = draft.indentAt(table.start);
  const end = afterLines(draft, table.end, (line) => isDeeperComment(line, indent));
  draft.insert(end, `\n${indent}${memberText(file, member, indent)}`);
}

export function removeEntry({ draft }: YamlFile, table: Node, entry: Item, holder: Item | undefined): void {
  if (holder && table.items.length === 1) draft.insert(holder.opened, " {}");
  const previous = table.items[table.items.indexOf(entry) - 1];
  const header = previous && lastValue(previous.value).header;
  const indent = draft.indentAt(entry.start);
  // A block scalar above would take in the deeper comments that follow, and with a "+" the blank lines.
  const isLoose = (line: string) => isDeeperComment(line, indent) || !line.trim();
  const loose = header ? { start: draft.lineEnd(entry.end), end: afterLines(draft, entry.end, isLoose) } : undefined;
  const isAtRisk = header && loose && (/[^\n]/.test(draft.slice(loose)) || draft.slice(header).includes("+"));
  draft.removeLines({ start: entry.start, end: isAtRisk ? loose.end : entry.end });
}

/** Writes text over a block scalar as one, if it can be. */
function refillScalar(draft: Draft, old: Node, header: Span, value: EditValue): boolean {
  const block = typeof value === "string" ? blockScalarOf(value, draft.text.charAt(header.start)) : undefined;
  const body = { start: draft.lineEnd(header.end), end: old.end };
  const indent = /\n( +)\S/.exec(draft.slice(body))?.[1];
  // Readers disagree on whether a last line with no line break ends in one.
  if (!block || !indent || (old.end === draft.text.length && !block.header.endsWith("-"))) return false;
  draft.replace(header, block.header);
  draft.replace(body, block.lines.map((line) => `\n${line && indent}${line}`).join(""));
  return true;
}

function refillCollection(file: YamlFile, entry: Item, value: EditValue): void {
  const { draft } = file;
  const old = entry.value;
  const [outer, written] = [draft.indentAt(entry.start), draft.indentAt(old.start)];
  const indent = Array.isArray(value) === (old.kind === "list") ? written : indentBelow(file, outer, value);
  const region = { start: draft.lineStart(old.start), end: draft.lineEnd(old.end) };
  const rows = rowsOf(draft, file.block, { old, region, value }, (member, like) =>
    memberText(file, member, indent, like && draft.slice(like.value)),
  );
  draft.replace(region, indent + rows.join(`\n${indent}`));
}

/** Takes an entry's value away and leaves its comments. It gives the end of the last line that the entry still has. */
function clear(draft: Draft, { value: old, opened }: Item): number {
  const first = old.header ?? old;
  if (old.header && old.end > first.end) draft.replace({ start: draft.lineEnd(first.end), end: old.end }, "");
  if (draft.startsLine(first.start) && !old.header) {
    draft.removeLines(old);
    return draft.lineEnd(opened);
  }
  draft.replace({ start: draft.spaceBefore(first.start), end: first.end }, "");
  return draft.lineEnd(first.end);
}

/** Writes a value over one that is not in brackets. */
export function replaceValue(file: YamlFile, entry: Item, value: EditValue): void {
  const { draft } = file;
  const old = entry.value;
  if (isSame(draft, file.block, old, value)) return;
  if (old.lead === ": ") draft.refuse('this key has no ":"; edit it by hand', entry.start);
  if (membersOf(value).length > 0) {
    const indent = indentBelow(file, draft.indentAt(entry.start), value);
    if (old.isBlock) refillCollection(file, entry, value);
    else draft.insert(clear(draft, entry), `\n${indent}${blockText(file, value, indent)}`);
    return;
  }
  const text = valueText(file.block, value, undefined, old.isBlock ? "" : draft.slice(old));
  if (old.isBlock) {
    draft.insert(entry.opened, ` ${text}`);
    clear(draft, entry);
  } else if (!old.header) {
    draft.replace(old, (old.lead ?? "") + text);
  } else if (!refillScalar(draft, old, old.header, value)) {
    draft.replace(old.header, text);
    if (old.end > old.header.end) draft.replace({ start: draft.lineEnd(old.header.end), end: old.end }, "");
  }
}

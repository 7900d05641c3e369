import type { EditValue } from "../change.js";
import type { Draft } from "./draft.js";
import type { Outline, OutlineItem, Syntax } from "./outline.js";
import { isSame, rowsOf } from "./rows.js";
import { isScalar, type Member, membersOf } from "./values.js";

const bracketsOf = (value: EditValue): string => (Array.isArray(value) ? "[]" : "{}");

function onOneLine(syntax: Syntax, value: EditValue, members: readonly string[], padding?: string): string {
  const [open, close] = bracketsOf(value);
  const space = members.length === 0 ? "" : (padding ?? (Array.isArray(value) ? "" : syntax.padding));
  return open + space + members.join(`,${syntax.gap}`) + space + close;
}

function memberText(syntax: Syntax, { key, value }: Member, indent?: string, keyLike = "", like = ""): string {
  return (key === undefined ? "" : syntax.key([key], keyLike)) + valueText(syntax, value, indent, like);
}

/** A new value, in brackets if it has members. With no `indent`, which is that of its first line, it takes one line. */
export function valueText(syntax: Syntax, value: EditValue, indent?: string, like = ""): string {
  if (isScalar(value)) return syntax.scalar(value, like);
  const inner = indent === undefined || !syntax.spreads ? undefined : indent + syntax.unit;
  const members = membersOf(value).map((member) => memberText(syntax, member, inner));
  if (inner === undefined || members.length === 0) return onOneLine(syntax, value, members);
  const [open, close] = bracketsOf(value);
  return `${open}\n${inner}${members.join(`,\n${inner}`)}\n${indent}${close}`;
}

/** Writes a list or a table over one in brackets, and follows its layout. */
function replaceMembers(draft: Draft, syntax: Syntax, old: Outline, value: EditValue): void {
  const [first, last] = [old.items[0], old.items.at(-1)];
  const write = (indent?: string) => (member: Member, like?: OutlineItem) =>
    memberText(syntax, member, indent, like?.keys.length ? draft.slice(like) : "", like && draft.slice(like.value));
  const isSpread = first !== undefined && draft.startsLine(first.start);
  if (draft.commentsIn(old).length === 0 && (!isSpread || membersOf(value).length === 0)) {
    const padding = draft.text[old.start + 1] === " " ? " " : "";
    draft.replace(old, onOneLine(syntax, value, rowsOf(draft, syntax, { old, region: old, value }, write()), padding));
    return;
  }
  const indent = isSpread ? draft.indentAt(first.start) : draft.indentAt(old.start) + syntax.unit;
  const region = { start: draft.afterComments(old.start + 1), end: old.end - 1 };
  const ending = (isLast: boolean) => (isLast && last?.comma === undefined ? "" : ",");
  const rows = rowsOf(draft, syntax, { old, region, value }, write(indent), ending);
  const [open, close] = bracketsOf(value);
  const closing = draft.startsLine(region.end)
    ? draft.indentAt(region.end)
    : syntax.spreads
      ? draft.indentAt(old.start)
      : indent;
  const head = open + draft.slice({ start: old.start + 1, end: region.start });
  draft.replace(old, `${[head, ...rows].join(`\n${indent}`)}\n${closing}${close}`);
}

/** Writes a value over an item's, which is a scalar or in brackets. Comments with no place left go above `shelf`. */
export function replaceValue(draft: Draft, syntax: Syntax, item: OutlineItem, value: EditValue, shelf: number): void {
  const old = item.value;
  if (isSame(draft, syntax, old, value)) return;
  const hasContent = old.items.length > 0 || draft.commentsIn(old).length > 0;
  const isCramped = old.kind === "table" && syntax.oneLineTables && draft.commentsIn(old).length > 0;
  if (!isScalar(value) && hasContent && !isCramped && old.kind === (Array.isArray(value) ? "list" : "table")) {
    replaceMembers(draft, syntax, old, value);
    return;
  }
  const indent = draft.startsLine(item.start) ? draft.indentAt(item.start) : undefined;
  draft.rescue(old, shelf);
  draft.replace(old, (old.lead ?? "") + valueText(syntax, value, indent, draft.slice(old)));
}

import type { ConfigChange, EditValue, Splice } from "../change.js";
import { type DocumentEntry, type DocumentValue, isTable } from "../document.js";
import { isScalar, literalText, membersOf } from "../edit/values.js";

const entriesOf = (value: DocumentValue | undefined): readonly DocumentEntry[] =>
  value !== undefined && isTable(value) ? value.entries : [];

function sameEntries(one: readonly DocumentEntry[], other: readonly DocumentEntry[]): boolean {
  return (
    one.length === other.length &&
    one.every(({ key, value }, index) => key === other[index]?.key && sameValue(value, other[index].value))
  );
}

function sameValue(one: DocumentValue, other: DocumentValue): boolean {
  if (Array.isArray(one)) {
    return Array.isArray(other) && one.length === other.length && one.every((item, at) => sameValue(item, other[at]));
  }
  if (isTable(one)) return isTable(other) && sameEntries(one.entries, other.entries);
  return one instanceof Date ? other instanceof Date && one.getTime() === other.getTime() : Object.is(one, other);
}

function holds(read: DocumentValue | undefined, value: EditValue): boolean {
  if (read === undefined) return false;
  if (typeof value === "string") return read === value;
  if (isScalar(value)) {
    if (typeof read === "object") return false;
    const text = literalText(value);
    // A format may spell a number with an exponent in its own way.
    return String(read) === text || (/\de/i.test(text) && Number(read) === Number(text));
  }
  const members = membersOf(value);
  if (Array.isArray(value)) {
    return (
      Array.isArray(read) && read.length === members.length && members.every((each, at) => holds(read[at], each.value))
    );
  }
  if (!isTable(read) || read.entries.length !== members.length) return false;
  const byKey = new Map<string | undefined, DocumentValue>(read.entries.map((entry) => [entry.key, entry.value]));
  return members.every((member) => holds(byKey.get(member.key), member.value));
}

/** Whether an entry that is there after a removal is another one, which the removed one hid, as with a merge key. */
function wasHidden(removed: DocumentEntry | undefined, left: DocumentEntry, splices: readonly Splice[]): boolean {
  const [before, after] = [removed?.offset, left.offset];
  if (before === undefined || after === undefined) return false;
  let shift = 0;
  for (const { start, end, text } of splices) {
    if (after >= start + shift && after < start + shift + text.length) return false;
    shift += text.length - (end - start);
  }
  return splices.some(({ start, end }) => start <= before && before < end);
}

/** Whether two documents differ in the changed key alone, and that is as it was asked to be. */
export function isOnlyChange(
  before: DocumentValue | undefined,
  after: DocumentValue | undefined,
  { path: [key, ...rest], value }: ConfigChange,
  splices: readonly Splice[],
): boolean {
  // What was no table must not be lost to one.
  if (before !== undefined && before !== null && !isTable(before)) return false;
  if (after === undefined || !isTable(after)) return false;
  const others = (table: DocumentValue | undefined) => entriesOf(table).filter((entry) => entry.key !== key);
  if (!sameEntries(others(before), others(after))) return false;
  const old = entriesOf(before).find((entry) => entry.key === key);
  const [now, repeat] = after.entries.filter((entry) => entry.key === key);
  if (repeat) return false;
  if (rest.length > 0) return isOnlyChange(old?.value, now?.value, { path: rest, value }, splices);
  return value === undefined ? !now || wasHidden(old, now, splices) : holds(now?.value, value);
}

/** The entries that a path's last key has, or those of the first key on the way that is written more than once. */
export function entriesAt(root: DocumentValue, path: readonly string[]): readonly DocumentEntry[] {
  let found: readonly DocumentEntry[] = [{ key: "", value: root }];
  for (const key of path) {
    if (found.length === 1) found = entriesOf(found[0]?.value).filter((entry) => entry.key === key);
  }
  return found;
}

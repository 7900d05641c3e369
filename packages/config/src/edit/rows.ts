import type { EditValue } from "../change.js";
import type { Draft, Span } from "./draft.js";
import type { Outline, OutlineItem, Syntax } from "./outline.js";
import { isScalar, type Member, membersOf } from "./values.js";

/** How many old items a new one is compared with, so that two long lists do not take quadratic time. */
const REACH = 100;

const hasKey = ({ keys }: OutlineItem, { key }: Member): boolean => keys.length < 2 && keys[0] === key;

/** Whether what is written already says this value. */
export function isSame(draft: Draft, syntax: Syntax, old: Outline, value: EditValue): boolean {
  if (isScalar(value)) return old.kind === "scalar" && syntax.scalar(value, draft.slice(old)) === draft.slice(old);
  const members = membersOf(value);
  if (old.kind !== (Array.isArray(value) ? "list" : "table") || old.items.length !== members.length) return false;
  return members.every((member, index) => {
    const item = old.items[index] as OutlineItem;
    return hasKey(item, member) && isSame(draft, syntax, item.value, member.value);
  });
}

/** For each new member, the old item that it carries on: the one with its key, or in a list one with its value. */
function match(draft: Draft, syntax: Syntax, old: Outline, members: readonly Member[]): (OutlineItem | undefined)[] {
  const byKey = new Map(old.items.filter(({ keys }) => keys.length === 1).map((item) => [item.keys[0], item]));
  const unused = old.kind === "list" ? [...old.items] : [];
  return members.map(({ key, value }) => {
    if (key !== undefined) return byKey.get(key);
    const index = unused.slice(0, REACH).findIndex((item) => isSame(draft, syntax, item.value, value));
    return index < 0 ? undefined : unused.splice(index, 1)[0];
  });
}

/**
 * The lines of a list or table that replaces `old`, with every comment of `region`. A member that was there keeps its
 * text and its comments. `write` gives the text of any other, and `ending` what follows each, such as a comma.
 */
export function rowsOf(
  draft: Draft,
  syntax: Syntax,
  change: { readonly old: Outline; readonly region: Span; readonly value: EditValue },
  write: (member: Member, like: OutlineItem | undefined) => string,
  ending: (isLast: boolean) => string = () => "",
): string[] {
  const { old, region, value } = change;
  const members = membersOf(value);
  const matches = match(draft, syntax, old, members);
  const rows = members.map((member, index) => {
    const was = matches[index];
    const isKept = was !== undefined && isSame(draft, syntax, was.value, member.value);
    const text = isKept ? draft.slice(was) : write(member, was ?? old.items[0]);
    return { was, isKept, above: [] as string[], text: text + ending(index === members.length - 1) };
  });
  const commentsIn = (start: number, end: number) => draft.commentsIn({ start, end }).map((span) => draft.slice(span));

  let reached = region.start;
  for (const row of rows
    .filter(({ was }) => was)
    .sort((one, other) => (one.was?.start ?? 0) - (other.was?.start ?? 0))) {
    const { start, end, comma } = row.was as OutlineItem;
    row.above = commentsIn(reached, row.isKept ? start : end);
    const tail = comma === draft.spaceAfter(end) ? comma + 1 : end;
    reached = Math.max(tail, Math.min(draft.afterComments(tail), region.end));
    row.text += draft.slice({ start: tail, end: reached });
  }
  const lines = rows.flatMap(({ above, text }) => [...above, text]);
  const rest = commentsIn(reached, region.end);
  return reached === region.start ? [...rest, ...lines] : [...lines, ...rest];
}

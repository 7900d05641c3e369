import type { ConfigChange, Refuse, Splice } from "@bunting/config";
import {
  Draft,
  doubleQuoted,
  editInline,
  literalText,
  nested,
  type Outline,
  type Syntax,
  valueText,
} from "@bunting/config/edit";
import { outlineOf } from "./outline.js";

/** The file's habits, as its first key shows them. */
function syntaxOf(draft: Draft, top: Outline | undefined): Syntax {
  const first = top?.items[0];
  const spreads = !first || draft.startsLine(first.start);
  const colon = (first && / ?: ?$/.exec(draft.slice({ start: first.start, end: first.value.start }))?.[0]) ?? ": ";
  const outer = top ? draft.indentAt(top.start) : "";
  return {
    key: ([key = ""]) => doubleQuoted(key) + colon,
    scalar: (value) => (typeof value === "string" ? doubleQuoted(value) : literalText(value)),
    gap: colon.endsWith(" ") ? " " : "",
    padding: top && draft.text[top.start + 1] === " " ? " " : "",
    unit: first && spreads ? draft.indentAt(first.start).slice(outer.length) : "  ",
    spreads,
  };
}

export function editJson(text: string, change: ConfigChange, refuse: Refuse): Splice[] {
  const { top, comments } = outlineOf(text);
  const draft = new Draft(text, comments, refuse);
  const syntax = syntaxOf(draft, top);
  if (top) editInline(draft, syntax, { start: top.start, end: top.end, keys: [], value: top }, change, 0);
  else if (change.value !== undefined) draft.append(valueText(syntax, nested(change.path, change.value), ""));
  return draft.splices();
}

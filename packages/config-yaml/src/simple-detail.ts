import { type DocumentDetail, heapGuard } from "@bunting/config";
import { typedBare } from "./bare.js";

// This goes over lines again that the small reader has accepted, so it checks nothing.

function lineFrom(text: string, offset: number): string {
  const end = text.indexOf("\n", offset);
  return text.slice(offset, end < 0 ? undefined : end);
}

/** A value that is all on one line. `rest` starts at `start`, and may have spaces and a comment round the value. */
function valueDetail(rest: string, start: number, guard: (bytes: number) => void): DocumentDetail {
  guard(96);
  const written = rest.trimStart();
  const offset = start + rest.length - written.length;
  if (written[0] === '"' || written[0] === "'") return { offset };
  if (written[0] !== "[") return { offset, typed: typedBare((written.split(" #", 1)[0] as string).trimEnd()) };
  const items: DocumentDetail[] = [];
  for (const { 0: item, index } of written.slice(1, written.indexOf("]")).matchAll(/[^, ][^,]*/g)) {
    items.push(valueDetail(item, offset + 1 + index, guard));
  }
  return { offset, items };
}

/** The type or the items of the value whose key starts at an offset. */
export function simpleDetail(text: string, offset: number): DocumentDetail {
  const guard = heapGuard();
  const start = text.indexOf(":", offset) + 1;
  const rest = lineFrom(text, start);
  if (!/^ *(?:#|$)/.test(rest)) return valueDetail(rest, start, guard);
  const items: DocumentDetail[] = [];
  for (let at = start + rest.length + 1; at < text.length; ) {
    const line = lineFrom(text, at);
    const indent = line.search(/\S/);
    if (line[indent] === "-") items.push(valueDetail(line.slice(indent + 1), at + indent + 1, guard));
    else if (indent >= 0 && line[indent] !== "#") break;
    at += line.length + 1;
  }
  return { items };
}

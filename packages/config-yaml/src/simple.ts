import { type DocumentEntry, type DocumentTable, type DocumentValue, heapGuard } from "@bunting/config";
import { bareValue } from "./bare.js";
import { simpleDetail } from "./simple-detail.js";

// This reads the YAML that most config files keep to: nested keys, values on one line, and lists of such values.
// It reports nothing. At the least doubt it gives `undefined`, and the library reads the whole text.

interface Line {
  readonly indent: number;
  readonly offset: number;
  /** An item of a list has none. */
  readonly key: string | undefined;
  /** It is `undefined` where the line ends after the key. */
  readonly value: DocumentValue | undefined;
}

const UNUSUAL = /[^\n -~\u00a1-\uffff]|[^\S \n]/;
const HEAD = /^(?:([A-Za-z_$][\w.$/-]{0,200}):|-)(?: +|$)/;
const QUOTED = /^(?:"[^"\\]*"|'[^']*')/;
const BARE_START = /^(?:[^-?:,[\]{}#&*!|>'"%@`]|-\d)/;
const LINE_END = /^(?: +#| *$)/;
const DEEPEST_INDENT = 64;

function scalar(text: string): DocumentValue | undefined {
  if (QUOTED.exec(text)?.[0] === text) return text.slice(1, -1);
  return BARE_START.test(text) && !/:( |$)/.test(text) ? bareValue(text) : undefined;
}

type Guard = (bytes: number) => void;

function listOf(inner: string, guard: Guard): DocumentValue | undefined {
  if (/[[{}#]/.test(inner)) return undefined;
  const items: DocumentValue[] = [];
  for (let start = 0, end = 0; inner && end >= 0; start = end + 1) {
    guard(64);
    end = inner.indexOf(",", start);
    const item = scalar(inner.slice(start, end < 0 ? undefined : end).trim());
    if (item === undefined) return undefined;
    items.push(item);
  }
  return items;
}

function lineValue(text: string, guard: Guard): DocumentValue | undefined {
  const end = text[0] === "[" ? text.indexOf("]") + 1 : QUOTED.exec(text)?.[0].length;
  if (end === undefined) return scalar((text.split(" #", 1)[0] as string).trimEnd());
  if (!LINE_END.test(text.slice(end))) return undefined;
  return text[0] === "[" ? listOf(text.slice(1, end - 1).trim(), guard) : scalar(text.slice(0, end));
}

/** It fits no table and no list, so reading ends at it. */
const DOUBTFUL: Line = { indent: -1, offset: 0, key: undefined, value: undefined };

/** The lines that hold something, one at a time, so that a long file is not in memory twice. */
function* linesOf(text: string): Generator<Line, undefined> {
  const guard = heapGuard();
  let mayOpen = true;
  for (let start = 0, end = 0; end >= 0; start = end + 1) {
    end = text.indexOf("\n", start);
    const written = text.slice(start, end < 0 ? undefined : end);
    const content = written.trimStart();
    if (!content || content[0] === "#") continue;
    const opens = mayOpen && written === "---";
    mayOpen = false;
    if (opens) continue;
    guard(256);
    const indent = written.length - content.length;
    const [head = "", key] = HEAD.exec(content) ?? [];
    const rest = content.slice(head.length);
    const isHeading = key !== undefined && (!rest || rest[0] === "#");
    const value = isHeading || !head ? undefined : lineValue(rest, guard);
    const isClear = indent <= DEEPEST_INDENT && (isHeading || value !== undefined);
    yield isClear ? { indent, offset: start + indent, key, value } : DOUBTFUL;
  }
}

export function readSimple(text: string): DocumentTable | undefined {
  if (UNUSUAL.test(text)) return undefined;
  const lines = linesOf(text);
  let next = lines.next().value;
  const take = (): Line => {
    const line = next as Line;
    next = lines.next().value;
    return line;
  };

  const below = (heading: Line): DocumentValue => {
    const first = next;
    if (!first || first.indent < heading.indent) return null;
    if (first.key !== undefined) return first.indent > heading.indent ? table(first.indent) : null;
    const items: DocumentValue[] = [];
    while (next?.indent === first.indent && !next.key) items.push(take().value as DocumentValue);
    return items;
  };
  const table = (indent: number): DocumentTable => {
    const entries: DocumentEntry[] = [];
    while (next?.indent === indent && next.key) {
      const { key } = next;
      const line = take();
      entries.push({ key, offset: line.offset, value: line.value === undefined ? below(line) : line.value });
    }
    // A copy has no spare room, which is most of a small table's memory.
    return { entries: entries.slice() };
  };

  const top = table(0);
  // A line that is left over fits no table.
  if (next) return undefined;
  return Object.defineProperty(top, "detail", { value: (offset: number) => simpleDetail(text, offset) });
}

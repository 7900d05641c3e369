import type { DocumentEntry, DocumentTable, DocumentValue } from "@bunting/config";
import { bareValue } from "./bare.js";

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

function lineValue(text: string): DocumentValue | undefined {
  const end = text[0] === "[" ? text.indexOf("]") + 1 : QUOTED.exec(text)?.[0].length;
  if (end === undefined) return scalar((text.split(" #", 1)[0] as string).trimEnd());
  if (!LINE_END.test(text.slice(end))) return undefined;
  if (text[0] !== "[") return scalar(text.slice(0, end));
  const inner = text.slice(1, end - 1).trim();
  const items = inner ? inner.split(",").map((item) => scalar(item.trim())) : [];
  return /[[{}#]/.test(inner) || items.includes(undefined) ? undefined : (items as DocumentValue[]);
}

function linesOf(text: string): Line[] | undefined {
  const lines: Line[] = [];
  let start = 0;
  let mayOpen = true;
  for (const written of text.split("\n")) {
    const content = written.trimStart();
    const indent = written.length - content.length;
    const offset = start + indent;
    start += written.length + 1;
    if (!content || content[0] === "#") continue;
    const opens = mayOpen && written === "---";
    mayOpen = false;
    if (opens) continue;
    const [head, key] = HEAD.exec(content) ?? [];
    if (!head || indent > DEEPEST_INDENT) return undefined;
    const rest = content.slice(head.length);
    const isHeading = key !== undefined && (!rest || rest[0] === "#");
    const value = isHeading ? undefined : lineValue(rest);
    if (value === undefined && !isHeading) return undefined;
    lines.push({ indent, offset, key, value });
  }
  return lines;
}

export function readSimple(text: string): DocumentTable | undefined {
  const lines = UNUSUAL.test(text) ? undefined : linesOf(text);
  if (!lines) return undefined;
  let at = 0;

  const below = (heading: Line): DocumentValue => {
    const first = lines[at];
    if (!first || first.indent < heading.indent) return null;
    if (first.key !== undefined) return first.indent > heading.indent ? table(first.indent) : null;
    const items: DocumentValue[] = [];
    for (let line = lines[at]; line?.indent === first.indent && !line.key; line = lines[++at]) {
      items.push(line.value as DocumentValue);
    }
    return items;
  };
  const table = (indent: number): DocumentTable => {
    const entries: DocumentEntry[] = [];
    for (let line = lines[at]; line?.indent === indent && line.key; line = lines[at]) {
      at++;
      entries.push({ key: line.key, offset: line.offset, value: line.value === undefined ? below(line) : line.value });
    }
    return { entries };
  };

  const top = table(0);
  // A line that is left over fits no table.
  return at === lines.length ? top : undefined;
}

import type { EditValue } from "@bunting/config";
import { type Draft, type Member, membersOf, type Syntax, valueText } from "@bunting/config/edit";
import type { Node } from "./outline.js";
import { scalarText } from "./scalars.js";

/** A file that is being changed, with its habits. */
export interface YamlFile {
  readonly draft: Draft;
  readonly block: Syntax;
  readonly flow: Syntax;
  /** The indentation of a list below its key, which may be none. */
  readonly listUnit: string;
}

export function fileOf(draft: Draft, top: Node | undefined): YamlFile {
  const stepBefore = (pattern: RegExp) => {
    const [, outer = "", inner] = pattern.exec(draft.text) ?? [];
    return inner?.slice(outer.length);
  };
  const nested = top?.isBlock ? top.items.find(({ value }) => value.isBlock && value.kind === "table") : undefined;
  const listUnit = stepBefore(/^( *)[^\s#-][^\n]*:(?: +#[^\n]*)?\n( *)- /m);
  const step = nested && draft.indentAt(nested.value.start).slice(draft.indentAt(nested.start).length);
  const unit = step || stepBefore(/^( *)[^\s#-][^\n]*:\n(\1 +)\w/m) || listUnit || "  ";
  const syntax = (inBrackets: boolean): Syntax => ({
    key: ([key = ""], like) => `${scalarText(key, inBrackets ? like : "", inBrackets)}: `,
    scalar: (value, like) => scalarText(value, like, inBrackets),
    gap: " ",
    padding: " ",
    unit,
  });
  return { draft, block: syntax(false), flow: syntax(true), listUnit: listUnit ?? unit };
}

/** The indentation of a list or a table below a key that has `indent`. */
export function indentBelow(file: YamlFile, indent: string, value: EditValue): string {
  return indent + (Array.isArray(value) ? file.listUnit : file.block.unit);
}

/** The members of a list or a table without brackets. The first line is not indented. */
export function blockText(file: YamlFile, value: EditValue, indent: string): string {
  return membersOf(value)
    .map((member) => memberText(file, member, indent))
    .join(`\n${indent}`);
}

/** One entry or item without brackets. The first line is not indented. */
export function memberText(file: YamlFile, { key, value }: Member, indent: string, like = ""): string {
  const head = key === undefined ? "- " : file.block.key([key], "");
  if (membersOf(value).length === 0) return head + valueText(file.block, value, undefined, like);
  if (key === undefined) return head + blockText(file, value, `${indent}  `);
  const inner = indentBelow(file, indent, value);
  return `${head.trimEnd()}\n${inner}${blockText(file, value, inner)}`;
}

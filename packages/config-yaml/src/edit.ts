import type { ConfigChange, EditValue, Refuse, Splice } from "@bunting/config";
import { Draft, editInline, nested } from "@bunting/config/edit";
import { entryOf, refuseShared } from "./edit/anchors.js";
import { addEntry, removeEntry, replaceValue } from "./edit/block.js";
import { excerptOf } from "./edit/excerpt.js";
import { type Item, type Node, outlineOf, type YamlOutline } from "./edit/outline.js";
import { blockText, fileOf, type YamlFile } from "./edit/style.js";

const isInBrackets = (node: Node): boolean => !node.isBlock && (node.kind === "table" || node.kind === "list");

/** Removes the tag of the value that is replaced, unless it is also true of the new one. */
function dropTag(draft: Draft, top: Node, path: readonly string[], value: EditValue): void {
  let [node, depth]: [Node | undefined, number] = [top, 0];
  while (node?.kind === "table" && depth < path.length) node = entryOf(node, path[depth++])?.value;
  if (!node?.tag || (draft.slice(node.tag) === "!!str" && typeof value === "string")) return;
  const { start, end } = node.tag;
  draft.replace(
    draft.startsLine(start) ? { start, end: draft.spaceAfter(end) } : { start: draft.spaceBefore(start), end },
    "",
  );
}

function editBlock(file: YamlFile, table: Node, change: ConfigChange, holder?: Item): void {
  const [key, ...path] = change.path;
  const { value } = change;
  const entry = entryOf(table, key);
  if (!entry) {
    if (value !== undefined) addEntry(file, table, { key, value: nested(path, value) });
  } else if (path.length === 0 && value === undefined) {
    removeEntry(file, table, entry, holder);
  } else if (isInBrackets(entry.value)) {
    // Outside the brackets, more text can do without quotes.
    const leaves = path.length === 0 && typeof value === "string";
    editInline(file.draft, leaves ? file.block : file.flow, entry, { path, value }, entry.start);
  } else if (path.length > 0 && entry.value.kind === "table") {
    editBlock(file, entry.value, { path, value }, entry);
  } else if (value !== undefined) {
    const isFree = path.length === 0 || entry.value.kind === "null";
    if (!isFree) file.draft.refuse("a key on the way to it holds a value that is no table", entry.start);
    replaceValue(file, entry, nested(path, value));
  }
}

/** Writes the first key of a document that is empty or null. */
function begin(file: YamlFile, { top, endMark }: YamlOutline, value: EditValue): void {
  const { draft } = file;
  const lines = blockText(file, value, "");
  if (top && top.end > top.start)
    draft.replace(
      { start: draft.spaceBefore(top.start), end: top.end },
      draft.startsLine(top.start) ? lines : `\n${lines}`,
    );
  else if (endMark === undefined) draft.append(lines);
  else draft.insert(endMark, `${lines}\n`);
}

export function editYaml(text: string, change: ConfigChange, refuse: Refuse): Splice[] {
  const { path, value } = change;
  const outline = outlineOf(excerptOf(text, path));
  const { top } = outline;
  refuseShared(outline, change, refuse);
  const draft = new Draft(text, outline.comments, refuse);
  const file = fileOf(draft, top);
  if (top && value !== undefined) dropTag(draft, top, path, value);
  if (top?.kind !== "table") {
    if (value !== undefined) begin(file, outline, nested(path, value));
  } else if (top.isBlock) {
    editBlock(file, top, change);
  } else {
    editInline(draft, file.flow, { start: top.start, end: top.end, keys: [], value: top }, change, 0);
  }
  return draft.splices();
}

import type { ConfigChange, Refuse } from "@bunting/config";
import type { Item, Node, YamlOutline } from "./outline.js";

const SHARED = "this anchor is used elsewhere in the file, which would change too; edit it by hand";
const BELOW_ALIAS = "the key is below an alias, which shares its table with another place; edit it by hand";
const MERGED = 'the key comes from another table through "<<"; edit it by hand';

export function entryOf(table: Node, key: string | undefined): Item | undefined {
  return table.items.find(({ keys, isMerge }) => !isMerge && keys[0] === key);
}

/** Whether a table, or a list of tables to merge, has a key of its own or through a merge key. */
function offers(outline: YamlOutline, node: Node | undefined, key: string): boolean {
  if (!node) return false;
  if (node.anchoredAt !== undefined) return offers(outline, outline.anchored.get(node.anchoredAt), key);
  return node.items.some((item) =>
    node.kind === "list" || item.isMerge ? offers(outline, item.value, key) : item.keys[0] === key,
  );
}

/** Refuses a change that would reach other keys through an anchor, or that an alias or a merge key stands in the way of. */
export function refuseShared(outline: YamlOutline, { path, value }: ConfigChange, refuse: Refuse): void {
  const used = new Set(outline.aliases.map(({ anchoredAt }) => anchoredAt));
  let table = outline.top;
  let shared: number | undefined;
  for (const [depth, key] of path.entries()) {
    if (table?.anchoredAt !== undefined) refuse(BELOW_ALIAS, table.start);
    if (table?.anchor !== undefined && used.has(table.anchor)) shared ??= table.anchor;
    if (table?.kind !== "table") break;
    const isLast = depth === path.length - 1;
    const entry = entryOf(table, key);
    const merge = table.items.find(({ isMerge }) => isMerge);
    // A key of its own hides the merged one whole, which is right only where the whole is what is set.
    if (!entry && (!isLast || value === undefined) && offers(outline, merge?.value, key)) refuse(MERGED, merge?.start);
    if (entry && isLast) {
      const isInside = (offset = -1) => offset >= entry.start && offset < entry.end;
      shared ??= outline.aliases.find((alias) => isInside(alias.anchoredAt) && !isInside(alias.start))?.anchoredAt;
    }
    table = entry?.value;
  }
  if (shared !== undefined) refuse(SHARED, shared);
}

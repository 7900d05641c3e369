/** Groups commands or flags by category: those with none first, then each category where it first appears. */
export function byCategory<Item extends { readonly category?: string }>(
  items: readonly Item[],
): [category: string | undefined, items: Item[]][] {
  const groups = new Map<string | undefined, Item[]>([[undefined, []]]);
  for (const item of items) {
    const group = groups.get(item.category);
    if (group) group.push(item);
    else groups.set(item.category, [item]);
  }
  return [...groups].filter(([, members]) => members.length > 0);
}

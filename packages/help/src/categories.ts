import type { TextStyle } from "./style.js";

/** Groups commands or flags by category: those with none first, then each category where it first appears, or by name. */
export function byCategory<Item extends { readonly name: string; readonly category?: string }>(
  items: readonly Item[],
  order: TextStyle["order"],
): [category: string | undefined, items: readonly Item[]][] {
  const named = new Set(items.flatMap(({ category }) => category ?? []));
  return [undefined, ...order([...named].map((name) => ({ name }))).map(({ name }) => name)]
    .map((name): [string | undefined, readonly Item[]] => [
      name,
      order(items.filter(({ category }) => category === name)),
    ])
    .filter(([, members]) => members.length > 0);
}

import type { Line, Mention } from "../parse/line.js";
import { RANK } from "../resolve/offers.js";
import { convert } from "../values/convert.js";
import { mentionedItems } from "../values/items.js";
import { outerRun } from "./start.js";

interface Given {
  readonly kind: "flag" | "argument";
  readonly key: string;
  readonly value: unknown;
}

/** Every mention of a flag or an argument, in the order typed. */
function mentionsOf({ order, mentions, level }: Line): Mention[] {
  const dashesLast = level.args.toSorted((a, b) => +!!a.options.afterDashes - +!!b.options.afterDashes);
  const args = dashesLast
    .flatMap((slot) => mentions.get(slot) ?? [])
    .map((mention, at) => [mention, at + 0.5] as const);
  return [...order, ...args].sort((a, b) => a[1] - b[1]).map(([mention]) => mention);
}

export async function inOrder(input: object): Promise<Given[]> {
  const run = outerRun(input);
  if (!run) throw new TypeError("given() takes the input of a hook or of run");
  const found: Given[] = [];
  for (const mention of mentionsOf(run.line)) {
    const { slot, spelling } = mention;
    if (!run.entries.has(slot)) continue;
    const [kind, key] = [slot.role as Given["kind"], slot.keys.join(".")];
    // One mention is only a part of a count, so the bounds are not for it.
    const single = slot.type === "count" ? { ...slot, options: {} } : slot;
    for (const item of mentionedItems(slot, [mention])) {
      const offer = { items: [item], origin: { kind: "argv", name: spelling }, rank: RANK.argv } as const;
      const { value, faults } = await convert(single, offer, run.scope);
      if (faults.length === 0)
        found.push({ kind, key, value: slot.options.multiple ? (value as unknown[])[0] : value });
    }
  }
  return found;
}

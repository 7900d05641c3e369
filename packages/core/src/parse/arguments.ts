import type { Slot } from "../tree/model.js";
import { collects } from "../tree/slot.js";
import type { Line } from "./line.js";

/** Shares a stretch of the line's argument words among some arguments, and returns the words that are left over. */
export function shareWords(
  { words, origins, mentions }: Line,
  args: readonly Slot[],
  start: number,
  end: number,
): string[] {
  const stretch = words.slice(start, end).map((text, index) => ({ text, origin: origins[start + index] }));
  args.forEach((slot, index) => {
    const later = args.length - index - 1;
    const mine = stretch.splice(0, collects(slot) ? Math.max(1, stretch.length - later) : 1);
    if (mine.length > 0)
      mentions.set(
        slot,
        mine.map((word) => ({ slot, spelling: slot.name, ...word })),
      );
  });
  return stretch.map(({ text }) => text);
}

import { collects } from "../tree/slot.js";
import type { Line } from "./line.js";

/** Shares the line's argument words among the command's arguments, and returns those left over. */
export function assignArguments({ level, words, mentions }: Line): string[] {
  let used = 0;
  level.args.forEach((slot, index) => {
    const later = level.args.length - index - 1;
    const mine = words.slice(used, collects(slot) ? Math.max(used + 1, words.length - later) : used + 1);
    used += mine.length;
    const given = mine.map((text) => ({ slot, spelling: slot.name, text }));
    if (given.length > 0) mentions.set(slot, given);
  });
  return words.slice(used);
}

/** Assigns the arguments of a finished line, on which words that are left over are a fault. */
export function finishArguments(line: Line): void {
  const words = assignArguments(line);
  if (words.length > 0) line.faults.push({ code: "unexpected-argument", level: line.level, words });
}

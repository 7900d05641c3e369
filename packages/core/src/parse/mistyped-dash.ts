import type { Fault } from "../tree/fault.js";
import type { Level } from "../tree/model.js";

const lookCloser = async (level: Level, word: string) =>
  (await import("./typographic.js")).typographicDash(level, word);

/** The fault for a known flag whose dashes a word processor has replaced. Nearly every word is passed at a glance. */
export function mistypedDash(level: Level, word: string): Promise<Fault | undefined> | undefined {
  const isOdd =
    word.charCodeAt(word[0] === "-" ? 1 : 0) > 0x2000 && /^[-\u2010-\u2015\u2212\ufe58\ufe63\uff0d]/.test(word);
  return isOdd ? lookCloser(level, word) : undefined;
}

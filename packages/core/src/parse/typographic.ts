import type { Fault } from "../tree/fault.js";
import type { Level } from "../tree/model.js";
import { readFlagWord } from "./flag-word.js";

/** The fault for a known flag whose dashes a word processor has replaced. */
export function typographicDash(level: Level, word: string): Fault | undefined {
  const spelling = word.split("=")[0] as string;
  const plain = spelling.replace(/[\u2010-\u2015\u2212\ufe58\ufe63\uff0d]/g, "-");
  const name = plain.replace(/^-+/, "");
  if (name === plain || !name || /\s/.test(name)) return undefined;
  if (level.spellings.has(`--${name}`)) return { code: "typographic-dash", spelling, meant: `--${name}` };
  const cluster = readFlagWord(level, `-${name}`);
  if (cluster.kind !== "flags") return undefined;
  const shorts = cluster.mentions.map((mention) => mention.spelling.slice(1)).join("");
  // What follows the short names is a value, and may be secret.
  const typed = shorts[0] === "-" ? spelling : spelling.slice(0, spelling.length - name.length + shorts.length);
  return { code: "typographic-dash", spelling: typed, meant: `-${shorts}` };
}

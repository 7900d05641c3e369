import type { Values } from "./readers.js";

// The silent differences that docs/coming-from.md lists, each under the first cell of its row. A generated line may
// differ only if one of them applies to it.

type Applies = (line: string[], theirs: Values, ours: Values) => boolean;

const has = (line: string[], pattern: RegExp) => line.some((word) => pattern.test(word));
const hasPair = (line: string[], first: RegExp, second: RegExp) =>
  line.some((word, at) => first.test(word) && at + 1 < line.length && second.test(line[at + 1]));

/** Whether a value anywhere in the peer's result is one that `fits`, given what Bunting has in its place. */
function anyValue(theirs: unknown, ours: unknown, fits: (theirs: unknown, ours: unknown) => boolean): boolean {
  if (fits(theirs, ours)) return true;
  const inner = theirs && typeof theirs === "object" ? Object.entries(theirs) : [];
  return inner.some(([key, value]) => anyValue(value, ours?.[key], fits));
}

const loneDash: Applies = (line) => line.includes("-");
const emptyShort: Applies = (line) => has(line, /^-\w+=$/);
const repeatedMember: Applies = (line, theirs, ours) =>
  has(line, /^--[\w-]+\./) &&
  anyValue(theirs, ours, (list, one) => Array.isArray(list) && one !== undefined && !Array.isArray(one));

export const quirks: Record<string, Record<string, Applies>> = {
  commander: {
    "`-o=x`": (line, theirs, ours) =>
      has(line, /^-\w+=./) &&
      anyValue(theirs, ours, (kept, dropped) => typeof kept === "string" && kept !== dropped && kept.startsWith("=")),
    "`sub --tag a -v b`, where `-v` is the parent's": (line, { at }) =>
      !!at &&
      hasPair(
        line.filter((word) => /^-[-a-z]/i.test(word)),
        /^-(p|u|g|l|R|-(project|update|grep|label|fields|color))/,
        /^-([cvR]|-(config|verbose|repo))/,
      ),
  },
  yargs: {
    "`-`": loneDash,
    "`-o=`": emptyShort,
    "`-ov`, `-o../x`": (line, theirs, ours) =>
      anyValue(
        theirs,
        ours,
        (lost, text) =>
          typeof text === "string" &&
          text !== "" &&
          lost !== text &&
          line.some((word) => /^-\w/.test(word) && !word.endsWith(`=${text}`) && word.endsWith(text)),
      ),
    "`-p1 2`, with `nargs`": (line, theirs, ours) =>
      has(line, /^-\w*p[^=]/) && Array.isArray(ours.point) && !Array.isArray(theirs.point),
    "`-v true`, for a count": (line) => hasPair(line, /^(-\w*v|--verbose)$/, /^(true|false)$/),
    "`-v=3`, for a count": (line) => has(line, /^(-\w*v|--verbose)=/),
    "`--watch=yes`": (line, theirs, ours) =>
      has(line, /=yes$/) && anyValue(theirs, ours, (no, yes) => no === false && yes === true),
    "`--out='\"x\"'`": (_, theirs, ours) => anyValue(theirs, ours, (bare, quoted) => quoted === `"${bare}"`),
    "`--set.a 1 --set.a 2`": repeatedMember,
  },
  cac: {
    "`--out 007`, `--out ''`": (_, theirs, ours) =>
      anyValue(theirs, ours, (number, text) => typeof text === "string" && number === Number(text)),
    "`-`": loneDash,
    "`''`, as an argument": (line) => line.includes(""),
    "`--out= x`": (line) => has(line, /^-[^=]+=$/),
    "`--watch=yes`": (line, theirs) => has(line, /=yes$/) && Object.values(theirs).flat().includes("yes"),
    "`--dry-run x`": (_, theirs, ours) =>
      anyValue(theirs, ours, (text, on) => typeof on === "boolean" && typeof text !== "boolean"),
    "`--set.a 1 --set.a 2`": repeatedMember,
  },
};

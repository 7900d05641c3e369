import type { Head, Name, Source } from "./source.js";

/** What the grammar, which knows HCL 2 alone, must be shown differently. */
export interface Heads {
  readonly heads: ReadonlyMap<number, Head>;
  /** The outline with each head as the name `_`, and with no commas between a body's items. No offset moves. */
  readonly input: string;
}

/** What a bracket holds: attributes and blocks, the keys of an object, or values. */
type Inside = "body" | "object" | "values";

/** It goes by code units, since a Unicode pattern runs out of stack on a long word. `isName` then judges each. */
const TOKEN = /" *"|(?<number>\d[\w.]*)|[\w\x80-\uffff][\w\x80-\uffff.-]*(?:::[\w\x80-\uffff.-]*)*|\S/g;

const isName = (word: string) =>
  word[0] === '"' || (/^[\p{ID_Start}_]/u.test(word) && !/[^\p{ID_Continue}.:-]/u.test(word));

/**
 * Finds the head of each item: its key, or a block's type and labels. HCL 1 lets any of them be quoted or hold dots,
 * lets a block stand in an object, and lets a comma follow any item.
 */
export function findHeads({ outline, text, strings, refuse }: Omit<Source, "heads">): Heads {
  const heads = new Map<number, Head>();
  const open: Inside[] = [];
  const pieces: string[] = [];
  let copied = 0;
  /** The names since the last sign or value. */
  let names: Name[] = [];
  let last: "start" | "value" | "operator" = "start";

  const show = (start: number, end: number, shown: string) => {
    pieces.push(outline.slice(copied, start), shown.padEnd(end - start));
    copied = end;
  };

  for (const { 0: word, index: start, groups } of outline.matchAll(TOKEN)) {
    const inside = open.at(-1) ?? "body";
    const end = start + word.length;
    const named = isName(word);
    if (named && inside !== "values" && last !== "operator") {
      names.push({ key: strings.get(start) ?? text.slice(start, end), start, end });
      continue;
    }
    const [first, final] = [names[0], names.at(-1)];
    if (word === "{" && first) {
      const isInObject = inside === "object";
      if (isInObject && start - first.start < 2) {
        refuse('a block inside an object needs a space before its "{"', first.start);
      }
      heads.set(first.start, { names, isBlock: true });
      show(first.start, start, isInObject ? "_=" : "_");
      open.push(inside);
    } else if (final && (word === "=" || word === ":")) {
      heads.set(final.start, { names: [final], isBlock: false });
      show(final.start, final.end, "_");
    } else if (word === "," && inside === "body" && last === "value" && !first) show(start, end, " ");
    else if ("{[(".includes(word)) open.push(word === "{" ? "object" : "values");
    else if ("}])".includes(word)) open.pop();

    names = [];
    last = named || groups?.number || "}])".includes(word) ? "value" : "{,".includes(word) ? "start" : "operator";
  }
  return { heads, input: pieces.join("") + outline.slice(copied) };
}

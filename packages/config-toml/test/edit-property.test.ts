import { tomlFormat } from "@bunting/config-toml";
import { getStaticTOMLValue, parseTOML } from "toml-eslint-parser";
import { test } from "vitest";
import { checkEdits, type Dice } from "../../config/test/edit-support.js";

const SCALARS = ["1", "0x1F", "1_000", "1.50", "true", '"word"', "'a # b'", '"""\none\n# two\n"""', "'''one'''"];

function file(dice: Dice): string {
  const [indent, equals] = [dice.pick("", "", "  "), dice.pick(" = ", " = ", "=")];
  const keyText = (keys: string[]) =>
    keys.map((key) => (/^[\w-]+$/.test(key) ? key : `"${key}"`)).join(dice.pick(".", ".", " . "));
  const lineEnd = () =>
    `${dice.oneIn(4) ? ` #${dice.comment()}` : ""}\n${dice.oneIn(5) ? "\n" : ""}${dice.oneIn(5) ? `#${dice.comment()}\n` : ""}`;

  const value = (path: string[] | undefined, depth: number): string => {
    if (depth > 2 || !dice.oneIn(3)) return dice.mark(path, dice.pick(...SCALARS));
    if (dice.oneIn(2))
      return `{ ${dice
        .keys(0)
        .flatMap((key) => pairs(path, [key], depth + 1))
        .join(", ")} }`;
    const items = dice.times(0, 3, () => value(undefined, depth + 1));
    if (dice.oneIn(2)) return `[${items.join(", ")}]`;
    const comma = (index: number) => (index < items.length - 1 || dice.oneIn(2) ? "," : "");
    return `[${lineEnd()}${items.map((item, index) => `  ${item}${comma(index)}${lineEnd()}`).join("")}]`;
  };
  const pairs = (path: string[] | undefined, keys: string[], depth: number): string[] =>
    depth < 3 && dice.oneIn(4)
      ? dice.keys(1).flatMap((key) => pairs(path, [...keys, key], depth + 1))
      : [keyText(keys) + equals + value(path && [...path, ...keys], depth)];

  const table = (path: string[], header: string, isInList: boolean): string => {
    let [body, below] = ["", ""];
    for (const key of dice.keys(0)) {
      const inner = [...path, key];
      if (path.length > 2 || !dice.oneIn(path.length + 2)) {
        for (const pair of pairs(isInList ? undefined : path, [key], path.length)) body += indent + pair + lineEnd();
      } else if (dice.oneIn(3)) {
        below += dice.times(1, 3, () => table(inner, `[[${keyText(inner)}]]`, true)).join("");
      } else {
        below += table(inner, `[${keyText(inner)}]`, isInList);
      }
    }
    const isPlain = header !== "" && !header.startsWith("[[");
    if (isPlain && below && !body && dice.oneIn(2)) return below;
    const own = header + lineEnd() + body;
    return isPlain && dice.oneIn(4) ? below + own : own + below;
  };
  return table([], "", false).replace(/^\n/, "");
}

test("a change to TOML is all that a TOML 1.0 parser sees", () =>
  checkEdits(tomlFormat, file, [(text) => getStaticTOMLValue(parseTOML(text, { tomlVersion: "1.0" }))]));

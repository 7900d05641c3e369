import { jsonFormat } from "@bunting/config-json";
import { type ParseError, parse } from "jsonc-parser";
import { expect, test } from "vitest";
import { checkEdits, type Dice } from "../../config/test/edit-support.js";

function file(dice: Dice, isStrict: boolean): string {
  const unit = dice.pick("  ", "    ", "\t");
  const note = (odds: number, text: () => string) => (!isStrict && dice.oneIn(odds) ? text() : "");
  const inline = () => note(12, () => (dice.pick(0, 1) ? ` /*${dice.comment()} */` : ` /*${dice.comment()}\n*/`));
  const lineEnd = (indent: string) =>
    `${note(4, () => ` //${dice.comment()}`)}\n${dice.oneIn(8) ? "\n" : ""}${note(5, () => `${indent}//${dice.comment()}\n`)}`;

  const collection = (path: string[] | undefined, indent: string, depth: number, isTable: boolean): string => {
    const [inner, isSpread, gap] = [indent + unit, !dice.oneIn(3), dice.pick(" ", "")];
    const keys = dice.keys(0);
    const members = keys.map((key, index) => {
      const head = isTable ? `${JSON.stringify(key)}:${inline()}${gap}` : "";
      const comma = index < keys.length - 1 ? "," : note(3, () => ",");
      const text = head + value(isTable && path ? [...path, key] : undefined, inner, depth + 1) + inline() + comma;
      return isSpread ? inner + text + lineEnd(inner) : text;
    });
    const body = isSpread ? lineEnd(inner) + members.join("") + indent : inline() + members.join(gap);
    return isTable ? `{${body}}` : `[${body}]`;
  };
  const value = (path: string[] | undefined, indent: string, depth: number): string =>
    depth < 3 && dice.oneIn(2)
      ? collection(path, indent, depth, !dice.oneIn(3))
      : dice.mark(path, dice.pick("1", "1.50", "true", "null", '"word"', String.raw`"a\"// \u00e9"`));

  const top = !isStrict && dice.oneIn(15) ? "" : collection([], "", 0, true);
  return note(4, () => `//${dice.comment()}\n`) + top + lineEnd("");
}

function readWithComments(text: string): unknown {
  const errors: ParseError[] = [];
  const value = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  expect(errors).toEqual([]);
  return value;
}

test("a change to JSON with comments is all that another parser sees", () =>
  checkEdits(jsonFormat, (dice) => file(dice, false), [readWithComments]));

test("strict JSON stays strict", () => checkEdits(jsonFormat, (dice) => file(dice, true), [JSON.parse]));

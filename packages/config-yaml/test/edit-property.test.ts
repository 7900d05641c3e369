import { yamlFormat } from "@bunting/config-yaml";
import { load } from "js-yaml";
import { test } from "vitest";
import { parse } from "yaml";
import { checkEdits, type Dice } from "../../config/test/edit-support.js";

const SCALARS = ["1", "1.50", "true", "word", "two words", '"a # b"', "'word'", "null", "~"];

/** A simple file keeps to what the small reader reads. */
function file(dice: Dice, isSimple: boolean): string {
  const [unit, listUnit] = [dice.pick("  ", "    ", " "), dice.pick("  ", "")];
  const unusual = (odds: number) => !isSimple && dice.oneIn(odds);
  const hasAnchors = unusual(2);
  const keyText = (key: string) => (isSimple ? key : dice.pick(key, key, `"${key}"`, `'${key}'`));
  const keys = (least: number) => dice.keys(least).map((key) => (isSimple ? key.replace(/[ é]/, "_") : key));
  const note = () => (dice.oneIn(4) ? ` #${dice.comment()}` : "");
  const lineEnd = (indent: string) =>
    `${note()}\n${dice.oneIn(6) ? "\n" : ""}${dice.oneIn(5) ? `${indent}#${dice.comment()}\n` : ""}`;
  const scalar = (path: string[] | undefined) =>
    hasAnchors && dice.oneIn(8)
      ? dice.mark(path, "*word")
      : unusual(12)
        ? `!!str ${dice.pick("5", "word")}`
        : (unusual(10) ? "&unused " : "") + dice.mark(path, dice.pick(...SCALARS));

  const flow = (path: string[] | undefined, indent: string, depth: number, isTable: boolean): string => {
    const [inner, isSpread, names] = [`${indent}  `, unusual(3), keys(0)];
    const members = names.map((key, index) => {
      const below = isTable && path ? [...path, key] : undefined;
      const value = depth < 2 && unusual(3) ? flow(below, inner, depth + 1, dice.oneIn(2)) : scalar(below);
      const comma = index < names.length - 1 || unusual(3) ? "," : "";
      const text = (isTable ? `${keyText(key)}: ` : "") + value + comma;
      return isSpread ? inner + text + lineEnd(inner) : text;
    });
    const body = isSpread ? `${lineEnd(inner)}${members.join("")}${inner}` : members.join(" ");
    return isTable ? `{${body}}` : `[${body}]`;
  };
  const value = (path: string[] | undefined, indent: string, depth: number): string => {
    const inner = indent + unit;
    if (depth < 3 && dice.oneIn(3))
      return (unusual(10) ? " &unused" : "") + lineEnd(inner) + table(path, inner, depth + 1);
    if (depth < 3 && dice.oneIn(5)) return lineEnd(inner) + list(indent + listUnit, depth + 1);
    if (dice.oneIn(6)) return ` ${flow(path, indent, depth, unusual(2))}${lineEnd(indent)}`;
    if (dice.oneIn(10)) return lineEnd(inner);
    if (unusual(10)) return `${lineEnd(inner)}${inner}${dice.mark(path, `one\n${inner}two`)}${lineEnd(indent)}`;
    if (!unusual(4)) return ` ${scalar(path)}${lineEnd(dice.pick(indent, inner))}`;
    return ` ${dice.pick("|", ">", "|-", ">-", "|+")}${note()}\n${inner}one\n\n${inner}# two\n${dice.pick("", "\n")}`;
  };
  const list = (indent: string, depth: number): string =>
    dice
      .times(1, 3, () =>
        unusual(3)
          ? `${indent}- ${table(undefined, `${indent}  `, depth + 1).trimStart()}`
          : `${indent}- ${scalar(undefined)}${lineEnd(indent)}`,
      )
      .join("");
  const table = (path: string[] | undefined, indent: string, depth: number): string =>
    (hasAnchors && depth > 0 && dice.oneIn(5) ? `${indent}<<: *table\n` : "") +
    keys(1)
      .map((key) => `${indent}${keyText(key)}:${value(path && [...path, key], indent, depth)}`)
      .join("");

  const head = (dice.oneIn(4) ? `#${dice.comment()}\n` : "") + (dice.oneIn(4) ? "---\n" : "");
  const anchors = hasAnchors ? "shared1: &word text\nshared2: &table\n  shared3: 1\n" : "";
  const top = dice.oneIn(15)
    ? anchors
    : !hasAnchors && unusual(8)
      ? `${flow([], "", 0, true)}\n`
      : anchors + table([], "", 0);
  return head + top + (top && unusual(6) ? "...\n" : "");
}

const readers = [load, (text: string) => parse(text, { version: "1.1" })];

test("a change to YAML is all that parsers of 1.2 and 1.1 see", () =>
  checkEdits(yamlFormat, (dice) => file(dice, false), readers));

test("so is a change to simple YAML, of which only a part is parsed", () =>
  checkEdits(yamlFormat, (dice) => file(dice, true), readers));

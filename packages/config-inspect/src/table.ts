// The table of `config explain`. Only a setting has a name in the first column; its other values hang below it.

import { displayWidth, paint, printableValue, type TextStyle } from "@bunting/help";
import { fold } from "./fold.js";
import { originText } from "./layering.js";
import type { Page } from "./output.js";
import type { ShownSetting, ShownValue } from "./shown.js";

interface Cell {
  readonly text: string;
  readonly look: (text: string) => string;
}

interface Row {
  readonly key?: Cell;
  /** What joins a value to the setting above it. */
  readonly twig?: "├ " | "└ " | "";
  readonly value: Cell;
  readonly source: Cell;
}

const GAP = 2;
/** A cell that is wider than this moves what follows in its own row, and leaves the others as they are. */
const WIDEST = 40;

const cell = (text: string, look: Cell["look"] = (plain) => plain): Cell => ({ text: printableValue(text), look });
const spaces = (count: number) => " ".repeat(Math.max(0, count));

function valueText({ value, invalid }: ShownValue): string {
  if (invalid) return "(invalid)";
  if (value === null) return "(not set)";
  return typeof value === "string" && /^[^\s([{"]\S*$/.test(value) ? value : JSON.stringify(value);
}

function rowsOf(setting: ShownSetting, { style, shorten }: Page): Row[] {
  const tone = (name: Parameters<typeof paint>[1]) => (text: string) => paint(style, name, text);
  const sourceText = ({ origin }: ShownValue) => (origin ? originText(origin, shorten) : "");
  const below = (values: readonly ShownValue[] | undefined, note: string, look: Cell["look"]) =>
    (values ?? []).map((each) => ({
      value: cell(valueText(each), look),
      source: cell(`${sourceText(each)} (${note})`, look),
    }));
  const others = [
    ...below(setting.merged, "merged", (text) => text),
    ...below(setting.overridden, "overridden", style.dim),
    ...below(setting.untrusted, "untrusted", tone("warning")),
  ];

  const isSet = setting.origin && setting.origin.kind !== "default";
  const look = setting.invalid ? tone("error") : isSet ? tone("good") : setting.value === null ? style.dim : undefined;
  const value =
    setting.required && !setting.origin ? cell("(required)", tone("warning")) : cell(valueText(setting), look);
  return [
    { key: cell(setting.key, style.literal), value, source: cell(sourceText(setting), isSet ? undefined : style.dim) },
    ...others.map((row, index) => ({ ...row, twig: index === others.length - 1 ? "└ " : "├ " }) as const),
  ];
}

const widest = (sizes: readonly number[], most: number) => sizes.reduce((a, b) => (b > a && b <= most ? b : a), 0);
const valueWidth = ({ twig = "", value }: Row) => displayWidth(twig + value.text);

/** A row from its value on, in `room` cells. What does not fit beside the value goes below it. */
function valueLines(row: Row, column: number, room: number, style: TextStyle): string[] {
  const { twig = "", value, source } = row;
  const stem = twig === "├ " ? `${style.dim("│")} ` : spaces(twig.length);
  const parts = fold(value.text, room - twig.length);
  const lines = parts.map((part, index) => (index === 0 ? style.dim(twig) : stem) + value.look(part));
  if (!source.text) return lines;

  const used = twig.length + displayWidth(parts[0] ?? "");
  const size = displayWidth(source.text);
  const start = Math.max(column, used + GAP);
  if (parts.length === 1 && start + size <= room) return [lines[0] + spaces(start - used) + source.look(source.text)];
  const indent = column + size <= room ? column : twig.length + GAP;
  const lead = stem + spaces(indent - twig.length);
  return [...lines, ...fold(source.text, room - indent).map((part) => lead + source.look(part))];
}

export function settingLines(settings: readonly ShownSetting[], page: Page): string[] {
  if (settings.length === 0) return fold("This command has no settings.", page.style.width);
  const { style } = page;
  const rows: Row[] = [
    { key: cell("Setting", style.heading), value: cell("Value", style.heading), source: cell("Source", style.heading) },
    ...settings.flatMap((setting) => rowsOf(setting, page)),
  ];
  const keyWidths = rows.map(({ key }) => displayWidth(key?.text ?? ""));
  const margin = widest(keyWidths, Math.min(WIDEST, style.width / 3)) + GAP;
  const room = style.width - margin;
  const sourceWidth = widest(
    rows.map(({ source }) => displayWidth(source.text)),
    room,
  );
  const column = widest(rows.map(valueWidth), Math.min(WIDEST, Math.max(room - sourceWidth - GAP, room / 3))) + GAP;

  return rows.flatMap((row) => {
    const { text, look } = row.key ?? cell("");
    const padding = margin - displayWidth(text);
    const lines = valueLines(row, column, room, style);
    const head = padding < GAP ? fold(text, style.width).map(look) : [look(text) + spaces(padding) + lines.shift()];
    return [...head, ...lines.map((line) => spaces(margin) + line)];
  });
}

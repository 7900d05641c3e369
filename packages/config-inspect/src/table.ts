import type { Lookup } from "@bunting/core";
import { displayWidth, printableValue } from "@bunting/help";
import { lookupNote, originText } from "./layering.js";
import type { ShownSetting, ShownValue } from "./shown.js";

/** A cell that is wider than this pushes its own row along, and leaves the others as they are. */
const WIDEST = 40;

function aligned(rows: readonly (readonly string[])[]): string[] {
  const cells = rows.map((row) => row.map(printableValue).map((text) => ({ text, width: displayWidth(text) })));
  const widths: number[] = [];
  for (const row of cells) {
    for (const [at, { width }] of row.entries()) widths[at] = Math.max(widths[at] ?? 0, width > WIDEST ? 0 : width);
  }
  return cells.map((row) =>
    row
      .map(({ text, width }, at) => text + " ".repeat(Math.max(0, (widths[at] ?? 0) - width)))
      .join("  ")
      .trimEnd(),
  );
}

function valueText({ value, invalid }: ShownValue): string {
  if (invalid) return "(invalid)";
  if (value === null) return "(not set)";
  return typeof value === "string" && /^[^\s([{"]\S*$/.test(value) ? value : JSON.stringify(value);
}

function sourceText({ origin }: ShownValue): string {
  return origin ? originText(origin) : "";
}

export function settingLines(settings: readonly ShownSetting[]): string[] {
  if (settings.length === 0) return ["This command has no settings."];
  const below = (label: string, values: readonly ShownValue[] = []) =>
    values.map((each) => [`  ${label}`, valueText(each), sourceText(each)]);
  const rows = settings.flatMap((setting) => [
    [setting.key, setting.required && !setting.origin ? "(required)" : valueText(setting), sourceText(setting)],
    ...below("merges", setting.merged),
    ...below("overrides", setting.overridden),
    ...below("untrusted", setting.untrusted),
  ]);
  return aligned([["Setting", "Value", "Source"], ...rows]);
}

/** Files that are missing under several extensions share a line: `.app.{yaml,json}`. */
export function lookupLines(lookups: readonly Lookup[]): string[] {
  const groups: { status: string; stem: string; endings: string[] }[] = [];
  for (const lookup of lookups) {
    const [name, status] = [lookup.name + lookupNote(lookup), lookup.status];
    const dot = /[^/\\]\.\w+$/.test(name) ? name.lastIndexOf(".") + 1 : name.length;
    const [stem, ending, last] = [name.slice(0, dot), name.slice(dot), groups.at(-1)];
    if (status === "missing" && last?.status === status && last.stem === stem) last.endings.push(ending);
    else groups.push({ status, stem, endings: [ending] });
  }
  const rows = groups.map(({ status, stem, endings }) => [
    `  ${status}`,
    stem + (endings.length > 1 ? `{${endings.join(",")}}` : endings[0]),
  ]);
  return rows.length > 0 ? ["", "Looked for:", ...aligned(rows)] : [];
}

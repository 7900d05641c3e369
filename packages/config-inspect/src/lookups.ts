// The list of files and addresses below the table of `config explain`.

import type { Lookup } from "@bunting/core";
import { paint, printableValue } from "@bunting/help";
import { fold } from "./fold.js";
import { lookupNote } from "./layering.js";
import type { Page } from "./output.js";

const MARGIN = "  missing  ".length;
const TONES = { found: "good", failed: "error", skipped: "warning" } as const;

/** The names of one folder, where those that differ only in their extension are joined: `.app.{yaml,json}`. */
function joined(names: readonly string[]): string {
  const endings = new Map<string, string[]>();
  for (const name of new Set(names)) {
    const [, stem = name, ending = ""] = /^(.+\.)(\w+)$/.exec(name) ?? [];
    endings.set(stem, [...(endings.get(stem) ?? []), ending]);
  }
  return [...endings].map(([stem, all]) => stem + (all.length > 1 ? `{${all.join(",")}}` : all[0])).join(", ");
}

/** A line for each file that is there, and then one for each folder with files that are not. */
export function lookupLines(lookups: readonly Lookup[], { style, shorten }: Page): string[] {
  const present: [Lookup["status"], string][] = [];
  const absent = { skipped: new Map<string, string[]>(), missing: new Map<string, string[]>() };
  for (const lookup of lookups) {
    const [name, note, { status }] = [shorten(lookup.name), lookupNote(lookup, shorten), lookup];
    if (status === "found" || status === "failed") present.push([status, name + note]);
    else {
      const folder = name.includes("://") ? name + note : (/^.*[/\\]/s.exec(name)?.[0] ?? name + note);
      absent[status].set(folder, [...(absent[status].get(folder) ?? []), (name + note).slice(folder.length)]);
    }
  }
  const byFolder = (status: keyof typeof absent) =>
    [...absent[status]].map(([folder, names]) => [status, folder + joined(names)] as const);

  const lines = [...present, ...byFolder("skipped"), ...byFolder("missing")].flatMap(([status, text]) => {
    const label = status === "missing" ? style.dim(status) : paint(style, TONES[status], status);
    return fold(printableValue(text), style.width - MARGIN).map((part, index) => {
      const lead = index === 0 ? `  ${label}${" ".repeat(MARGIN - 2 - status.length)}` : " ".repeat(MARGIN);
      return lead + (status === "missing" ? style.dim(part) : part);
    });
  });
  return lines.length > 0 ? ["", paint(style, "title", style.heading("Looked for:")), ...lines] : [];
}

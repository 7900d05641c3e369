import type { HelpData, HelpParameter } from "./model.js";
import { type HelpBlock, type HelpRow, outline } from "./outline.js";
import { argumentLabel, flagName, settingLabel } from "./phrases.js";
import { printable, printableLine } from "./printable.js";
import { schemaText } from "./schema-text.js";
import type { TextStyle } from "./style.js";

function sourceRows(label: string, { merge, trustedOnly, olderConfigKeys }: HelpParameter): HelpRow[] {
  const notes = [
    merge && "Collects its values from every source.",
    trustedOnly && "A project's config file cannot set it.",
    olderConfigKeys && `Config may also call it ${olderConfigKeys.join(" or ")}.`,
  ].filter(Boolean);
  return notes.length > 0 ? [{ label: printableLine(label), summary: printableLine(notes.join(" ")) }] : [];
}

function sourceBlocks(data: HelpData): HelpBlock[] {
  const rows = [
    ...data.arguments.flatMap((argument) => sourceRows(argumentLabel(argument), argument)),
    ...[...data.flags, ...data.globalFlags].flatMap((flag) => sourceRows(flagName(flag), flag)),
    ...data.settings.flatMap((setting) => sourceRows(settingLabel(setting), setting)),
  ];
  return rows.length > 0 ? [{ kind: "table", topic: "constraints", header: "Sources", rows }] : [];
}

function resultBlocks({ result }: HelpData): HelpBlock[] {
  if (!result?.schema) return [];
  const text = (result.stream ? "// Each item of a stream\n" : "") + schemaText(result.schema);
  return [{ kind: "code", topic: "result", header: "Result", text }];
}

function instructionBlocks({ instructions = [] }: HelpData): HelpBlock[] {
  return instructions.map(({ header, body }) => ({
    kind: "prose",
    topic: "instructions",
    header: printableLine(header),
    text: printable(body).trimEnd(),
  }));
}

/** Adds what only a reference has room for, behind the parameters and ahead of the examples. */
export function withDetails(blocks: readonly HelpBlock[], data: HelpData): HelpBlock[] {
  if (data.text !== undefined) return [...blocks];
  const ahead = [
    "usage",
    "effect",
    "aliases",
    "commands",
    "arguments",
    "flags",
    "globalFlags",
    "settings",
    "constraints",
  ];
  const place = blocks.findLastIndex(({ topic }) => ahead.includes(topic)) + 1;
  return blocks.toSpliced(place, 0, ...sourceBlocks(data), ...resultBlocks(data), ...instructionBlocks(data));
}

/** As `outline`, with what the default help leaves out: how flags treat their sources, the result's shape, and instructions. */
export function fullOutline(data: HelpData, style: Pick<TextStyle, "order" | "prose">): HelpBlock[] {
  return withDetails(outline(data, style), data);
}

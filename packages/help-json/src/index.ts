import type { HelpCommand, HelpData, HelpRenderer, HelpTarget } from "@bunting/help";

/** What `jsonHelp` prints. Members may be added within a format version, but none is removed or changes its meaning. */
export interface JsonHelp extends HelpData {
  readonly formatVersion: 1;
  /** The parent command's file, where each command has its own. */
  readonly parentFile?: string;
  readonly commands: readonly (HelpCommand & {
    /** The subcommand's file, where each command has its own. */
    readonly file?: string;
  })[];
}

/** The options of `jsonHelp`. */
export interface JsonHelpOptions {
  /** Gives each subcommand its own `help`, loading the lazy ones. */
  readonly deep?: boolean | undefined;
  /** Lists commands and flags by name, not in the order of their declaration. */
  readonly sorted?: boolean | undefined;
}

// JSON lets these through, but a terminal would obey them.
const CONTROLS = /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

function json(data: HelpData, { link }: HelpTarget): string {
  const page = {
    formatVersion: 1,
    ...data,
    parentFile: data.path.length > 0 ? link?.(data.path.slice(0, -1)) : undefined,
    commands: data.commands.map((command) => ({ ...command, file: link?.([...data.path, command.name]) })),
  };
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${JSON.stringify(page, undefined, 2).replace(CONTROLS, escaped)}\n`;
}

/** Help as one JSON object for tools: `HelpData` with a `formatVersion`. */
export function jsonHelp(options: JsonHelpOptions = {}): HelpRenderer {
  const document = (data: HelpData, target: HelpTarget) =>
    options.sorted
      ? import("./sorted.js").then(({ sortedData }) => json(sortedData(data), target))
      : json(data, target);
  const render: HelpRenderer = (data, target) => document(data, target);
  return Object.assign(render, { deep: options.deep, extension: "json", document });
}

import { defaultHelp, type HelpRenderer, printable } from "@bunting/help";
import type { OutputStream } from "../definition/streams.js";
import type { Host } from "../state/host.js";
import type { Run } from "../state/run.js";
import { fullName } from "../tree/full-name.js";
import type { Level } from "../tree/model.js";
import { hasSubcommands } from "../tree/subcommands.js";
import { askedFor } from "./asked.js";
import { levelData, usageOf, versionOf } from "./data.js";
import { treeData } from "./tree-data.js";

export { defaultHelp } from "@bunting/help";
export { pathData } from "./tree-data.js";

const ended = (text: string) => (text.endsWith("\n") ? text : `${text}\n`);

const streamFor = (host: Host, exitCode: number) => (exitCode === 0 ? host.stdout : host.stderr);

/** A command's help, laid out for a stream: its own text, or what the nearest renderer makes. */
export async function renderHelp(level: Level, host: Host, { isTTY = false, columns }: OutputStream): Promise<string> {
  const { help } = level.definition;
  if (typeof help === "string") return ended(help);
  const nearest = level.lineage.map(({ definition }) => definition.help).findLast((each) => typeof each === "function");
  const renderer: HelpRenderer = nearest ?? host.help ?? defaultHelp();
  const data = await (renderer.deep ? treeData(level) : levelData(level));
  return ended(await renderer(data, { env: host.env, isTTY, columns }));
}

// Each of these returns the run's exit code.

async function printHelp(level: Level, host: Host, exitCode: number): Promise<number> {
  const stream = streamFor(host, exitCode);
  stream.write(await renderHelp(level, host, stream));
  return exitCode;
}

/** For a command with no action. If it has subcommands, the user has left one out. */
export function printBareHelp(level: Level, host: Host): Promise<number> {
  return printHelp(level, host, hasSubcommands(level) ? 2 : 0);
}

/** What a handler has asked for by throwing: the whole help, or the usage alone. */
export async function printRequested(code: string, level: Level, host: Host, exitCode: number): Promise<number> {
  if (code === "show-help") return printHelp(level, host, exitCode);
  streamFor(host, exitCode).write(`Usage:\n${printable(usageOf(level)).replace(/^/gm, "  ")}\n`);
  return exitCode;
}

async function printVersion(level: Level, host: Host): Promise<number> {
  const [name, version] = [fullName(level), `${await versionOf(level)}`];
  const { format } = level.definition.versionFlag || {};
  host.stdout.write(ended(format ? format({ name, version }) : printable(`${name} ${version}`)));
  return 0;
}

/** Prints help or the version if either was asked for. Otherwise there is no exit code yet. */
export async function answer({ line, host }: Run): Promise<number | undefined> {
  const asked = askedFor(line, host);
  if (line.purpose === "help" || asked?.role === "help") return printHelp(line.named, host, 0);
  return asked && printVersion(asked.level, host);
}

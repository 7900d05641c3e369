import { defaultHelp, type HelpRenderer, printable } from "@bunting/help";
import type { OutputStream } from "../definition/input.js";
import { directStdout } from "../process/direct-stdout.js";
import type { Host } from "../run/state.js";
import type { Level } from "../tree/level.js";
import { hasSubcommands } from "../tree/subcommands.js";
import { fullName } from "../tree/walk.js";
import { levelData, usageOf, versionOf } from "./data.js";

export { defaultHelp } from "@bunting/help";

const ended = (text: string) => (text.endsWith("\n") ? text : `${text}\n`);

function streamFor(host: Host, exitCode: number): OutputStream {
  return exitCode === 0 ? (host.hasProcessStdout && directStdout()) || host.stdout : host.stderr;
}

/** A command's help, laid out for a stream: its own text, or what the nearest renderer makes. */
export async function renderHelp(level: Level, host: Host, { isTTY = false, columns }: OutputStream): Promise<string> {
  const { help } = level.definition;
  if (typeof help === "string") return ended(help);
  const nearest = level.lineage.map(({ definition }) => definition.help).findLast((each) => typeof each === "function");
  const renderer: HelpRenderer = nearest ?? host.help ?? defaultHelp();
  const data = await (renderer.deep ? (await import("./tree-data.js")).treeData(level) : levelData(level));
  return ended(await renderer(data, { env: host.env, isTTY, columns }));
}

// Each of these returns the run's exit code.

export async function printHelp(level: Level, host: Host, exitCode: number): Promise<number> {
  const stream = streamFor(host, exitCode);
  stream.write(await renderHelp(level, host, stream));
  return exitCode;
}

/** For a command with no action. If it has subcommands, the user has left one out. */
export function printBareHelp(level: Level, host: Host): Promise<number> {
  return printHelp(level, host, hasSubcommands(level) ? 2 : 0);
}

export function printUsage(level: Level, host: Host, exitCode: number): number {
  streamFor(host, exitCode).write(`Usage:\n${printable(usageOf(level)).replace(/^/gm, "  ")}\n`);
  return exitCode;
}

export async function printVersion(level: Level, host: Host): Promise<number> {
  streamFor(host, 0).write(ended(printable(`${fullName(level)} ${await versionOf(level)}`)));
  return 0;
}

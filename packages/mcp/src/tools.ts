import type { RootCommand } from "@bunting/core";
import { type Callable, type CallableParameter, listCallables, type ParameterView } from "@bunting/core/addon";
import type { McpCommandOptions, McpTool } from "./options.js";

/** The protocol's limit. */
const LONGEST_NAME = 128;

/** A command that is served. */
export interface Tool extends McpTool {
  readonly command: Callable;
  /** What a caller may set. */
  readonly parameters: readonly CallableParameter[];
}

const isGuarded = ({ options }: ParameterView) => !!(options.secret || options.trustedOnly);

function isOffered({ view, implies }: CallableParameter, path: readonly string[], listed: readonly string[]): boolean {
  if (isGuarded(view) || view.options.hidden) return false;
  if (view.role === "argument" || listed.includes(view.key)) return true;
  // An add-on's flag, such as `--config`, is not the command's own even where the root is the tool.
  const isOwn = view.owner.length === path.length && !view.options.overridable;
  return isOwn && !implies.some(isGuarded);
}

function toolOf(command: Callable, { include, flags = [] }: McpCommandOptions): Tool[] {
  const { effect, view } = command;
  if (!effect || view.hidden) return [];
  const { path } = view;
  const name = (path.join("_") || view.name).replace(/[^\w-]/gu, "_");
  if (include && !include({ name, path, effect })) return [];
  return [
    { name, path, effect, command, parameters: command.parameters.filter((each) => isOffered(each, path, flags)) },
  ];
}

function* mistakesIn(tools: readonly Tool[], listed: readonly string[]): Generator<string> {
  const shown = ({ path, command }: Tool) => JSON.stringify(path.join(" ") || command.view.name);
  const named = new Map<string, Tool>();
  const offered = new Set<string>();
  for (const tool of tools) {
    const other = named.get(tool.name);
    if (other)
      yield `${shown(other)} and ${shown(tool)} would both be the tool "${tool.name}"; rename one, or leave it out with include`;
    named.set(tool.name, tool);
    if (tool.name.length > LONGEST_NAME)
      yield `the tool name of ${shown(tool)} is longer than ${LONGEST_NAME} characters`;
    const keys = new Set<string>();
    for (const { view } of tool.parameters) {
      if (keys.has(view.key))
        yield `${shown(tool)} has a flag and an argument with the key "${view.key}", and a tool's input can hold only one`;
      keys.add(view.key);
      if (view.role === "flag") offered.add(view.key);
    }
  }
  for (const key of listed) {
    if (!offered.has(key))
      yield `its flags name "${key}", which no tool can take: it is unknown, secret, hidden or trustedOnly, is not for the command line, or would answer confirm`;
  }
}

/** The tools of a program, and what is wrong with them. It loads all lazy commands. */
export async function toolsOf(
  root: RootCommand,
  options: McpCommandOptions,
): Promise<{ tools: Tool[]; mistakes: string[] }> {
  const tools = (await listCallables(root)).flatMap((command) => toolOf(command, options));
  return { tools, mistakes: [...mistakesIn(tools, options.flags ?? [])] };
}

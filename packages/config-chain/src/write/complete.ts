import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import type { Candidate, CompletionInput, RootCommand } from "@bunting/core";
import { configSettings, type ParameterView, parseUnfinished } from "@bunting/core/addon";

/** A command's own settings are offered at once, and those that it inherits once its name has been typed. */
export async function completeKeys(root: RootCommand, { partial }: CompletionInput): Promise<Candidate[]> {
  const all = await (await configSettings(root)).list();
  return all
    .filter(({ hidden, flag }) => !hidden && !flag.options.deprecated)
    .filter(({ key, flag }) => {
      const section = key.slice(0, -flag.parts.join(".").length);
      return section === flag.owner.map((name) => `${name}.`).join("") || partial.startsWith(section);
    })
    .map(({ key, flag }) => ({ value: key, description: flag.options.description?.replaceAll("`", "") }));
}

function completePaths({ options }: ParameterView, { partial, cwd }: CompletionInput): string[] {
  const folder = partial.slice(0, partial.lastIndexOf("/") + 1);
  const wantsFiles = !options.directoriesOnly && options.exists !== "directory";
  const endings = options.extensions?.map((extension) => extension.replace(/^\*?\.?/, ".")) ?? [""];
  return readdirSync(resolve(cwd, folder), { withFileTypes: true })
    .filter(({ name }) => name[0] !== "." || partial[folder.length] === ".")
    .flatMap((entry) => {
      if (entry.isDirectory()) return `${folder}${entry.name}/`;
      return wantsFiles && endings.some((ending) => entry.name.endsWith(ending)) ? folder + entry.name : [];
    });
}

/** What Tab offers for the flag itself, at the command that has it. */
export async function completeValues(root: RootCommand, input: CompletionInput): Promise<readonly Candidate[]> {
  const { key, value: earlier } = input.args as { key: string; value: readonly string[] };
  const setting = await (await configSettings(root)).find(key).catch(() => undefined);
  if (!setting || setting.entry !== undefined || setting.uses.some(({ flag }) => flag.options.secret)) return [];
  const [{ flag, command }] = setting.uses;
  if (!flag.collects && earlier.length >= (flag.places?.length ?? 1)) return [];
  const place = flag.places?.[earlier.length % flag.places.length] ?? flag;
  const complete = place.options.complete ?? flag.options.complete;
  if (complete) {
    const line = await parseUnfinished(root, command, "", input);
    const { env, cwd, signal } = input;
    const withConfig = () => line.values({ env, cwd, signal, withConfig: true });
    const { flags, args } = await line.values({ env, cwd, signal });
    return complete({ partial: input.partial, flags, args, env, cwd, signal, withConfig });
  }
  if (place.type === "path") return completePaths(place, input);
  const words = place.type === "boolean" ? ["true", "false"] : (place.choices ?? []);
  return [...new Set([...words, ...(flag.options.negatable ? ["false"] : [])])];
}

import { type HelpConfigFiles, type HelpRow, printableLine } from "@bunting/help";

/** The files that `discover` looks for, highest first, as they are named on any Unix system. */
export function fileRows(search: HelpConfigFiles): HelpRow[] {
  const { name, files = [], packageKey, section, systemDir = "/etc" } = search;
  const extensions = [...new Set(search.extensions)];
  const ending = extensions.length > 1 ? `{${extensions.join(",")}}` : extensions[0];
  const usual = (stem: string) => (ending ? [`${stem}.${ending}`] : []);
  const table = section ? ` Only its table "${section}" is read.` : "";
  const places: [names: readonly string[], summary: string][] = [
    [
      [...usual(`.${name}`), ...files],
      `The project's settings, in the working folder or the nearest one above it. They override those below.${table}`,
    ],
    [packageKey ? ["package.json"] : [], `Its key "${packageKey}" serves in a folder that has no other project file.`],
    [
      usual(`~/.config/${name}/config`),
      `The user's settings. XDG_CONFIG_HOME replaces ~/.config, if it is set.${table}`,
    ],
    [usual(`${systemDir}/${name}/config`), `The system's settings.${table}`],
  ];
  return places
    .filter(([names]) => names.length > 0)
    .map(([names, summary]) => ({ label: printableLine(names.join(", ")), summary: printableLine(summary) }));
}

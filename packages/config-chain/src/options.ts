import type { ConfigFormat } from "@bunting/config";

/** The options of `discover`. */
export interface DiscoverOptions {
  /** The program's name, as in `.app.yaml` and `~/.config/app/config.yaml`. */
  readonly name: string;
  /** Every extension of each is looked for. */
  readonly formats: readonly ConfigFormat[];
  /** Further names of a project file, in order of preference, after `.app.yaml`. One with no extension is YAML or JSON. */
  readonly files?: readonly string[] | undefined;
  /** Reads this key of `package.json`, in a folder that has no other project file. */
  readonly packageKey?: string | undefined;
  /** Reads only the table with this dotted key in each file. A file without it is passed over. */
  readonly section?: string | undefined;
  /** The key `extends` names files to build on: a path from that file's folder, or a list in which later ones win. */
  readonly extends?: boolean | undefined;
  /** Allows a project file in a parent folder although another user owns it: any, or those that the function accepts. */
  readonly trust?: boolean | ((path: string) => boolean) | undefined;
  /** Whose conventions to follow, as `process.platform` names it. The running one unless set. */
  readonly platform?: string | undefined;
  /** The user's home folder. Unless set it is `HOME` in the run's environment, or `USERPROFILE` on Windows. */
  readonly home?: string | undefined;
  /** The folder that holds the system's `app/config.yaml`. Unless set it is `/etc`, and Windows has none. */
  readonly systemDir?: string | undefined;
}

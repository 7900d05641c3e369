import type { ConfigFormat } from "@bunting/config";

/** The options of `discover`. */
export interface DiscoverOptions {
  /** The program's name, as in `.app.yaml` and `~/.config/app/config.yaml`. */
  readonly name: string;
  /** Every extension of each is looked for. */
  readonly formats: readonly ConfigFormat[];
  /** Allows a project file in a parent folder although another user owns it: any, or those that the function accepts. */
  readonly trust?: boolean | ((path: string) => boolean) | undefined;
  /** Whose conventions to follow, as `process.platform` names it. The running one unless set. */
  readonly platform?: string | undefined;
  /** The user's home folder. Unless set it is `HOME` in the run's environment, or `USERPROFILE` on Windows. */
  readonly home?: string | undefined;
  /** The folder that holds the system's `app/config.yaml`. Unless set it is `/etc`, and Windows has none. */
  readonly systemDir?: string | undefined;
}

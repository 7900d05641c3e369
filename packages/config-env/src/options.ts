/** How a `.env` file is read. */
export interface DotenvOptions {
  /** Only a flag's own variable names match, in their own letter case: `APP_PORT`, and not `PORT` or `app_port`. */
  readonly exact?: boolean | undefined;
  /**
   * Fills in `$NAME`, `${NAME}` and `${NAME:-fallback}` as a shell does: from earlier lines, else from the environment,
   * and not in single quotes. `\$` is a dollar sign.
   */
  readonly expand?: boolean | undefined;
}

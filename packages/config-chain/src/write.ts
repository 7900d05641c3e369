import type { ConfigFile, WriteInput, WriteOptions } from "./write/options.js";

export { writeCommands } from "./write/commands.js";
export type { ConfigFile, ConfigFiles, WriteOptions } from "./write/options.js";

/**
 * Changes settings in the user's config file, or the project's, in one write, as `config set` does. Keys are dotted,
 * as in `serve.port`. A value is text as a user would type it, or of the flag's own type, and `undefined` removes
 * the key. A refusal is a `UsageError`, and leaves the file as it was.
 *
 * @example
 * run: async (input) => void (await writeConfig(input, { token: await signIn(), "api.region": "eu" }))
 */
export async function writeConfig(
  input: WriteInput,
  values: Readonly<Record<string, unknown>>,
  options: WriteOptions = {},
): Promise<{ readonly path: string; readonly changed: boolean }> {
  return (await import("./write/actions.js")).writeValues(input, values, options);
}

/** The file that `writeConfig` would write with these options. Nothing is made. */
export async function configFileToWrite(input: WriteInput, options: WriteOptions = {}): Promise<ConfigFile> {
  return (await import("./write/actions.js")).fileToWrite(input, options);
}

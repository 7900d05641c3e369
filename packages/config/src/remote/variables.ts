import { readOnce } from "../read.js";
import { fault, type RemoteSource } from "./source.js";

/** The text of the file that an environment variable names, or nothing if the variable is not set. */
export async function fileNamedBy(source: RemoteSource, variable: string): Promise<string | undefined> {
  const path = source.scope.env[variable];
  if (!path) return undefined;
  // The path is not printed: a token or a key is easily put there in place of its file's name.
  const file = await readOnce(path, source.scope).catch(() => undefined);
  if (!file) throw fault(source, "bad-request", `${variable} does not name a text file that can be read`);
  return file.text;
}

// What a build ships is published, and npm's own rules for leaving files out do not reach into the output.
import { readFileSync, realpathSync, statSync } from "node:fs";
import { basename } from "node:path";
import { portable } from "../paths.js";

const SECRET_NAME = /^(?:\.env(?:\..+)?|.+\.env|\.envrc|\.npmrc|[._]netrc|\.pgpass|\.pypirc|\.git-credentials)$/i;
const SAMPLE = /\b(?:example|sample|template|defaults|dist)\b/i;
const SECRET_FOLDER = /(?:^|\/)\.(?:git|ssh|aws|gnupg)(?:\/|$)/;

/** The heading and the start of a key, also inside JSON. Text that only mentions the heading is none. */
const PRIVATE_KEY = /-----BEGIN [A-Z ]*PRIVATE KEY(?: BLOCK)?-----(?:\s|\\[rn])+(?:[\w+/]{16}|[\w-]+: )/;
const LARGEST_KEY_FILE = 100_000;

const hasSecretName = (path: string) => SECRET_NAME.test(basename(path)) && !SAMPLE.test(basename(path));

/** Whether a file or folder is of a kind that holds credentials. What was installed is published already. */
export function mayBeSecret(from: string, path: string): boolean {
  const real = realpathSync(path);
  if (/(?:^|\/)node_modules\//.test(portable(from, real))) return false;
  if ([path, real].some((each) => SECRET_FOLDER.test(portable(from, each)))) return true;
  const stats = statSync(real);
  if (!stats.isFile()) return false;
  if (hasSecretName(path) || hasSecretName(real)) return true;
  return stats.size <= LARGEST_KEY_FILE && PRIVATE_KEY.test(readFileSync(real, "latin1"));
}

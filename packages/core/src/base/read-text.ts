import type { Problem } from "./errors.js";
import { expandHome, type FileScope } from "./home.js";
import { mixedAt } from "./mixed-encodings.js";
import { fs, paths } from "./system.js";

/** The most bytes that are read, as for a config file. */
export const LIMIT: number = 10 * 1024 * 1024;
const MIXED =
  "the file's encoding changes between UTF-16 and UTF-8, as when PowerShell and another shell write to one file; write it again as UTF-8";

/** A file's text, or why it cannot be read, or nothing if there is no such file. */
export async function readText(path: string, scope: FileScope): Promise<{ text: string } | Problem | undefined> {
  const chunks: Buffer[] = [];
  try {
    const file = paths().resolve(scope.cwd, expandHome(path, scope));
    for await (const chunk of fs().createReadStream(file, { end: LIMIT })) chunks.push(chunk);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ENOTDIR") return undefined;
    const cause = code === "EISDIR" ? "it is a folder" : code === "EACCES" ? "permission denied" : (code ?? message);
    return { code: "unreadable-file", message: `cannot read the file: ${cause}` };
  }
  const bytes = Buffer.concat(chunks);
  if (bytes.length > LIMIT) return { code: "too-large", message: "the file is larger than the limit of 10 MiB" };

  const mark = bytes.toString("hex", 0, 2);
  const encoding = mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8";
  if (mixedAt(bytes, encoding) >= 0) return { code: "bad-encoding", message: MIXED };
  const undecodable = {
    code: "bad-encoding",
    message: "the file's encoding is not valid UTF-8 or UTF-16 text; save it as UTF-8",
  };
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return text.includes("\0") ? undecodable : { text };
  } catch {
    return undecodable;
  }
}

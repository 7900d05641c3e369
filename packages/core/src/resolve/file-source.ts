import { UsageError } from "../base/errors.js";
import { readText } from "../base/read-text.js";
import type { Found, RunScope } from "../base/resolver.js";
import { paths } from "../base/system.js";

/** Reads the file behind a `textFile`. */
export async function foundIn(path: string, scope: RunScope): Promise<Found | undefined> {
  const origin = { kind: "file", name: path } as const;
  const read = await readText(path, scope);
  scope.record?.({ name: path, status: !read ? "missing" : "text" in read ? "found" : "failed" });
  if (read && "code" in read) throw new UsageError({ ...read, origin });
  const found = read && { value: read.text.replace(/\r?\n$/, ""), origin };
  // A relative path may lead into a checkout.
  const isFixed = paths().isAbsolute(path) || /^~[/\\]/.test(path);
  return found && isFixed ? Object.defineProperty(found, "trusted", { value: true }) : found;
}

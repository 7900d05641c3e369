import { randomUUID } from "node:crypto";
import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, extname, join } from "node:path";
import { folded } from "./file-names.js";

/** The text of a page that may be replaced, or nothing if there is none. Git may have given it Windows line ends. */
export function readPage(path: string): string | undefined {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (!stats) return undefined;
  if (stats.isSymbolicLink()) throw new Error("it is a symbolic link, which could lead anywhere");
  if (!stats.isFile()) throw new Error("it is not a regular file");
  return readFileSync(path, "utf8").replaceAll("\r\n", "\n");
}

/** Replaces the file by renaming, so that no link is ever written through and no page is left half written. */
export function writePage(path: string, text: string): void {
  const folder = dirname(path);
  mkdirSync(folder, { recursive: true });
  const draft = join(folder, `.${randomUUID()}.tmp`);
  try {
    writeFileSync(draft, text, { flag: "wx", mode: lstatSync(path, { throwIfNoEntry: false })?.mode });
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** The files that are named like a subcommand's page, but are none of `names`, whose first is the root's page. */
export function leftOver(folder: string, names: readonly string[]): string[] {
  const [root = ""] = names;
  const ending = extname(root);
  const prefix = `${root.slice(0, -ending.length)}-`;
  const known = new Set(names.map(folded));
  return (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => name.startsWith(prefix) && name.endsWith(ending) && !known.has(folded(name)))
    .sort();
}

/** The files one folder down whose names start and end like a page's, but which are none of `names`. */
export function leftOverBelow(folder: string, names: readonly string[], prefix: string, ending: string): string[] {
  const known = new Set(names.map(folded));
  return (existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [])
    .filter((entry) => entry.isDirectory())
    .flatMap(({ name: inner }) =>
      readdirSync(join(folder, inner))
        .filter((name) => name.startsWith(prefix) && name.endsWith(ending))
        .map((name) => `${inner}/${name}`),
    )
    .filter((name) => !known.has(folded(name)))
    .sort();
}

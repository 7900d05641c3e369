// The files that a module reads are copied below `files` of the output, laid out as they lie round the module. The
// module is told that it is there too, so its own sums on paths come out right.
import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { wayOut } from "../bundle/advice.js";
import { isWithin, portable } from "../paths.js";
import { linesOf, type Module, report } from "./module.js";
import { mayBeSecret } from "./secrets.js";
import type { Place } from "./trail.js";

const NAME_IT = 'name the file or folder in place, as in new URL("./data/", import.meta.url)';

/** Whether a place is something to ship. If not, and the module may miss it, that is reported. */
export function canShip(module: Module, { node, path }: Place): boolean {
  const { job, file, isEntry } = module;
  const refuse = (problem: string, advice: string) => {
    report(module, node, "warning", `${problem}; ${wayOut(job, file, advice)}`);
    return false;
  };
  if (path === file) return !isEntry && refuse("this uses the module's own file, which is not in the build", NAME_IT);
  if (isWithin(path, file)) return refuse("the build cannot tell which files this reads beside the module", NAME_IT);
  const name = portable(job.cwd, path);
  if (isWithin(job.out, path) || isWithin(path, job.out)) {
    return refuse(`${name} is not shipped, since the build is written there`, "move it, or choose another --out");
  }
  if (basename(path) === "node_modules") return refuse(`${name} is never shipped whole`, NAME_IT);
  if (!existsSync(path)) {
    return refuse(
      `${name} is not there, so it is not shipped`,
      "make it before the build, or keep it outside the program",
    );
  }
  if (/\.[cm]?[jt]s$/.test(path)) {
    refuse(`${name} is shipped as it is, without what it imports`, "if it has imports, build it first as a program");
  }
  return true;
}

function filesBelow(path: string, way: readonly string[] = []): string[] {
  const stats = existsSync(path) ? statSync(path) : undefined;
  if (!stats?.isDirectory()) return stats?.isFile() ? [path] : [];
  const real = realpathSync(path);
  if (way.includes(real)) return [];
  const names = readdirSync(path).filter((name) => name !== ".git" && name !== "node_modules");
  return names.flatMap((name) => filesBelow(join(path, name), [...way, real]));
}

/** The files of a place, less those that may be secret, unless the author says that they are to be published. */
function filesToShip(module: Module, { node, path }: Place): string[] {
  const { job, file } = module;
  if (/\bbunting-ship\b/.test(linesOf(module, node))) return filesBelow(path);
  const isKeptBack = (each: string) => {
    if (!mayBeSecret(job.program.folder, each)) return false;
    const advice = wayOut(job, file, "to publish it all the same, mark this line /* bunting-ship */");
    report(module, node, "warning", `${portable(job.cwd, each)} may hold secrets, so it is not shipped; ${advice}`);
    return true;
  };
  return isKeptBack(path) ? [] : filesBelow(path).filter((each) => !isKeptBack(each));
}

/** Ships places, and gives the function from a path round the module to its name below `files`. */
export function ship(module: Module, places: readonly Place[]): (path: string) => string {
  const { job, file } = module;
  const owner = job.packageOf(file);
  const paths = [file, ...places.flatMap(({ path, base }) => (base ? [path, base.path] : path))];
  let [root, above] = [owner.folder, 0];
  while (paths.some((path) => !isWithin(root, path)) && dirname(root) !== root)
    [root, above] = [dirname(root), above + 1];
  const label = owner === job.program ? "program" : `${owner.manifest.name}-${owner.manifest.version ?? 0}`;
  const nameOf = (path: string) =>
    `${label.replace(/[^\w@.-]/g, "_")}${above ? `+${above}` : ""}/${portable(root, path)}`;

  const files = places.flatMap((place) => filesToShip(module, place));
  const shipped = new Map<string, string | null>(files.map((path) => [nameOf(path), path]));
  // The system goes through the module's folder to reach `${__dirname}/../data`, so that must exist.
  if (files.some((path) => !isWithin(dirname(file), path))) shipped.set(nameOf(join(dirname(file), ".keep")), null);
  job.shipped.set(file, shipped);
  return nameOf;
}

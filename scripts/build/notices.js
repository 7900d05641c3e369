import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The licence of each library that has a module among those inlined, as one file to ship. */
export function licenceNotices(moduleIds) {
  const folders = new Set(
    [...moduleIds].flatMap((id) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id.replaceAll("\\", "/"))?.[0] ?? []),
  );
  const notices = [...folders].sort().map((folder) => {
    const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    if (!licence) throw new Error(`${name} is inlined and has no licence file`);
    return `${name} ${version}\n\n${readFileSync(join(folder, licence), "utf8").trim()}\n`;
  });
  return new Map(notices.length > 0 ? [["THIRD-PARTY-NOTICES.txt", notices.join("\n-----\n\n")]] : []);
}

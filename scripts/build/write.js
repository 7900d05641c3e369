import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Makes a folder hold exactly these files. Each is replaced in one step, so a running test never sees half of one. */
export function writeFolder(folder, files) {
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of files) {
    const draft = join(folder, `.${name}.${process.pid}`);
    writeFileSync(draft, content, { mode: String(content).startsWith("#!") ? 0o755 : 0o644 });
    renameSync(draft, join(folder, name));
  }
  for (const name of readdirSync(folder)) {
    if (!files.has(name) && !name.startsWith(".")) rmSync(join(folder, name), { recursive: true, force: true });
  }
}

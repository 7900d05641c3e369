import { readdirSync, readFileSync } from "node:fs";
import { node, start } from "../../../test/support/process.js";
import { folder, project } from "../../../test/support/project.js";

export const ORIGINAL = "# mine\nport: 1 # kept\n";

/**
 * The program tells `hook`, which comes from a variable, of each call of the file system that writing makes, ahead of
 * that call. With `USER_ID` it gives up root once its code is loaded.
 */
const PROGRAM = `
  import fs from "node:fs";
  import { syncBuiltinESMExports } from "node:module";
  import { command, flag, main, run } from "@bunting/core";
  import { writeCommands } from "@bunting/config-chain/write";
  import { yamlFormat } from "@bunting/config-yaml";
  const flags = { config: flag.path({ config: false }), port: flag.int(), env: flag.map(), token: flag.string({ secret: true }) };
  const app = command({ name: "app", flags, commands: (root) => writeCommands(root, { formats: [yamlFormat], discover: true }) });
  const { HOOK, USER_ID, WARM_UP } = process.env;
  if (USER_ID) {
    await run(app, ["set", "port", "2", "--config", WARM_UP]);
    await run(app, ["set", "port", "x", "--config", WARM_UP]);
    process.setgroups([]), process.setgid(+USER_ID), process.setuid(+USER_ID);
  }
  const real = { ...fs };
  const hook = new Function("name", "words", "fs", "state", HOOK ?? "");
  const state = { calls: 0 };
  for (const name of ["mkdir", "open", "writeFile", "fchmod", "fchown", "fsync", "close", "rename", "link", "unlink", "rmdir"]) {
    fs[name + "Sync"] = (...words) => {
      if (!state.isInside) {
        state.isInside = true;
        try { hook(name, words, real, state); } finally { state.isInside = false; }
      }
      return real[name + "Sync"](...words);
    };
  }
  syncBuiltinESMExports();
  await main(app);`;

export const script = `${project({ "app.js": PROGRAM })}/app.js`;

/** A folder with `a.yaml` in it, and ways to write that from real processes. */
export function site(files: Record<string, string> = { "a.yaml": ORIGINAL }) {
  const dir = folder(files);
  const call = (line: string, env: Record<string, string> = {}, config = "a.yaml") =>
    [[script, "--config", config, ...line.split(" ")], { cwd: dir, env }] as [string[], object];
  return {
    dir,
    path: `${dir}/a.yaml`,
    run: (...words: Parameters<typeof call>) => node(...call(...words)),
    start: (...words: Parameters<typeof call>) => start(process.execPath, ...call(...words)),
    text: (name = "a.yaml") => readFileSync(`${dir}/${name}`, "utf8"),
    names: () => readdirSync(dir).sort(),
  };
}

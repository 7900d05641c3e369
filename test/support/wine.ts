import { closeSync, cpSync, mkdirSync, openSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterAll, describe } from "vitest";
import { type Ended, exec, isInstalled } from "./process.js";
import { folder, repo } from "./project.js";
import { runtime } from "./runtimes.js";

/** One start of Windows Node. Paths are Windows paths. */
export interface WindowsCase {
  /** Node's arguments, the script first. */
  words: string[];
  cwd: string;
  /** All of its variables, but for the few that Windows Node gives to every child, such as `USERPROFILE`. */
  env?: Record<string, string>;
  input?: string;
  /** The reader of standard output waits for the first of it, reads no more, and leaves after this many ms. */
  leaveAfterMs?: number;
}

/** `describe` for what needs wine. Without it the tests are skipped, but under CI they fail. */
export const describeOnWindows = describe.skipIf(!process.env.CI && !isInstalled("wine"));

// It is registered after the removal of temporary folders, and so runs ahead of it.
const open = new Set<() => Promise<unknown>>();
afterAll(() => Promise.all([...open].map((close) => close())));

/**
 * Starts a Windows of its own, with the drives C: and D:, on which every built package can be imported from below
 * `C:\\`. `files` are named by Windows paths. It takes seconds, so a test file opens one, which ends with that file.
 */
export async function openWindows(files: Record<string, string | Uint8Array> = {}) {
  const dir = folder();
  const env = {
    HOME: dir,
    LANG: "C.UTF-8",
    WINEPREFIX: join(dir, "prefix"),
    WINEDEBUG: "-all",
    WINEDLLOVERRIDES: "mscoree,mshtml=",
  };
  /** Where a Windows path is on this machine. */
  const local = (path: string) =>
    join(env.WINEPREFIX, "dosdevices", path.slice(0, 2).toLowerCase(), path.slice(2).replaceAll("\\", "/"));
  const write = (more: typeof files) => {
    for (const [path, content] of Object.entries(more)) {
      mkdirSync(dirname(local(path)), { recursive: true });
      writeFileSync(local(path), content);
    }
  };
  // Windows Node cannot use a Unix pipe, so wine's own streams are files.
  const wine = async (...words: string[]) => {
    const log = openSync(join(dir, "log"), "w");
    const { exitCode } = await exec("wine", words, { env, stdio: ["ignore", log, log], timeout: 300_000 });
    closeSync(log);
    if (exitCode !== 0) throw new Error(`wine ${words.join(" ")} failed:\n${readFileSync(join(dir, "log"), "utf8")}`);
  };
  // The server is found through the prefix, so no other is touched.
  open.add(async () => {
    await exec("wineserver", ["--kill"], { env });
    await exec("wineserver", ["--wait"], { env });
  });

  await wine("wineboot", "--init");
  await wine("winecfg", "-v", "win10");
  symlinkSync(folder(), local("D:"));
  for (const name of readdirSync(join(repo, "packages"))) {
    for (const part of ["package.json", "dist"]) {
      cpSync(join(repo, "packages", name, part), local(`C:/node_modules/@bunting/${name}/${part}`), {
        recursive: true,
      });
    }
  }
  cpSync(join(repo, "test/support/wine-driver.js"), local("C:/driver/driver.mjs"));
  write(files);

  return {
    local,
    write,
    /** Runs the cases in one start of wine, and gives how each ended under its own name. One batch runs at a time. */
    async run<Name extends string>(
      cases: Record<Name, WindowsCase>,
      node: "Windows Node 20" | "Windows Node 22" = "Windows Node 20",
    ): Promise<Record<Name, Ended>> {
      write({ "C:/driver/cases.json": JSON.stringify(cases) });
      await wine(await runtime(node), "C:\\driver\\driver.mjs");
      return JSON.parse(readFileSync(local("C:/driver/results.json"), "utf8"));
    },
  };
}

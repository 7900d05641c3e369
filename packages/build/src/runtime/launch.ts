import { openStore } from "./cache.js";
import type { Host, Parts, Program } from "./contract.js";
import { runParts } from "./link.js";
import { metaMaker } from "./meta.js";
import { scriptReader } from "./scripts.js";
import type * as Support from "./support.js";

/** Has stack traces name the source. Nothing is read until one is. */
function mapStacks(codeFolder: string, support: () => typeof Support): void {
  const plain = Error.prepareStackTrace;
  Error.prepareStackTrace = (error, sites) => {
    const stack = plain ? plain(error, sites) : [Error.prototype.toString.call(error), ...sites].join("\n    at ");
    try {
      return stack.includes(codeFolder) ? support().mapStack(stack, codeFolder) : stack;
    } catch {
      return stack;
    }
  };
}

/** Ends as an ES module does if its top level throws, or waits for what can never come. */
function superviseTopLevel(host: Host, finished: Promise<void>): void {
  let [isWaiting, isDrained] = [true, false];
  process.on("beforeExit", () => {
    isDrained = true;
  });
  process.on("exit", () => {
    if (isWaiting && isDrained) process.exitCode ??= 13;
  });
  finished.then(
    () => {
      isWaiting = false;
    },
    (error) => {
      isWaiting = false;
      // A rejection shows the line that threw, but a listener or an option could take it for something less.
      const hasOption = `${process.execArgv}${!process.versions.deno && process.env.NODE_OPTIONS}`.includes(
        "unhandled",
      );
      if (error instanceof Error && !hasOption && process.listenerCount("unhandledRejection") === 0) throw error;
      process.nextTick(host.rethrow, error);
    },
  );
}

/** Runs a built program. */
export function launch(program: Program, host: Host): void {
  const { dirname, sep } = process.getBuiltinModule("node:path");
  const { files, address } = host;
  const file = files ? process.getBuiltinModule("node:url").fileURLToPath(address) : address;
  const folder = dirname(file) + sep + program.folder;
  const codeFolder = `${folder}${sep}code`;
  const support = (): typeof Support =>
    (host.require ?? process.getBuiltinModule("node:module").createRequire(file))(`${folder}/support.cjs`);

  let read: (name: string) => Parts | Promise<Parts>;
  if (process.versions.bun || process.versions.deno) {
    read = async (name) => (await files?.[name]?.())?.default ?? {};
  } else {
    read = scriptReader(host, codeFolder, openStore(program, file), support);
    // Where the intrinsics are frozen, traces name the bundle.
    if (!Object.isFrozen(Error)) mapStacks(codeFolder, support);
  }
  superviseTopLevel(host, runParts(read, host.load, metaMaker(host, file, folder)));
}

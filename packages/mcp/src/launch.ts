import { type ChildProcess, fork, type StdioOptions, spawn } from "node:child_process";
import { CALL_MARK } from "./messages.js";

/** Options that are for the server's process alone: a debugger's port is taken, and a watcher never ends. */
const SERVERS_OWN = /^--(inspect|debug-port|watch|hot$)/;
const TAKES_WORD = /^--(inspect-port|debug-port|watch-path)$/;

function runtimeOptions(): string[] {
  return process.execArgv.filter((word, at, all) => !SERVERS_OWN.test(word) && !TAKES_WORD.test(all[at - 1] ?? ""));
}

/** Whether the program and its runtime are one file, as Node, Bun and Deno can each make. */
function isExecutable(script: string): boolean {
  return (
    /^(\/\$bunfs\/|[A-Z]:[\\/]~BUN[\\/])/.test(script) ||
    !!Reflect.get(globalThis, "Deno")?.build.standalone ||
    !!process.getBuiltinModule("node:sea")?.isSea?.()
  );
}

/** Makes a function that starts this program again at the command with this path. Its words are that path alone. */
export function launcher(path: readonly string[]): () => ChildProcess {
  const script = process.argv[1];
  if (!script || script === "-" || process.execArgv.some((word) => /^(-[ep]|-pe|--eval|--print)(=|$)/.test(word)))
    throw new Error("serving MCP starts the program again for each call, so the program must be in a file");
  const options = {
    cwd: process.cwd(),
    env: { ...process.env, [CALL_MARK]: "1" },
    stdio: ["ignore", "pipe", "pipe", "ipc"] satisfies StdioOptions,
    // In a group of its own it has no terminal, and can be stopped with all that it starts.
    detached: process.platform !== "win32",
    windowsHide: true,
  };
  if (isExecutable(script)) return () => spawn(process.execPath, path, options);
  const execArgv = runtimeOptions();
  return () => fork(script, path, { ...options, execArgv });
}

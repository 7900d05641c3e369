import type { OutputStream } from "../definition/streams.js";
import type { Run } from "../state/run.js";

/** Starts each error and warning on a line of its own, though the command has left one unfinished. */
function keepLinesApart(stderr: NodeJS.WriteStream): void {
  const write = stderr.write.bind(stderr);
  let isMidLine = false;
  stderr.write = (chunk: string | Uint8Array, ...rest: never[]) => {
    const text = `${chunk}`;
    if (isMidLine && /^{"(error|warning)":{"code"/.test(text)) write("\n");
    if (text) isMidLine = !text.endsWith("\n");
    return write(chunk, ...rest);
  };
}

/** Sends all that the process prints to standard error from now on, and returns a way to standard output. */
function divertProcess(): OutputStream {
  const { stdout, stderr } = process;
  const write = stdout.write.bind(stdout);
  keepLinesApart(stderr);
  stdout.write = (...input: unknown[]) => {
    stderr.write(...(input as [string]));
    // A writer that is told to wait would listen to the wrong stream.
    return true;
  };
  // The consoles of Bun and Deno do not go through the stream.
  if (process.versions.bun || process.versions.deno) {
    // Deno's global console has no `Console`.
    const { Console } = process.getBuiltinModule("node:console");
    Object.assign(console, new Console(stderr));
  }
  return { write };
}

/** Puts a run under `--json`, and returns the stream that is kept for its result. */
export function divertOutput(run: Run): OutputStream {
  const { host } = run;
  const { stdout } = host;
  run.host = Object.create(host, { json: { value: true }, stdout: { get: () => host.stderr } });
  return host.isMain && stdout === process.stdout ? divertProcess() : stdout;
}

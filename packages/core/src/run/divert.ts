import type { OutputStream } from "../definition/streams.js";
import type { Run } from "../state/run.js";

/** Sends all that the process prints to standard error from now on, and returns a way to standard output. */
function divertProcess(): OutputStream {
  const { stdout, stderr } = process;
  const write = stdout.write.bind(stdout);
  stdout.write = (...input: unknown[]) => {
    Reflect.apply(stderr.write, stderr, input);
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
